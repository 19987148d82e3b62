// What the packages cost before they do anything: bytes in a bundle, and time to import.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { median } from "../harness/evaluate.js";

const FOLDER = fileURLToPath(new URL("../../", import.meta.url));

/** Programs that use one thing, as its name and its entry point. */
const BUNDLES = [
  ["Int2IntOpenHashMap", "ints"],
  ["IntOpenHashSet", "ints"],
  ["String2IntOpenHashMap", "strings"],
  ["IntArrayList", "ints"],
  ["sort", "ints/arrays"],
] as const;

/** The sizes and times of one run. */
export interface Footprint {
  readonly bundles: readonly { readonly title: string; readonly minified: number; readonly gzipped: number }[];
  /** Milliseconds, by entry point. */
  readonly imports: Readonly<Record<string, number>>;
}

/** The minified browser bundle of one export, and the files that gave it any bytes. */
export function bundleOf(name: string, entry: string): { code: Uint8Array; files: string[] } {
  const stdin = { contents: `export { ${name} } from "@fastutil-ts/${entry}";`, resolveDir: FOLDER };
  const built = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false, metafile: true });
  const inputs = Object.entries(Object.values(built.metafile.outputs)[0]!.inputs);
  return {
    code: built.outputFiles[0]!.contents,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
  };
}

function timeImport(node: string, entry: string): number {
  const program = `const start = performance.now(); await import("${entry}"); console.log(String(performance.now() - start));`;
  return Number(execFileSync(node, ["--input-type=module", "--eval", program], { cwd: FOLDER, encoding: "utf8" }));
}

/** Each import time is the median of `samples` new processes. */
export function measureFootprint(node: string, samples = 7): Footprint {
  const { devDependencies } = JSON.parse(readFileSync(`${FOLDER}package.json`, "utf8"));
  const packages = Object.keys(devDependencies).filter((name) => name.startsWith("@fastutil-ts/"));
  const entries = [
    ...packages,
    ...["Int2IntOpenHashMap", "arrays", "io"].map((entry) => `@fastutil-ts/ints/${entry}`),
  ].sort();
  return {
    bundles: BUNDLES.map(([name, entry]) => {
      const { code } = bundleOf(name, entry);
      return { title: `${name} from ${entry}`, minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
    }),
    imports: Object.fromEntries(
      entries.map((entry) => [entry, median(Array.from({ length: samples }, () => timeImport(node, entry)))]),
    ),
  };
}

/** A table of the sizes and one of the times, each under its heading row. */
export function footprintTables({ bundles, imports }: Footprint): string[][][] {
  const kilobytes = (bytes: number): string => `${(bytes / 1024).toFixed(1)} KB`;
  return [
    [
      ["Bundle of", "Minified", "Gzipped"],
      ...bundles.map((b) => [b.title, kilobytes(b.minified), kilobytes(b.gzipped)]),
    ],
    [["Import of", "Time"], ...Object.entries(imports).map(([entry, time]) => [entry, `${Math.round(time)} ms`])],
  ];
}
