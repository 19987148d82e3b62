import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { loadSubjects } from "../src/subjects.js";

const TSC = fileURLToPath(new URL("../../../node_modules/ts7/bin/tsc", import.meta.url));
const cache = fileURLToPath(new URL("../node_modules/.cache/", import.meta.url));
mkdirSync(cache, { recursive: true });
const directory = mkdtempSync(join(cache, "types-"));
afterAll(() => rmSync(directory, { recursive: true }));

/** Lines that compile only if the class can stand in for the built-in collection, and for no other. */
function checksOf({ name, module, family, key, value }, id) {
  const isMap = family.kind === "map";
  const types = isMap ? [key, value] : [key];
  const parameters = types.filter((type) => type.name === "Object" || type.name === "Reference").map(() => "Sample");
  // An entry's declarations lie beside its plain module, not beside the bundle for Node.
  const path = relative(directory, fileURLToPath(module)).replaceAll("\\", "/").replace("/dist/node/", "/dist/");
  const own = `import(${JSON.stringify(path)}).${name}${parameters.length > 0 ? `<${parameters}>` : ""}`;
  // A user's type is whatever the class iterates over.
  const [K, V] = types.map((type, index) => {
    if (type.name === "Object" || type.name === "Reference") return "Sample";
    return type.typeScript ?? `ItemOf<${own}>${isMap ? `[${index}]` : ""}`;
  });
  const [accepted, refused] = {
    map: [`Map<${K}, ${V}>, ReadonlyMap<${K}, ${V}>`, `Map<${K}, symbol>`],
    set: [`Set<${K}>, ReadonlySet<${K}>`, "Set<symbol>"],
    list: [`Iterable<${K}>, Iterable<${K}>`, `ArrayLike<${K}>`],
  }[family.kind];
  return [
    `export const accepts${id} = (real: ${own}): [${accepted}] => [real, real.asReadonly()];`,
    "// @ts-expect-error",
    `export const refuses${id} = (real: ${own}): ${refused} => real;`,
  ];
}

const source = [
  "type ItemOf<C> = C extends Iterable<infer Item> ? Item : never;",
  "interface Sample { href: string }",
  "export {};",
  ...(await loadSubjects()).flatMap(checksOf),
].join("\n");

test.each(["es2022", "esnext"])("maps are assignable to Map and sets to Set under lib %s", (lib) => {
  const compilerOptions = { lib: [lib], types: [], module: "nodenext", strict: true, noEmit: true };
  writeFileSync(join(directory, "checks.mts"), source);
  writeFileSync(join(directory, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["checks.mts"] }));
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, "-p", directory], { encoding: "utf8" });
  expect((stdout + stderr).slice(0, 4000)).toBe("");
  expect(status).toBe(0);
});
