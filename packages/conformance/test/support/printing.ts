import { execFileSync } from "node:child_process";

/** Programs that make a collection of `size` entries. */
const MAKERS = {
  map: "const c = new ints.Int2IntOpenHashMap({ expected: size }); for (let i = 0; i < size; i++) c.set(i, -i);",
  list: "const c = ints.IntArrayList.wrap(new Int32Array(size).fill(-(2 ** 31)));",
  heap: "const c = ints.Int2IntHeapPriorityQueue.fromArrays(new Int32Array(size).fill(2 ** 30), new Int32Array(size));",
};

/** In a process of its own, the length of each method's result, or the name of its error. Throws if the process ends early. */
export function printedLengths(kind: keyof typeof MAKERS, size: number, heapMebibytes: number): unknown {
  const program = `import * as ints from "@fastutil-ts/ints"; const size = ${size}; ${MAKERS[kind]}
    const attempt = (method) => { try { return c[method]().length; } catch (error) { return error.name; } };
    console.log(JSON.stringify({ toJSON: attempt("toJSON"), toString: attempt("toString") }));`;
  const args = [`--max-old-space-size=${heapMebibytes}`, "--input-type=module", "--eval", program];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: "utf8" }));
}
