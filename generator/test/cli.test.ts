import { spawn } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, project } from "./project.js";

const USER_FILES = {
  "src/ids.ts": 'export type UserId = number & { readonly brand: "UserId" };\nexport enum Colour { Red, Green = 7 }\n',
  "src/day.ts":
    "export const dayCodec = { encode: (d: Date) => d.getTime() / 864e5, decode: (n: number) => new Date(n * 864e5) };",
  "src/money.ts": `export interface Money { cents: number }
    export const moneyStrategy = { hashCode: (m: Money) => m.cents, equals: (a: Money, b: Money) => a.cents === b.cents };`,
};

const CONFIG = {
  outDir: "src/collections",
  types: {
    Uint: { storage: "uint32" },
    ULong: { storage: "uint64" },
    UserId: { storage: "int32", type: { from: "./src/ids.js", name: "UserId" } },
    Hue: { storage: "uint8", type: { from: "./src/ids.ts", name: "Colour" } },
    Day: { storage: "int32", codec: { from: "./src/day", name: "dayCodec" } },
    Point: { fields: { x: "int32", y: "int32" } },
    Odd: { fields: { class: "boolean", value: "float32", key: "uint64" } },
    Money: { strategy: { from: "./src/money.js", name: "moneyStrategy" } },
  },
  classes: ["UintArrayList", "Point2DoubleOpenHashMap", "UserId2Day*", "MoneyArrayList", "Odd2HueOpenHashMap"],
};

const program = (from) => `
  import { MoneyArrayList, Odd2HueOpenHashMap, Point2DoubleOpenHashMap, UintArrayList, UserId2DayOpenHashMap, type UserId } from "${from}";
  const grid = new Point2DoubleOpenHashMap().setAt(1, 2, 0.5);
  grid.addToAt(1, 2, 1);
  const days: Map<UserId, Date> = new UserId2DayOpenHashMap().set(7 as UserId, new Date(864e5));
  const odd = new Odd2HueOpenHashMap().setAt(true, 0.1, 2n, 7);
  const found = MoneyArrayList.of({ cents: 5 }).includes({ cents: 5 });
  console.log(JSON.stringify([grid.get({ x: 1, y: 2 }), days, UintArrayList.of(2 ** 32 - 1), found, odd.get({ class: true, value: 0.1, key: 2n })]));`;
const PRINTED = '[1.5,[[7,"1970-01-02T00:00:00.000Z"]],[4294967295],true,7]\n';

const STRICT = {
  strict: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
};
const tsconfig = (options) => ({
  compilerOptions: { ...STRICT, target: "es2022", rootDir: "src", outDir: "lib", ...options },
  include: ["src"],
});

test("all five kinds of type generate, compile strictly and run", () => {
  const { cli, tsc, node, write } = project({
    ...USER_FILES,
    "fastutil.config.json": CONFIG,
    "src/main.ts": program("./collections/index.js"),
  });
  expect(cli("generate")).toMatchObject({ status: 0, stdout: expect.stringContaining("Wrote") });
  for (const options of [
    { module: "preserve", moduleResolution: "bundler", target: "esnext" },
    { module: "nodenext" },
  ]) {
    write("tsconfig.json", tsconfig(options));
    expect(tsc().stdout).toBe("");
  }
  expect(node("lib/main.js").stdout).toBe(PRINTED);
});

test("the package option writes a compiled package that brings the user's modules along", () => {
  const { cli, tsc, node, path, write } = project({
    ...USER_FILES,
    "fastutil.config.json": { ...CONFIG, outDir: "pkg", package: { name: "mine", version: "1.2.3" } },
    "src/main.ts": program("mine"),
    "tsconfig.json": tsconfig({ module: "nodenext" }),
  });
  expect(cli("generate").status).toBe(0);
  const manifest = JSON.parse(readFileSync(path("pkg/package.json"), "utf8"));
  expect([manifest.version, Object.keys(manifest.dependencies)]).toEqual(["1.2.3", ["@fastutil-ts/runtime"]]);
  symlinkSync(path("pkg"), path("node_modules/mine"), "junction");
  expect(tsc().stdout).toBe("");
  expect(node("lib/main.js").stdout).toBe(PRINTED);

  // Without `require` of ES modules, Node resolves as Jest does.
  write("src/main.cts", program("mine"));
  write("tsconfig.json", tsconfig({ module: "node16", verbatimModuleSyntax: false }));
  expect(tsc().stdout).toBe("");
  expect(node("--no-experimental-require-module", "lib/main.cjs").stdout).toBe(PRINTED);
});

test("init, --check and generate work in turn", () => {
  const { cli, list } = project();
  expect(cli("init").status).toBe(0);
  expect(cli("init", "--json")).toMatchObject({ status: 1, stderr: "error: fastutil.config.ts already exists\n" });
  expect(cli("generate", "--check")).toMatchObject({ status: 1, stderr: expect.stringContaining("out of date") });
  expect(list()).not.toContain("src");
  expect(cli("generate").status).toBe(0);
  expect(cli("generate", "--check")).toMatchObject({ status: 0, stdout: expect.stringContaining("up to date") });
});

test("a bad config gives its file and field, and no stack trace", () => {
  const { cli, list } = project({ "conf/c.json": { outDir: "out", classes: [1] } });
  const { status, stderr } = cli("generate", "--config", "conf/c.json");
  expect([status, stderr]).toEqual([
    1,
    "error: conf/c.json\nclasses[0]: expected a class name, where * stands for any text, not 1\n",
  ]);
  expect(list("conf")).toEqual(["c.json"]);
});

test("list, --help, --version and a mistyped command answer", () => {
  const { cli } = project({ ...USER_FILES, "fastutil.config.json": CONFIG });
  const { stdout } = cli("list");
  expect(stdout).toMatch(/\{K\}ArrayList +K: all but String, ByteString\n/);
  expect(stdout).toMatch(/Uint +an integer from 0 to 4294967295/);
  // A user's type hides a built-in one, whatever its case.
  expect([/ULong +a bigint/.test(stdout), stdout.includes("Ulong")]).toEqual([true, false]);
  expect(cli("--help").stdout).toContain("generate");
  expect(cli("--version").stdout).toMatch(/^\d+\.\d+\.\d+/);
  expect(cli("genrate")).toMatchObject({ status: 1, stderr: expect.stringContaining("Did you mean generate?") });
});

test("--watch follows the config and the templates, and outlives an error", async () => {
  const config = { outDir: "out", templates: "mine", classes: ["IntOne"] };
  const template = (value) => `{{!--\nname: {K}One\nK: any\n--}}\nexport const one = ${value};`;
  const { root, path, write } = project({ "fastutil.config.json": config, "mine/one.ts.hbs": template("{{K.tpye}}") });
  const child = spawn(process.execPath, [BIN, "generate", "--watch"], { cwd: root });
  onTestFinished(() => void child.kill());
  let errors = "";
  child.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  const until = (check) => vi.waitFor(check, { timeout: 60_000 });
  await until(() => expect(errors).toContain("mine/one.ts.hbs:5"));
  write("mine/one.ts.hbs", template("1"));
  await until(() => expect(existsSync(path("out/IntOne.ts"))).toBe(true));
  write("fastutil.config.json", { ...config, classes: ["LongOne"] });
  await until(() => expect(existsSync(path("out/LongOne.ts"))).toBe(true));
});

test("the shipped JSON Schema describes the config", () => {
  const schema = JSON.parse(readFileSync(new URL("../dist/schema.json", import.meta.url), "utf8"));
  expect(schema.required).toEqual(["outDir", "classes"]);
  expect(schema.properties.types.additionalProperties.properties.storage.enum).toContain("uint64");
});
