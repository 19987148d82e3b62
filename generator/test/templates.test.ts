import { describe, expect, test } from "vitest";
import { findTypeErrors } from "../dist/diagnose.js";
import { Pipeline } from "../dist/pipeline.js";
import { checkNesting, loadLibrary } from "../dist/templates.js";
import { BUILTIN_TYPES } from "../dist/types/definition.js";
import { project } from "./project.js";

const HEADER = "{{!--\nname: {K}Thing\nK: any\n--}}\n";
const types = { ...BUILTIN_TYPES, Point: { fields: { x: "int32", y: "float64" } } };

/** Expands `body`, whose first line is line 5 of its template. */
function make(body, { type = "Int", files = {}, header = HEADER } = {}) {
  const { path, write } = project({ "templates/thing.ts.hbs": header + body, ...files });
  const pipeline = new Pipeline(loadLibrary([path("templates")]));
  const target = { outDir: path("out"), types, classes: [`${type}Thing`] };
  const modules = pipeline.modules(target);
  return {
    modules,
    text: () => pipeline.files(target, modules).get(`${type}Thing.ts`).split("\n").slice(2).join("\n").trim(),
    typeErrors() {
      write("tsconfig.json", { compilerOptions: { strict: true, lib: ["es2022"], module: "nodenext", types: [] } });
      return findTypeErrors(modules, path("out"), path("tsconfig.json"));
    },
  };
}

describe("Handlebars", () => {
  test("escapes nothing, in a partial either", () => {
    const files = { "templates/partials/p.hbs": "export const b = {{quote text}};\n" };
    expect(make('export type A = {{K.input}};\n{{> p text="<&=>"}}\n', { files }).text()).toBe(
      'export type A = ArrayLike<number>;\nexport const b = "<&=>";',
    );
  });

  test("joins adjacent tags as text", () => {
    expect(make("export const a = {{K.bytes}}{{K.bytes}};").text()).toBe("export const a = 44;");
  });

  test.each([
    ["a mistyped trait", "\n{{K.tpye}}", ':6: "K.tpye" is not defined (making IntThing)'],
    ["a mistyped root", "{{Q.type.name}}", ':5: "Q.type.name" is not defined'],
    ["a mistyped condition", "\n\n{{#if K.flta}}x{{/if}}", ':7: "K.flta" is not defined'],
    ["a mistyped helper argument", "{{#if (or K.flat K.flta)}}x{{/if}}", ':5: "K.flta" is not defined'],
    ["a mistyped list", "{{#each K.feilds}}x{{/each}}", ':5: "K.feilds" is not defined'],
    ["an outer name inside each", "{{#each K.fields}}{{self}}{{/each}}", ':5: "self" is not defined'],
    ["a condition that is no boolean", "{{#unless K.name}}x{{/unless}}", ':5: "unless" needs a boolean'],
    ["an object written out", "{{K}}", ":5: only strings can be written out"],
    ["a brace that touches a tag", "\nimport {{{K.name}}} from 'x';", ":6: a brace touches a tag"],
    ["an unknown helper", "{{#iff K.flat}}x{{/iff}}", ':5: there is no helper "iff"'],
    ["an unknown partial", "\n{{> nothing}}", ':6: there is no partial "nothing"'],
    ["a parse error", "\n\nconst a = {a: {{K.name}}};", ":7: Parse error"],
    ["a block closed by another", "{{#if K.flat}}\n{{/each}}", ":5: if doesn't match each"],
    ["an unclosed block", "{{#if K.flat}}\nx", "is not closed"],
  ])("reports %s with its file and line", (_, body, message) => {
    expect(() => make(body)).toThrow(message);
    expect(() => make(body)).toThrow(/^templates\/thing\.ts\.hbs:\d+: /);
  });

  test("blames a partial for its own faults", () => {
    const files = { "templates/maps/partials/p.hbs": "\n{{K.nmae}}" };
    expect(() => make("{{> maps/p}}", { files })).toThrow('templates/maps/partials/p.hbs:2: "K.nmae" is not defined');
  });

  test.each([
    ["", ":1: a template starts with"],
    ["{{!--\nname: {K}Thing\nK: flta\n--}}", ':3: unknown capability "flta"'],
    ["{{!--\nname: ../{K}Thing\nK: any\n--}}", ':2: "../{K}Thing" is not a valid "name"'],
    ["{{!--\nname: {K}2{V}\nK: any\n--}}", ":1: the name must hold {V}"],
  ])("refuses the header %j", (header, message) => {
    expect(() => make("", { header })).toThrow(message);
  });
});

describe("the check of nesting", () => {
  const check = (inner) => {
    const { path } = project({
      "templates/thing.ts.hbs": `${HEADER}{{#> outer}}{{> maps/inner}}{{/outer}}`,
      "templates/partials/outer.hbs": "{{> @partial-block}}{{> maps/inner flag=true}}",
      "templates/maps/partials/inner.hbs": inner,
      "templates/partials/last.hbs": "",
    });
    checkNesting(loadLibrary([path("templates")]));
  };

  test("allows two levels, and reads no comments", () => {
    expect(() => check("{{!-- Goes with {{> last}}. --}}")).not.toThrow();
  });

  test.each(["{{> last}}", "{{#if K.flat}}{{~#> last}}{{/last}}{{/if}}"])("names the chain to %s", (tag) => {
    expect(() => check(`\n${tag}`)).toThrow(
      "maps/partials/inner.hbs:2: partials nest more than 2 deep: templates/thing.ts.hbs → outer → maps/inner → last",
    );
  });
});

describe("intrinsics", () => {
  const f = (body) => `export function f(a: $K.Raw, b: $K.Raw) {\n${body}\n}`;

  test("keep their precedence, nested and negated", () => {
    expect(make(f("return !$K.equals($K.canonical(a), b);"), { type: "Double" }).text()).toContain(
      "return !(a + 0 === b || (a + 0 !== a + 0 && b !== b));",
    );
  });

  test("drop the raws of a value type that the header does not declare", () => {
    const body =
      "export function f(a: $K.Raw, v: $V.Raw, s: {{V.store}}) {\nconst w = $V.load(s, 0);\n$V.store(s, a, v);\nf(a, w, s);\n}";
    expect(make(body).text().replace(/\s+/g, " ")).toBe("export function f(a: number, s: undefined) { f(a, s); }");
  });

  test("turn a raw struct into one variable per field", () => {
    const text = make(f("let c = a;\nif ($K.isFree(c)) c = b;\nf(c, $K.zero());"), { type: "Point" }).text();
    expect(text.replace(/\s+/g, " ")).toBe(
      "export function f(a_x: number, a_y: number, b_x: number, b_y: number) { let c_x = a_x, c_y = a_y; " +
        "if (c_x === 0 && c_y === 0) { c_x = b_x; c_y = b_y; } f(c_x, c_y, 0, 0); }",
    );
  });

  test("leave alone a name that hides a raw struct", () => {
    expect(make(f("return [1].map((a) => a + 1);"), { type: "Point" }).text()).toContain("(a) => a + 1");
  });

  test("drop the checks of a type that holds anything", () => {
    const body = "export function f<K>(v: K) {\n  $K.check(v);\n  if (!$K.accepts(v)) return 0;\n  return 1;\n}";
    expect(make(body, { type: "Object" }).text()).toBe("export function f<K>(v: K) {\n  return 1;\n}");
  });

  test.each([
    ["return $K.equlas(a, b);", "Int", ":6: $K.equlas is not an intrinsic"],
    ["return $K.equals(a);", "Int", ":6: $K.equals takes 2 argument(s)"],
    ["return $K.equals(a++, b);", "Int", ":6: $K.equals may repeat its arguments"],
    ["return $V.isFree(a);", "Int", ":6: expected a raw Nothing"],
    ["return [a].map($K.isFree);", "Int", ":6: $K.isFree is not an intrinsic"],
    ["return $K.check(a);", "Int", ":6: $K.check must stand as a statement"],
    ["return a === b;", "Point", ":6: a raw struct can only be"],
    ["\nreturn (;", "Int", ":7: Expression expected"],
  ])("refuse %s", (body, type, message) => {
    expect(() => make(f(body), { type })).toThrow(`templates/thing.ts.hbs${message}`);
  });
});

describe("imports", () => {
  const files = { "templates/other.ts.hbs": "{{!--\nname: Other\nexports: none\n--}}\nexport const a = 1, b = 2;" };

  test("are added for the runtime, pruned, and followed", () => {
    const body =
      'import { a, b } from "./Other.js";\nimport { c } from "./None.js";\nexport const x: $rt.T = $rt.g(a);';
    const { text, modules } = make(body, { files });
    expect(text()).toBe(
      'import { type T, g } from "@fastutil-ts/runtime/support";\nimport { a } from "./Other.js";\nexport const x: T = g(a);',
    );
    expect(modules.map(({ unit }) => unit.name)).toEqual(["IntThing", "Other"]);
  });

  test("of a module that no template makes are refused", () => {
    expect(() => make('\nimport { c } from "./None.js";\nexport { c };')).toThrow(":6: no template makes None");
  });
});

test("a type error is reported at its template's line, across branches, partials and dropped lines", () => {
  const files = {
    "templates/partials/p.hbs": "{{!-- A comment. --}}\nexport const fine = 1;\nexport const b: {{K.type}} = '';\n",
  };
  const body = [
    "{{#if K.references}}",
    "export const unused = 1;",
    "{{else}}",
    "  {{> p}}",
    "{{/if}}",
    "export function f(s: {{K.store}}) {",
    "  $K.release(s, 0);",
    "  return $K.equals($K.load(s, 0),",
    "    $K.load(s, 1));",
    "}",
    "export const c: string = 1;",
  ];
  expect(make(body.join("\n"), { files }).typeErrors()).toEqual([
    "templates/partials/p.hbs:3: Type 'string' is not assignable to type 'number'. (making IntThing)",
    "templates/thing.ts.hbs:15: Type 'number' is not assignable to type 'string'. (making IntThing)",
  ]);
});
