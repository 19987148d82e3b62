import { randomInt } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";

const CACHE = fileURLToPath(new URL("../../node_modules/.cache/fastutil-ts", import.meta.url));
const BLOCK = { file: "templates/answer.ts.hbs", line: 6 };

/** Compiles as a new run of the generator would, with nothing in memory. */
async function compile(...lines) {
  vi.resetModules();
  const { compileKernel } = await import("../src/kernels.js");
  const origins = lines.map((_, index) => ({ ...BLOCK, line: 7 + index }));
  return compileKernel({ text: lines.join("\n"), origins }, 2, BLOCK);
}

test("a kernel is compiled and cached by its content, and a damaged entry is not used", async () => {
  const answer = randomInt(2 ** 31);
  const source = `export function answer(): i32 { return ${answer}; }`;
  const code = await compile(source);
  const bytes = Buffer.from(code, "base64");
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  expect([exports.answer(), exports.memory.buffer.byteLength]).toEqual([answer, 2 * 65_536]);

  const path = readdirSync(CACHE)
    .filter((name) => name.endsWith(".kernel"))
    .map((name) => join(CACHE, name))
    .find((file) => readFileSync(file).includes(bytes));
  onTestFinished(() => rmSync(path));

  // From here on the compiler cannot start, so only the cache can answer.
  const { execPath } = process;
  onTestFinished(() => {
    process.execPath = execPath;
  });
  process.execPath = join(CACHE, "no-such-node");
  expect(await compile(source)).toBe(code);
  writeFileSync(path, readFileSync(path).subarray(0, -1));
  await expect(compile(source)).rejects.toThrow(/answer\.ts\.hbs:6: AssemblyScript: .*ENOENT/);
});

test("an error names the template's line", async () => {
  await expect(compile("export function answer(): i32 {", "  return missing;", "}")).rejects.toThrow(
    /^templates\/answer\.ts\.hbs:8: AssemblyScript: .*'missing'/,
  );
});
