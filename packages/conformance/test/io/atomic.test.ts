import fs from "node:fs";
import { dirname, join } from "node:path";
import { IntArrayList } from "@fastutil-ts/ints";
import { BinIO, TextIO } from "@fastutil-ts/ints/io";
import { describe, expect, test } from "vitest";
import {
  descriptorsLeakedBy,
  isPosix,
  makeFifo,
  onPlatform,
  PACKAGE_FOLDER,
  runNode,
  scratch,
  systemError,
  withDescriptor,
  withPatchedFs,
} from "./support.js";

const file = scratch();
const read = (path) => fs.readFileSync(path, "utf8");

/** A file that holds "old", alone in its folder. */
function oldFile() {
  const path = join(fs.mkdirSync(file(), { recursive: true }), "data");
  fs.writeFileSync(path, "old");
  return path;
}

function expectUntouched(path) {
  expect([read(path), fs.readdirSync(dirname(path))]).toEqual(["old", ["data"]]);
}

describe.each([
  ["BinIO.storeInts", BinIO.storeInts],
  ["TextIO.storeInts", TextIO.storeInts],
  ["storeObject", BinIO.storeObject],
])("%s leaves the old file whole", (_name, store) => {
  test.each([
    ["writeSync", "ENOSPC"],
    ["fsyncSync", "EIO"],
    ["renameSync", "EBUSY"],
  ])("when %s fails with %s", (call, code) => {
    const path = oldFile();
    const fail = () => {
      throw systemError(code);
    };
    const attempt = () => withPatchedFs({ [call]: fail }, () => store(IntArrayList.of(1, 2), path));
    expect(descriptorsLeakedBy(() => expect(attempt).toThrow(code))).toBe(0);
    expectUntouched(path);
  });
});

test("a bad value after much has been written leaves the old file whole", () => {
  const path = oldFile();
  expect(() => BinIO.storeInts(new Set([new Int32Array(200_000), "x"]), path)).toThrow(TypeError);
  expectUntouched(path);
});

test("a kill midway leaves the old file whole", () => {
  const path = oldFile();
  const options = '{ onProgress: () => process.kill(process.pid, "SIGKILL") }';
  const { status } = runNode(`BinIO.storeInts(new Int32Array(1e6), process.argv[1], ${options})`, [path]);
  expect([status === 0, read(path), fs.readdirSync(dirname(path)).length]).toEqual([false, "old", 2]);
});

test("a file can be rewritten from itself", () => {
  const path = file("1\n2\n3\n");
  TextIO.storeInts(TextIO.asIntIterable(path, { skip: 1 }), path);
  expect(read(path)).toBe("2\n3\n");
});

test("the temporary file is beside the target, so that the rename never crosses devices", () => {
  const path = join(dirname(oldFile()), "n".repeat(255));
  const folders = [];
  const renameSync = (real, from, to) => folders.push(dirname(from)) && real(from, to);
  withPatchedFs({ renameSync }, () => TextIO.storeInts([1], path));
  expect([read(path), folders]).toEqual(["1\n", [dirname(path)]]);
});

test("a change of directory during a store moves neither the target nor the temporary file", () => {
  const [stored, failed, elsewhere] = [oldFile(), oldFile(), oldFile()];
  const code = `
    const [stored, failed, elsewhere] = process.argv.slice(1);
    function* values(last) { process.chdir(elsewhere); yield last; }
    process.chdir(stored);
    TextIO.storeInts(values(1), "data");
    process.chdir(failed);
    TextIO.storeInts(values(0.5), "data");`;
  expect(runNode(code, [stored, failed, elsewhere].map(dirname)).stderr).toMatch(/cannot hold 0\.5/);
  expect([read(stored), fs.readdirSync(dirname(stored))]).toEqual(["1\n", ["data"]]);
  for (const path of [failed, elsewhere]) expectUntouched(path);
});

test("on Windows a rename is tried again while another program has the file open, but not for ever", () => {
  const path = oldFile();
  const storeDespite = (refusals) => {
    const renameSync = (real, ...paths) => {
      if (refusals-- > 0) throw systemError("EPERM");
      real(...paths);
    };
    withPatchedFs({ renameSync }, () => TextIO.storeInts([1], path));
  };
  expect(() => onPlatform("linux", () => storeDespite(1))).toThrow("EPERM");
  expect(() => onPlatform("win32", () => storeDespite(Infinity))).toThrow("EPERM");
  expectUntouched(path);
  onPlatform("win32", () => storeDespite(3));
  expect(read(path)).toBe("1\n");
});

describe.runIf(!process.versions.bun)("under Node's permission model", () => {
  const model = process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission";
  const runAllowing = (code, path, ...allowed) => {
    const flags = [model, "--no-warnings", `--allow-fs-read=${join(PACKAGE_FOLDER, "../..")}`, ...allowed];
    return runNode(`const path = process.argv[1]; ${code}`, [path], { flags }).stderr;
  };

  test.each([
    [
      "its folder may be read and written",
      (path) => [`--allow-fs-read=${dirname(path)}`, `--allow-fs-write=${dirname(path)}`],
    ],
    ["its folder may only be written", (path) => [`--allow-fs-write=${dirname(path)}`]],
    ["it alone may be written", (path) => [`--allow-fs-read=${dirname(path)}`, `--allow-fs-write=${path}`]],
  ])("a file is stored, or kept after a bad value, if %s", (_name, allow) => {
    const path = oldFile();
    fs.chmodSync(path, 0o660);
    const { mode } = fs.statSync(path);
    expect(runAllowing("TextIO.storeInts(new Set([new Int32Array(1e5), 0.5]), path)", path, ...allow(path))).toMatch(
      /0\.5/,
    );
    expectUntouched(path);
    expect(runAllowing("TextIO.storeInts([1], path)", path, ...allow(path))).toBe("");
    expect([read(path), fs.statSync(path).mode, fs.readdirSync(dirname(path))]).toEqual(["1\n", mode, ["data"]]);
  });

  test("a mapped list is written, and a file that may not be is not", () => {
    const path = oldFile();
    expect(runAllowing("BinIO.storeInts([1], path)", path, `--allow-fs-read=${dirname(path)}`)).toMatch(
      /ERR_ACCESS_DENIED/,
    );
    expectUntouched(path);
    const code =
      "BinIO.storeInts([1], path); const list = IntMappedBigList.map(path, { writable: true }); list.set(0, 2); list.close()";
    expect(runAllowing(code, path, `--allow-fs-read=${dirname(path)}`, `--allow-fs-write=${dirname(path)}`)).toBe("");
    expect([...BinIO.loadInts(path)]).toEqual([2]);
  });
});

test("errors name the target", () => {
  const missing = join(file(), "data");
  expect(() => TextIO.storeInts([1], missing)).toThrow(expect.objectContaining({ code: "ENOENT", path: missing }));
  expect(() => TextIO.storeInts([1], dirname(oldFile()))).toThrow(/EISDIR|EPERM/);
  expect(() => TextIO.storeInts([1], "")).toThrow(/ENOENT/);
});

describe.runIf(isPosix)("on POSIX systems", () => {
  test("the mode is kept, and a new file gets the usual one", () => {
    const [path, fresh] = [oldFile(), file()];
    fs.chmodSync(path, 0o660);
    TextIO.storeInts([1], path);
    TextIO.storeInts([1], fresh);
    expect(fs.statSync(path).mode & 0o777).toBe(0o660);
    expect(fs.statSync(fresh).mode).toBe(fs.statSync(file("")).mode);
  });

  test("the new content of a private file is private while it is written", () => {
    const path = oldFile();
    fs.chmodSync(path, 0o600);
    const modes = new Set();
    const writeSync = (real, fd, ...rest) => {
      modes.add(fs.fstatSync(fd).mode & 0o777);
      return real(fd, ...rest);
    };
    withPatchedFs({ writeSync }, () => TextIO.storeInts([1], path));
    expect([...modes]).toEqual([0o600]);
  });

  test("a file that may not be written is not replaced", () => {
    const path = oldFile();
    const accessSync = () => {
      throw systemError("EACCES");
    };
    expect(() => withPatchedFs({ accessSync }, () => TextIO.storeInts([1], path))).toThrow("EACCES");
    expectUntouched(path);
  });

  test("links are followed and kept, even dangling ones behind a linked folder", () => {
    const real = dirname(oldFile());
    const alias = file();
    fs.mkdirSync(join(real, "inner"));
    fs.symlinkSync(join(real, "inner"), alias);
    for (const name of ["data", "absent"]) {
      fs.symlinkSync(`../${name}`, join(alias, name));
      TextIO.storeInts([7], join(alias, name));
      expect([read(join(real, name)), fs.lstatSync(join(alias, name)).isSymbolicLink()]).toEqual(["7\n", true]);
    }
    const loop = file();
    fs.symlinkSync(loop, loop);
    expect(() => TextIO.storeInts([7], loop)).toThrow(/ELOOP/);
  });

  test("a pipe is written directly", () => {
    const fifo = makeFifo(file());
    withDescriptor(fifo, "r+", (fd) => {
      TextIO.storeInts([1, 2], fifo);
      expect([...TextIO.loadInts(fd, { count: 2 })]).toEqual([1, 2]);
    });
    expect(fs.statSync(fifo).isFIFO()).toBe(true);
  });

  test("/dev/stdin and /dev/stdout are the process's descriptors, whatever is behind them", () => {
    const path = oldFile();
    const code = 'TextIO.storeInts(TextIO.loadInts("/dev/stdin"), "/dev/stdout")';
    withDescriptor(path, "a", (fd) => runNode(code, [], { input: "1\r\n2", stdio: ["pipe", fd, "inherit"] }));
    expect(read(path)).toBe("old1\n2\n");
  });
});
