import { readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { copyOfRepository } from "./repository-copy.js";

const METHODS = `
/** Whether a key has this very value. @reads */
hasEntry(key: {{K.type}}, value: {{V.type}}): boolean {
  return this.has(key) && {{V.descriptor}}.equals(this.get(key) as {{V.type}}, value);
}

/** Removes a key, and gives the map. */
without(key: {{K.type}}): this {
  this.delete(key);
  return this;
}
`;

/** A class of each template that makes maps. */
const CLASSES = {
  ints: ["OpenHashMap", "LinkedOpenHashMap", "OpenCustomHashMap", "ArrayMap", "BTreeMap"].map(
    (name) => `Int2Int${name}`,
  ),
  strings: ["String2IntOpenHashMap", "String2IntLinkedOpenHashMap"],
  objects: ["Object2IntOpenHashMap", "Object2IntLinkedOpenCustomHashMap"],
  references: ["Reference2IntOpenHashMap"],
};

const USE = `
const strategy = { hashCode: () => 0, equals: Object.is };
for (const [folder, names] of Object.entries(${JSON.stringify(CLASSES)})) {
  for (const name of names) {
    const { [name]: Class } = await import(\`./packages/\${folder}/dist/\${name}.js\`);
    const key = folder === "ints" ? 1 : "a";
    const map = new Class([[key, 2]], name.includes("Custom") ? { strategy } : {});
    const view = map.asReadonly();
    let refusal;
    try { view.without(key); } catch (error) { refusal = error.name; }
    console.log(view.hasEntry(key, 2), view.hasEntry(key, 3), refusal, map.without(key).size);
  }
}`;

const TYPED_USE = `
import type { Int2IntMap } from "./packages/ints/dist/Int2IntMap.js";
declare const map: Int2IntMap;
export const found: boolean = map.without(1).asReadonly().hasEntry(1, 2);
// @ts-expect-error
map.asReadonly().without(1);
`;

test("a method is added to every map, its interface and its read-only view by one edit", () => {
  const copy = copyOfRepository();
  copy.edit("templates/api/partials/map.hbs", /$/, () => METHODS);
  const names = Object.values(CLASSES).flat();
  const built = copy.generate(...Object.keys(CLASSES), ...names.flatMap((name) => ["--class", name]));
  expect(built).toMatchObject({ status: 0 });

  const made = Object.entries(CLASSES).flatMap(([folder, each]) =>
    each.map((name) => `packages/${folder}/src/${name}.ts`),
  );
  const covered = new Set(made.map((file) => /from templates\/(\S+)\. /.exec(copy.read(file))[1]));
  const templates = readdirSync(copy.path("templates"), { recursive: true }).filter((file) => file.endsWith(".ts.hbs"));
  const ofMaps = templates.filter((file) => /^name: \{K\}2\{V\}\w+Map$/m.test(copy.read(`templates/${file}`)));
  expect([...covered].sort()).toEqual(ofMaps.map((file) => file.replaceAll("\\", "/")).sort());

  writeFileSync(copy.path("use.mjs"), USE);
  expect(copy.node("use.mjs").output).toBe("true false TypeError 0\n".repeat(names.length));
  writeFileSync(copy.path("use.mts"), TYPED_USE);
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--types", ""];
  expect(copy.node("node_modules/ts7/bin/tsc", ...flags, "use.mts")).toEqual({ status: 0, output: "" });
});

test("a map whose class or table lacks a method fails the build", () => {
  const copy = copyOfRepository();
  const build = () => copy.generate("ints", "--class", "Int2IntArrayMap");
  copy.edit("templates/array-map/partials/table.hbs", "  put(", "  putLater(");
  copy.edit("templates/array-map/map.ts.hbs", /\{\{> api\/map .*/, "");
  const { status, output } = build();
  expect(status).toBe(1);
  expect(output).toMatch(
    /templates\/array-map\/partials\/table.hbs:\d+: Class 'Table' incorrectly implements.*\n.*'put'/,
  );
  expect(output).toMatch(/templates\/array-map\/map.ts.hbs:\d+: Class 'Int2IntArrayMap' incorrectly implements/);
});
