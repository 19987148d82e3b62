import type { HeapDefinition, StrategyDefinition } from "./definition.js";
import { type Capability, importAs, type Operations, only, type TypeShape } from "./traits.js";

/** How values held by reference are told apart. */
interface Equality {
  equals(a: string, b: string): string;
  hashCode(value: string): string;
}

function heapShape(type: string, capabilities: Capability[], equality: Equality): TypeShape {
  const newStore = (length: string): string => `$rt.newObjectArray<${type}>(${length})`;
  const operations: Operations = {
    accepts: () => "true",
    encode: (value) => [value],
    decode: only,
    canonical: (raw) => raw,
    zero: () => [`undefined as unknown as ${type}`],
    isFree: (raw) => `${only(raw)} === undefined`,
    equals: (a, b) => equality.equals(only(a), only(b)),
    less: (a, b) => `$rt.compareObjects(${only(a)}, ${only(b)}) < 0`,
    compare: (a, b) => `$rt.compareObjects(${only(a)}, ${only(b)})`,
    hash: (raw, seed) => `$rt.hashInt(${equality.hashCode(only(raw))}, ${seed})`,
    hashCode: (raw) => equality.hashCode(only(raw)),
    newStore,
    allocate: newStore,
    capacity: (store) => `${store}.length`,
    load: (store, index) => [`${store}[${index}] as ${type}`],
    store: (store, index, raw) => [`${store}[${index}] = ${only(raw)}`],
    copy: (source, from, target, at, count) => [`$rt.copyObjects(${source}, ${from}, ${target}, ${at}, ${count})`],
    clear: (store, from, to) => [`$rt.clearObjects(${store}, ${from}, ${to})`],
  };
  return {
    capabilities: ["mapKey", "references", ...capabilities],
    type,
    store: `${type}[]`,
    bytes: 8,
    fields: [],
    expected: "any value",
    declaration: "",
    imports: [],
    lanes: [{ suffix: "", rawType: type, type }],
    operations,
  };
}

function stringShape(): TypeShape {
  const shape = heapShape("string", ["ordered", "text", "arena"], {
    equals: (a, b) => `${a} === ${b}`,
    hashCode: (value) => `$rt.stringHashCode(${value})`,
  });
  const operations: Operations = {
    ...shape.operations,
    accepts: (value) => `typeof ${value} === "string"`,
    zero: () => ['""'],
    less: (a, b) => `${only(a)} < ${only(b)}`,
    compare: (a, b) => `${only(a)} === ${only(b)} ? 0 : ${only(a)} < ${only(b)} ? -1 : 1`,
  };
  return { ...shape, expected: "a string", operations };
}

/** A raw is the caller's own array, which a table reads at once and never keeps. */
function bytesShape(): TypeShape {
  const shape = heapShape("Uint8Array", ["binary", "arena"], {
    equals: (a, b) => `$rt.compareBytes(${a}, ${b}) === 0`,
    hashCode: (value) => `$rt.bytesHashCode(${value})`,
  });
  const operations: Operations = {
    ...shape.operations,
    accepts: (value) => `$rt.isInstance(${value}, Uint8Array)`,
    decode: (raw) => `new Uint8Array(${only(raw)})`,
    zero: () => ["new Uint8Array(0)"],
    less: (a, b) => `$rt.compareBytes(${only(a)}, ${only(b)}) < 0`,
    compare: (a, b) => `$rt.compareBytes(${only(a)}, ${only(b)})`,
  };
  return { ...shape, expected: "a Uint8Array", operations };
}

/** Strings, objects or references. `parameter` names the type parameter of the last two. */
export function builtinHeapShape({ heap }: HeapDefinition, parameter: string): TypeShape {
  if (heap === "string") return stringShape();
  if (heap === "bytes") return bytesShape();
  const shape = heapShape(parameter, ["element", "generic", heap === "object" ? "ordered" : "identity"], {
    equals: (a, b) => `$rt.${heap}Equals(${a}, ${b})`,
    hashCode: (value) => `$rt.${heap}HashCode(${value})`,
  });
  return { ...shape, operations: { ...shape.operations, canonical: (raw) => [`$rt.canonicalKey(${only(raw)})`] } };
}

/** Objects with a strategy of their own, which never sees `null`, or the `undefined` that pads a list. */
export function strategyShape(name: string, { strategy, type }: StrategyDefinition): TypeShape {
  const local = `${name}Strategy`;
  return {
    ...heapShape(name, ["element", "ordered", "declared"], {
      equals: (a, b) => `${a} == null || ${b} == null ? ${a} === ${b} : ${local}.equals(${a}, ${b})`,
      hashCode: (value) => `${value} == null ? 0 : ${local}.hashCode(${value}) | 0`,
    }),
    declaration: type
      ? importAs(type, name, true).replace("import", "export")
      : `export type ${name} = Parameters<typeof ${local}.hashCode>[0];`,
    imports: [importAs(strategy, local)],
  };
}
