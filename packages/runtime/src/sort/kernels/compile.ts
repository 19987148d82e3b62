import { isLittleEndian } from "./segments.js";

// The parts of the WebAssembly API in use. TypeScript declares it only together with the DOM.
declare const WebAssembly:
  | {
      Module: new (bytes: Uint8Array) => object;
      Instance: new <Exports>(module: object, imports: object) => { exports: Exports };
    }
  | undefined;

/** By base64 text, each module that has been asked for: `undefined` if the engine refused it. */
const modules: Map<string, object | undefined> = /* @__PURE__ */ new Map();

/** Whether the engine has WebAssembly at all. A content security policy may still forbid compiling any. */
export function hasWebAssembly(): boolean {
  return typeof WebAssembly === "object";
}

/** Compiles a module on first use. It is tried once, because each refusal sends a page's owner a violation report. */
export function compile(base64: string): object | undefined {
  if (!modules.has(base64)) {
    modules.set(base64, undefined);
    try {
      const text = atob(base64);
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
      if (isLittleEndian()) modules.set(base64, new WebAssembly!.Module(bytes));
    } catch {
      // Forbidden by policy, or the engine lacks SIMD: callers take their JavaScript path.
    }
  }
  return modules.get(base64);
}

/** The exports of a new instance, or `undefined` if the module is refused or there is no address space for it. */
export function instantiate<Exports>(base64: string, imports: object): Exports | undefined {
  const module = compile(base64);
  try {
    return module && new WebAssembly!.Instance<Exports>(module, imports).exports;
  } catch {
    return undefined;
  }
}
