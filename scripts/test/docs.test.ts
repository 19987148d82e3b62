import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { samplesOf, withAssertions } from "./docs/samples.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const CONFIG = "fastutil.config.ts";
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    lib: ["esnext"],
    module: "nodenext",
    types: ["node"],
    skipLibCheck: true,
  },
};

const FAULTY_PAGE = `
\`\`\`ts
1 + 1; // => 3
\`\`\`
\`\`\`ts
const two = 1 + 1; // => 2
\`\`\`
\`\`\`ts
const two: string = 2;
\`\`\``;
const faulty = { name: "faulty.md", samples: samplesOf(FAULTY_PAGE) };

// PAGE=sorting checks the pages whose name contains that text.
const pages = ["README.md", "CONTRIBUTING.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md") && name.includes(process.env.PAGE ?? "") && existsSync(join(ROOT, name)))
  .map((name) => ({ name, samples: samplesOf(readFileSync(join(ROOT, name), "utf8")) }));

let project = "";
let compilerErrors = [];
const generated = new Map();

const fileOf = (sample) => sample.file ?? `line-${sample.line}.ts`;
const folderOf = (page) => page.name.replace("/", "-");

function write(name, text) {
  mkdirSync(dirname(join(project, name)), { recursive: true });
  writeFileSync(join(project, name), text);
}

function node(folder, args, env = {}) {
  const options = { cwd: join(project, folder), env: { ...process.env, ...env }, timeout: 100_000 };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ stdout, failure: error ? stderr || error.message : "" }),
    );
  });
}

async function run(page, sample) {
  const args = ["--import", new URL("docs/shows.js", import.meta.url).href, fileOf(sample).replace(/ts$/, "js")];
  const env = { SHOWN_LINES: JSON.stringify(withAssertions(sample.code).lines) };
  return (await node(folderOf(page), args, env)).failure;
}

function errorsIn(page, sample) {
  return compilerErrors.filter((error) => error.startsWith(`${folderOf(page)}/${fileOf(sample)}(`)).join("\n");
}

beforeAll(async () => {
  project = realpathSync(mkdtempSync(join(tmpdir(), "fastutil-docs-")));
  write("package.json", JSON.stringify({ type: "module" }));
  write("tsconfig.json", JSON.stringify(TSCONFIG));
  write("shows.d.ts", "declare function shows(line: number, actual: unknown, shown: unknown): void;");
  mkdirSync(join(project, "node_modules"));
  const libraries = ["@fastutil-ts", "@vue", "apache-arrow", "immer", "immutable", "lodash"].map((name) => [
    "packages/conformance",
    name,
  ]);
  for (const [owner, name] of [...libraries, [".", "@types"]])
    symlinkSync(join(ROOT, owner, "node_modules", name), join(project, "node_modules", name), "junction");
  for (const page of [...pages, faulty]) {
    for (const sample of page.samples)
      write(join(folderOf(page), fileOf(sample)), sample.file ? sample.code : withAssertions(sample.code).code);
    if (page.samples.some(({ file }) => file === CONFIG)) {
      generated.set(page, await node(folderOf(page), [join(ROOT, "generator/bin.js"), "generate"]));
    }
  }
  const { stdout } = await node(".", [join(ROOT, "node_modules/ts7/bin/tsc"), "--pretty", "false"]);
  compilerErrors = stdout.split(/\n(?! )/).filter(Boolean);
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

for (const page of pages.filter(({ samples }) => samples.length > 0)) {
  describe(page.name, () => {
    for (const sample of page.samples) {
      test(`the block at line ${sample.line}`, async () => {
        expect(generated.get(page)?.failure ?? "").toBe("");
        expect(errorsIn(page, sample)).toBe("");
        if (!sample.file) expect(await run(page, sample)).toBe("");
      });
    }
  });
}

test("every link leads to a file, and to a heading that it has", () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const names = [...pages.map(({ name }) => name), "packages/bench/README.md", "packages/conformance/README.md"];
  const broken = names.flatMap((name) =>
    [...readFileSync(join(ROOT, name), "utf8").matchAll(/\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const path = file ? join(ROOT, dirname(name), file) : join(ROOT, name);
        return !existsSync(path) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
      })
      .map(([link]) => `${name} ${link}`),
  );
  expect(broken).toEqual([]);
});

test("what the samples generate compiles too", () => {
  const own = [...pages, faulty].flatMap((page) => page.samples.map((sample) => errorsIn(page, sample))).join("\n");
  expect(compilerErrors.filter((error) => !own.includes(error))).toEqual([]);
});

test("a wrong value, a value that is not checked and a type error are all noticed", async () => {
  const [wrong, unchecked, mistyped] = faulty.samples;
  expect(await run(faulty, wrong)).toContain("shows 3, but gives 2");
  expect(await run(faulty, unchecked)).toContain("Never checked: line 1");
  expect(errorsIn(faulty, mistyped)).toContain("TS2322");
});
