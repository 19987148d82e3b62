// Whole programs: what they load, and how they fare where something is missing.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const resolveDir = fileURLToPath(new URL(".", import.meta.url));

function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir };
  return buildSync({ stdin, bundle: true, format: "esm", write: false, ...options }).outputFiles[0].text;
}

/** Runs a module and gives the JSON that it prints. A program that does not end by itself fails. */
function run(input, flags = [], launcher = []) {
  const [command, ...args] = [...launcher, process.execPath, "--no-warnings", ...flags, "--input-type=module"];
  return JSON.parse(execFileSync(command, args, { input, cwd: resolveDir, encoding: "utf8", timeout: 60_000 }));
}

const COUNT_COMPILES = `
  let compiles = 0;
  const { Module } = WebAssembly;
  WebAssembly.Module = function (bytes) {
    compiles++;
    if (globalThis.isForbidden) throw new WebAssembly.CompileError("Wasm code generation disallowed by embedder");
    return new Module(bytes);
  };`;

const PARALLEL = `
  import { parallelSort } from "@fastutil-ts/ints/arrays";
  let workers = 0;
  process.on("worker", () => workers++);
  const a = new Int32Array(2 ** 19).map((_, i) => Math.imul(i, 0x9e3779b1) >>> 13);
  const expected = a.slice().sort();
  parallelSort(a, { threads: 2 }).then(() => {
    const isSorted = a.every((value, i) => value === expected[i]);
    const handles = process.getActiveResourcesInfo().filter((name) => /MessagePort|Timeout/.test(name));
    console.log(JSON.stringify({ isSorted, workers, handles }));
  });`;

test("a minified bundle sorts on threads, which then do not keep the process alive", () => {
  const program = bundle(PARALLEL, { minify: true, keepNames: true, platform: "browser" });
  expect(run(program)).toEqual({ isSorted: true, workers: 2, handles: [] });
});

test("where threads are forbidden, the calling thread sorts", () => {
  const permission = process.allowedNodeEnvironmentFlags.has("--permission") ? "" : "experimental-";
  expect(run(bundle(PARALLEL), [`--${permission}permission`])).toEqual({ isSorted: true, workers: 0, handles: [] });
});

// Room for no WebAssembly memory and one thread or none; for a few threads; and for one memory, but not one a thread.
test.runIf(process.platform === "linux").each([2, 4, 16])(
  "parallel sorts fit in %i GiB of address space",
  (gibibytes) => {
    const program = `
    import { parallelSort, parallelSortIndirect } from "@fastutil-ts/ints/arrays";
    import { byLastDigit } from "./fixtures/comparators.mjs";
    const input = new Int32Array(600_000).map((_, i) => Math.imul(i, 0x9e3779b1));
    const isSorted = (a, compare) => a.every((value, i) => i === 0 || compare(a[i - 1], value) <= 0);
    const comparator = { module: "fixtures/comparators.mjs", name: "byLastDigit" };
    console.log(JSON.stringify([
      isSorted(await parallelSort(input.slice(), { threads: 2 }), (a, b) => a - b),
      isSorted(await parallelSortIndirect(input.map((_, i) => i), input, { threads: 2 }), (i, j) => input[i] - input[j]),
      isSorted(await parallelSort(input.slice(0, 200_000), { threads: 24, comparator }), byLastDigit),
    ]));`;
    const limited = ["sh", "-c", `ulimit -v ${gibibytes * 2 ** 20} && exec "$@"`, "sh"];
    expect(run(program, [], limited)).toEqual([true, true, true]);
  },
);

test("a memory that finds no room is not asked for again", () => {
  const program = `
    let attempts = 0;
    WebAssembly.Instance = function () {
      attempts++;
      throw new RangeError("Out of memory");
    };
    const { sort } = await import("@fastutil-ts/ints/arrays");
    const results = [1, 2].map(() => sort(new Int32Array(1000).map((_, i) => (i * 7) % 1000)).every((x, i) => x === i));
    console.log(JSON.stringify({ attempts, results }));`;
  expect(run(program)).toEqual({ attempts: 1, results: [true, true] });
});

test("code from another version of the generator runs its own kernel", () => {
  const program = `${COUNT_COMPILES}
    const { sortWithKernel } = await import("@fastutil-ts/runtime/support");
    const { KERNEL } = await import("../../../ints/dist/IntKernel.js");
    // The same module, with an empty custom section after it.
    const other = { ...KERNEL, code: btoa(atob(KERNEL.code) + "\\0\\x01\\0") };
    const results = [KERNEL, other, { ...KERNEL }].map((kernel) => sortWithKernel(kernel, [Int32Array.of(2, 1)], 0, 2));
    console.log(JSON.stringify({ compiles, results }));`;
  expect(run(program)).toEqual({ compiles: 2, results: [true, true, true] });
});

test.each([false, true])("a kernel is compiled once, on first use (forbidden: %s)", (isForbidden) => {
  const program = `${COUNT_COMPILES}
    globalThis.isForbidden = ${isForbidden};
    const { sort } = await import("@fastutil-ts/ints/arrays");
    const onImport = compiles;
    const results = [1, 2].map(() => sort(new Int32Array(1000).map((_, i) => (i * 7) % 1000)).every((x, i) => x === i));
    console.log(JSON.stringify({ onImport, compiles, results }));`;
  expect(run(program)).toEqual({ onImport: 0, compiles: 1, results: [true, true] });
});

test("a big sort keeps no memory that depends on its size", () => {
  const program = `
    import { argsort, sort } from "@fastutil-ts/longs/arrays";
    const settled = async () => {
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 5)).then(() => gc());
      return process.memoryUsage().external;
    };
    const a = new BigInt64Array(2_500_000);
    const words = new Int32Array(a.buffer);
    sort(a, 0, 1000);
    const before = await settled();
    // One key in fourteen is out of place: setting those aside takes more memory than a kernel starts with.
    for (let i = 0; i < a.length; i++) words[2 * i] = i % 14 === 5 ? 1 + (Math.imul(i, 0x9e3779b1) >>> 16) : i;
    argsort(a, 0, 1_000_000);
    sort(a);
    let isSorted = true;
    for (let i = 2; i < words.length; i += 2) isSorted &&= words[i - 2] <= words[i];
    console.log(JSON.stringify({ isSorted, mebibytes: Math.round(((await settled()) - before) / 2 ** 20), kept: a.length }));`;
  const { isSorted, mebibytes } = run(program, ["--expose-gc"]);
  expect(isSorted).toBe(true);
  expect(mebibytes).toBeLessThanOrEqual(0);
});

test("a bundle holds only the sort code that it uses", () => {
  const contents = (program) => {
    const text = bundle(program);
    return {
      kernels: text.match(/"AGFzbQ/g)?.length ?? 0,
      threads: text.includes("worker_threads"),
      sorts: /[a-z]Sort\b/.test(text),
    };
  };
  expect(contents('export { Int2IntOpenHashMap } from "@fastutil-ts/ints";')).toEqual({
    kernels: 0,
    threads: false,
    sorts: false,
  });
  expect(contents('export { sort } from "@fastutil-ts/ints/arrays";')).toEqual({
    kernels: 1,
    threads: false,
    sorts: true,
  });
  expect(contents('export * from "@fastutil-ts/ints/arrays";')).toEqual({ kernels: 2, threads: true, sorts: true });
});
