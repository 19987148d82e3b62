import { copyFileSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadConfig } from "../dist/config/load.js";
import { checkTypeNames } from "../dist/config/type-names.js";
import { findChanges } from "../dist/emit/write.js";
import { GeneratorError, generate } from "../dist/index.js";
import { BUILTIN_TEMPLATES, loadLibrary } from "../dist/templates.js";
import { project } from "./project.js";

const base = { outDir: "out", types: { Id: { storage: "uint32" } }, classes: ["IdSet"] };
const withType = (type, name = "Id") => ({ ...base, types: { [name]: type } });
const local = { from: "./id.js", name: "Id" };

describe("a bad config", () => {
  test.each([
    [null, "the config: expected an object with outDir"],
    [{ ...base, outdir: "x" }, 'unknown field "outdir"; did you mean "outDir"?'],
    [{ ...base, outDir: undefined }, "outDir: missing; expected a path"],
    [{ ...base, outDir: "package.json" }, "outDir: expected a folder, not a file"],
    [{ ...base, classes: "IdSet" }, 'classes: expected an array of class names, not "IdSet"'],
    [{ ...base, classes: [] }, "classes: expected at least one"],
    [
      { ...base, classes: ["IdSet", "IdArayList"] },
      'classes[1]: no class matches "IdArayList"; did you mean "IdArrayList"?',
    ],
    [{ ...base, classes: ["../IdSet"] }, "classes[0]: expected a class name"],
    [{ ...base, classes: ["!IdSet"] }, "classes: these patterns exclude every class"],
    [{ ...base, classes: ["Boolean2Id*"] }, "cannot be made: Boolean is not usable as a map key"],
    [
      { ...base, classes: ["Id2StringOpenHashMap"] },
      "cannot be made: String is not usable as a list element or map value",
    ],
    [{ ...base, templates: "nowhere" }, 'templates: there is no folder "nowhere"'],
    [{ ...base, package: { name: "../x" } }, "package.name: expected an npm package name"],
    [withType({ storage: "unit32" }), 'not "unit32"; did you mean "uint32"?'],
    [withType({ storage: "double" }), 'did you mean "float64"?'],
    [withType({ storage: "Uint16Array" }), 'did you mean "uint16"?'],
    [withType({}), "types.Id: expected exactly one of storage, fields and strategy, not none"],
    [withType({ storage: "int8", fields: { x: "int8" } }), "not storage and fields"],
    [withType({ fields: { x: "int8" }, codec: local }), "types.Id.codec: a codec needs a storage"],
    [withType({ fields: {} }), "types.Id.fields: expected 1 to 32 fields, not 0"],
    [withType({ fields: { "x; evil()": "int8" } }), 'types.Id.fields["x; evil()"]: expected a field name'],
    [
      withType({ fields: JSON.parse('{"x":"int8","__proto__":"int8"}') }),
      "types.Id.fields.__proto__: this name is not allowed",
    ],
    [withType({ storage: "int8", type: local }), 'types.Id.type.from: there is no module "./id.js"'],
    [
      withType({ storage: "int8", type: { from: "x", name: "a } from 'evil'; //" } }),
      "types.Id.type.name: expected the name",
    ],
    [withType({ storage: "int8", type: { from: "x\n\u001b[2J", name: "a" } }), 'not "x\\n\\u001b[2J"'],
    [withType({ storage: "int8" }, "../Id"), 'types["../Id"]: expected a type name'],
    [withType({ storage: "int8" }, "INT"), "types.INT: clashes with the built-in type Int"],
    [
      { ...base, types: { ...base.types, ID: { storage: "int8" } } },
      "types.ID: clashes with the type Id, on file systems that ignore case",
    ],
    [
      withType({ fields: { x: "int8" } }, "Iterable"),
      "types.Iterable: clashes with a name that the generated code uses",
    ],
    [withType({ fields: { x: "int8" } }, "Index"), "types.Index: clashes"],
    [withType({ fields: { x: "int8" } }, "IntList"), "IntList"],
  ])("%j is refused, and nothing is written", async (config, message) => {
    const { root, list } = project();
    const error = await generate(config, { root }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(GeneratorError);
    expect(error.message).toContain(message);
    expect(list()).toEqual(["node_modules", "package.json"]);
  });
});

describe("a config file", () => {
  const sources = {
    json: `// A comment\n${JSON.stringify(base, null, 2)}`,
    js: `export default\n${JSON.stringify(base)};`,
    cjs: `module.exports =\n${JSON.stringify(base)};`,
    ts: `import { defineConfig, type Config } from "@fastutil-ts/generator";\nconst c: Config = ${JSON.stringify(base)};\nexport default defineConfig(c);`,
  };
  const encodings = {
    "a BOM": (text) => `\uFEFF${text}`,
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    "UTF-16 and no BOM": (text) => Buffer.from(text, "utf16le"),
  };

  test.each(Object.keys(encodings))("loads when saved with %s", async (encoding) => {
    const { path, write } = project();
    for (const [extension, source] of Object.entries(sources)) {
      write(`c.${extension}`, encodings[encoding](source));
      expect(await loadConfig(path(`c.${extension}`))).toEqual(base);
    }
  });

  test.each([
    ["c.json", '{\n  "outDir": "out"\n  "classes": []\n}', "line 3, column 3: ',' expected"],
    ["c.json", '{ "types": { "A": {}, "A": {} } }', '"A" is given twice'],
    ["c.json", Buffer.from('{ "outDir": "caf\xe9" }', "latin1"), "save it as UTF-8"],
    ["c.json", "", "outDir: missing"],
    ["c.ts", "export const config = {};", "expected `export default"],
    ["c.ts", "throw new Error('oops');", "oops"],
    ["c.yaml", "outDir: out", "expected a file ending in"],
  ])("%s holding %j is refused", async (name, source, message) => {
    const { path } = project({ [name]: source });
    const error = await loadConfig(path(name)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(GeneratorError);
    expect(error.message).toContain(message);
  });
});

describe("the output", () => {
  test("holds what the classes need and no more, and is the same each time", async () => {
    const [first, second] = [project(), project()];
    const config = { ...base, classes: ["Id2IntOpenHashMap"] };
    for (const { root } of [first, second]) await generate(config, { root });
    const names = first.list("out");
    expect(names).toEqual(["Id2IntMap.ts", "Id2IntOpenHashMap.ts", "IdType.ts", "IntType.ts", "index.ts"]);
    const texts = ({ path }) => names.map((name) => readFileSync(path(`out/${name}`), "utf8"));
    expect(texts(first)).toEqual(texts(second));
  });

  test("is written only where it changed, and only generated files are removed", async () => {
    const { root, path, list } = project({ "out/mine.ts": "export {};" });
    await generate({ ...base, classes: ["IdSet", "IdList"] }, { root });
    copyFileSync(path("out/IdList.ts"), path("out/MyCopy.ts"));
    const { mtimeMs } = statSync(path("out/IdSet.ts"));
    const expected = { written: [path("out/index.ts")], removed: [path("out/IdList.ts")] };
    expect(await generate(base, { root, check: true })).toMatchObject(expected);
    expect(await generate(base, { root })).toMatchObject(expected);
    expect(list("out")).toEqual(["IdSet.ts", "MyCopy.ts", "index.ts", "mine.ts"]);
    expect(statSync(path("out/IdSet.ts")).mtimeMs).toBe(mtimeMs);
  });

  test("never replaces a user's file, or writes through a link", async () => {
    const { root, path, list } = project({ "out/index.ts": "// mine", "other/keep": "" });
    await expect(generate(base, { root })).rejects.toThrow("index.ts was not generated by fastutil-ts");
    expect(list("out")).toEqual(["index.ts"]);
    symlinkSync(path("outside.ts"), path("other/IdSet.ts"));
    await expect(generate({ ...base, outDir: "other" }, { root })).rejects.toThrow("IdSet.ts was not generated");
    expect(list()).not.toContain("outside.ts");
  });

  test("is up to date after Git has given it CR LF line ends", async () => {
    const { root, path, write } = project();
    await generate(base, { root });
    write("out/IdSet.ts", readFileSync(path("out/IdSet.ts"), "utf8").replaceAll("\n", "\r\n"));
    expect(await generate(base, { root, check: true })).toMatchObject({ written: [], removed: [] });
  });

  test("never enters a link that stands in place of one of its folders", () => {
    const { path } = project({ "out/keep": "", "elsewhere/keep": "" });
    symlinkSync(path("elsewhere"), path("out/dist"), "junction");
    expect(() => findChanges(path("out"), new Map([["dist/index.js", ""]]))).toThrow("dist was not generated");
  });

  test("keeps a module's name as text", async () => {
    const { root, path } = project();
    const from = `a"; evil(); "$K.zero() $rt.x {{K}} $& \\`;
    await generate(withType({ storage: "int8", type: { from, name: "Id" } }), { root });
    const [, literal] = /^export type \{ Id \} from (.*);$/m.exec(readFileSync(path("out/Id.ts"), "utf8"));
    expect(new Function(`return ${literal}`)()).toBe(from);
  });

  test("takes the user's own templates and overrides", async () => {
    const { root, path } = project({
      "mine/bytes.ts.hbs": "{{!--\r\nname: {K}Bytes\r\nK: flat\r\n--}}\r\nexport const {{name}} = {{K.bytes}};\r\n",
      "mine/api/partials/workers.hbs": "readonly isMine = true;\n",
    });
    await generate({ ...base, templates: "mine", classes: ["IdBytes", "IdOpenHashSet"] }, { root });
    expect(readFileSync(path("out/IdBytes.ts"), "utf8")).toContain("export const IdBytes = 4;");
    expect(readFileSync(path("out/IdOpenHashSet.ts"), "utf8")).toContain("isMine = true");
  });

  test("lets a type have the name of a template's own class", async () => {
    const { root, path } = project();
    const types = { Table: { fields: { x: "int8" } }, Cursor: { fields: { y: "int8" } } };
    await generate({ ...base, types, classes: ["Table2CursorOpenHashMap"] }, { root });
    const text = readFileSync(path("out/Table2CursorOpenHashMap.ts"), "utf8");
    for (const part of ["get(key: Table): Cursor | undefined", "class Table_ ", "cursor(): Cursor_ {", "new Table_()"])
      expect(text).toContain(part);
  });

  test("refuses no name that the first release accepted", () => {
    const refusedAlways =
      `Array ArrayBuffer ArrayBufferView ArrayIterator ArrayLike Arrays AsyncGenerator AsyncIterable Big
      BigInt BigInt64Array Coded DataView Float64Array Generator Index Infinity Int32Array IntType Iterable IteratorResult
      K KERNEL MapIterator Math NonNullable Number Object P Parameters Partial Pick Promise RangeError Reader SetIterator
      String Symbol The TypeError Uint32Array Uint8Array V`.split(/\s+/);
    const library = loadLibrary([BUILTIN_TEMPLATES]);
    const sources = [...library.templates, ...library.partials.values()].map(({ source }) => source);
    const names = new Set(sources.join("\n").match(/\b[A-Z][A-Za-z0-9]*\b/g));
    const types = Object.fromEntries([...names].map((name) => [name, { fields: { x: "int8" } }]));
    const refused = checkTypeNames(types, library).filter(({ message }) => message.includes("generated code"));
    expect(refused.length).toBeGreaterThan(20);
    expect(refused.map(({ path }) => path[1]).filter((name) => !refusedAlways.includes(name))).toEqual([]);
  });
});

describe("a user's template", () => {
  const mine = (selector) => `{{!--\nname: {K}ArrayList\nK: ${selector}\n--}}\nexport const {{name}} = "mine";\n`;
  const config = { ...base, templates: "mine", classes: ["IdArrayList", "FloatArrayList"] };

  test.each(["a.ts.hbs", "z/z.ts.hbs"])("at %s replaces just the modules that it makes", async (file) => {
    const { root, path } = project({ [`mine/${file}`]: mine("integral") });
    await generate(config, { root });
    expect(readFileSync(path("out/IdArrayList.ts"), "utf8")).toContain('IdArrayList = "mine"');
    expect(readFileSync(path("out/FloatArrayList.ts"), "utf8")).toContain("class FloatArrayList");
  });

  test("at a built-in one's path replaces all of it", async () => {
    const { root } = project({ "mine/lists/array-list.ts.hbs": mine("integral") });
    await expect(generate(config, { root })).rejects.toThrow('"FloatArrayList" cannot be made');
  });

  test.each(["a.ts.hbs", "lists/array-list.ts.hbs"])(
    "at %s must not make what another of theirs does",
    async (file) => {
      const { root } = project({ [`mine/${file}`]: mine("wide"), "mine/b.ts.hbs": mine("integral") });
      await expect(generate(config, { root })).rejects.toThrow(/mine\/.*LongArrayList is also made by mine\//);
    },
  );

  test("may nest its partials to any depth", async () => {
    const { root, path } = project({
      "mine/deep.ts.hbs": "{{!--\nname: Deep\n--}}\n{{> first}}",
      "mine/partials/first.hbs": "{{> second}}",
      "mine/partials/second.hbs": "{{> third}}",
      "mine/partials/third.hbs": "export const depth = 3;",
    });
    await generate({ ...config, classes: ["Deep"] }, { root });
    expect(readFileSync(path("out/Deep.ts"), "utf8")).toContain("depth = 3");
  });
});

describe.each(["c#", "why?", "100%", "a%20b"])("a codec in the folder %s", (folder) => {
  const files = { [`${folder}/id.js`]: "export const Id = { encode: Number, decode: String };" };
  const config = withType({ storage: "int32", codec: { from: `./${folder}/id.js`, name: "Id" } });

  test("is refused with the cause, if the import would have to name the folder", async () => {
    const { root, list } = project(files);
    await expect(generate(config, { root })).rejects.toThrow(/types\.Id\.codec\.from: .* the "[#?%]" in .* URL/);
    expect(list()).not.toContain("out");
  });

  test("is imported by code in the same folder", async () => {
    const { root, path } = project(files);
    await generate({ ...config, outDir: `${folder}/out` }, { root });
    expect(readFileSync(path(`${folder}/out/Id.ts`), "utf8")).toContain('from "../id.js"');
  });
});
