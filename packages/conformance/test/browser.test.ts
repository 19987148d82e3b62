import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);

const MISSING = "The browser tests need chromium on the PATH";
if (!executablePath) {
  if (process.env.CI === "true") throw new Error(MISSING);
  console.warn(`Skipped: ${MISSING}`);
}

/** These keep the browser from calling its maker's services. */
const FLAGS = ["gpu", "quic", "background-networking", "component-update", "sync"].map((name) => `--disable-${name}`);

const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const policy = (text) => ({ "Content-Security-Policy": text });

const PAGES = [
  { name: "a plain page", headers: {}, isolated: false, usedWebAssembly: true, usedWorkers: false },
  { name: "an isolated page", headers: ISOLATION, isolated: true, usedWebAssembly: true, usedWorkers: true },
  {
    name: "a page that forbids WebAssembly",
    headers: policy("default-src 'self'"),
    isolated: false,
    usedWebAssembly: false,
    usedWorkers: false,
  },
  {
    name: "an isolated page that forbids WebAssembly",
    headers: { ...ISOLATION, ...policy("default-src 'self'; worker-src blob:") },
    isolated: true,
    usedWebAssembly: false,
    usedWorkers: true,
  },
  {
    name: "an isolated page that forbids workers",
    headers: { ...ISOLATION, ...policy("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'") },
    isolated: true,
    usedWebAssembly: true,
    usedWorkers: false,
  },
];

describe.runIf(executablePath)("in Chromium", () => {
  let browser: Browser;
  let server: Server;

  beforeAll(async () => {
    const entryPoints = [fileURLToPath(new URL("browser/page.js", import.meta.url))];
    const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: "esm", write: false });
    server = createServer(({ url }, response) => {
      if (url === "/page.js")
        return response.writeHead(200, { "Content-Type": "text/javascript" }).end(outputFiles[0].text);
      response.writeHead(200, { "Content-Type": "text/html; charset=utf-8", ...PAGES[url.slice(1)]?.headers });
      response.end('<!doctype html><script type="module" src="/page.js"></script>');
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const { chromium } = await import("playwright-core");
    browser = await chromium.launch({ executablePath, args: [...FLAGS, "--no-first-run"] });
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  for (const [index, { name, headers, ...means }] of PAGES.entries()) {
    test(`maps and sorts work on ${name}`, async () => {
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(`http://127.0.0.1:${server.address().port}/${index}`, { timeout: 0 });
      const outcome = await page.evaluate("globalThis.outcome");
      await page.close();
      expect(errors).toEqual([]);
      expect(outcome).toEqual({
        ...means,
        maps: [true, true, true],
        sorts: [true, true],
        parallel: true,
        shared: means.isolated ? 2 : expect.stringContaining("cross-origin isolation"),
      });
    });
  }
});
