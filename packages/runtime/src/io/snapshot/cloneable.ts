import { isMap, isNativeError, isSet } from "node:util/types";

/** The built-in classes whose instances the structured-clone serializer gives back as what they were. */
const CLONEABLE =
  /^(?:Object|Array|Map|Set|Date|RegExp|Boolean|Number|String|BigInt|ArrayBuffer|DataView|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array|(?:Eval|Range|Reference|Syntax|Type|URI)?Error)$/;
/** Below the engine's cap on the size of a Set. */
const MAX_SET_SIZE = 2 ** 23;
/** Objects that nest no deeper than this load on any stack that can run a program. */
const SAFE_DEPTH = 200;

/** Finds what the structured-clone serializer would refuse or, worse, silently turn into something else. */
export class CloneCheck {
  /** Whether a value so far may be one that the serializer writes and then cannot read. */
  isDoubtful = false;
  private readonly cloneable = new Set<unknown>([null, Buffer.prototype]);
  /** The containers already looked into. Objects that hold no others need no entry. */
  private readonly seen = [new Set<object>()];
  private readonly pending: unknown[] = [];

  /** Describes the first thing within `root` that would not survive, if there is one. */
  findProblem(root: unknown): string | undefined {
    const { pending } = this;
    pending.push(root);
    let containers = 0;
    while (pending.length > 0) {
      const value = pending.pop();
      if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
      if (typeof value !== "object" || value === null || this.seen.some((set) => set.has(value))) continue;
      const prototype = Object.getPrototypeOf(value);
      if (!this.isCloneable(prototype)) return `an instance of ${prototype.constructor?.name || "an unnamed class"}`;
      const before = pending.length;
      this.pushChildren(value);
      if (pending.length === before) continue;
      this.remember(value);
      // A value nests no deeper than the containers that it is the first to reach. An error's cause may lead back to it.
      this.isDoubtful ||= ++containers > SAFE_DEPTH || isNativeError(value);
    }
    return undefined;
  }

  /** Goes by name and not by identity, so that the built-ins of another realm, such as a test runner's, pass too. */
  private isCloneable(prototype: { constructor?: unknown }): boolean {
    if (this.cloneable.has(prototype)) return true;
    const maker = prototype.constructor;
    const builtIn =
      typeof maker === "function" &&
      maker.prototype === prototype &&
      CLONEABLE.test(maker.name) &&
      /^function \w+\(\) \{\s*\[native code\]/.test(Function.prototype.toString.call(maker));
    if (builtIn) this.cloneable.add(prototype);
    return builtIn;
  }

  private pushChildren(value: object): void {
    if (ArrayBuffer.isView(value)) return;
    const push = (child: unknown) => {
      const type = typeof child;
      if (type === "object" ? child !== null : type === "function" || type === "symbol") this.pending.push(child);
    };
    if (isMap(value)) for (const key of value.keys()) push(key);
    if (isMap(value) || isSet(value)) for (const child of value.values()) push(child);
    else if (isNativeError(value)) push(value.cause);
    else for (const child of Object.values(value)) push(child);
  }

  private remember(value: object): void {
    if (this.seen.at(-1)!.size === MAX_SET_SIZE) this.seen.push(new Set());
    this.seen.at(-1)!.add(value);
  }
}
