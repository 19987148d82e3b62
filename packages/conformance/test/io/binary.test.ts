import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { Readable, Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { BinIO as BooleanIO } from "@fastutil-ts/booleans/io";
import { BinIO, FastByteArrayOutputStream, FormatError } from "@fastutil-ts/ints/io";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../src/assertions.js";
import { callsOf, gather, inChunks, isPosix, makeFifo, scratch, withDescriptor, withPatchedFs } from "./support.js";

const file = scratch();
const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const ONE_TWO_THREE = hex("00000001 00000002 00000003");
const structs = await callsOf("BinIO", ["Reading"]);

describe("the bytes", () => {
  test("are big-endian unless asked otherwise, and the caller's array is not changed", () => {
    const values = Int32Array.of(1, -2);
    const out = new FastByteArrayOutputStream();
    BinIO.storeInts(values, out);
    BinIO.storeInts(values, out, { byteOrder: "little" });
    expect(Buffer.from(out.view())).toEqual(hex("00000001 fffffffe 01000000 feffffff"));
    expect([...values]).toEqual([1, -2]);
    expect(() => BinIO.loadInts(out.view(), { byteOrder: "LE" })).toThrow(/"big" or "little", not "LE"/);
  });

  test.each(structs)("of a struct are its fields in order, each in the byte order", ({ store }) => {
    const out = new FastByteArrayOutputStream();
    store([{ sensor: 7, at: 258n, value: 1 }], out);
    expect(Buffer.from(out.view())).toEqual(hex("07 0000000000000102 3ff0000000000000"));
  });

  test("of a boolean are true unless zero", () => {
    expect([...BooleanIO.loadBooleans(Uint8Array.of(0, 1, 2, 255))]).toEqual([0, 1, 1, 1]);
  });

  test("may start anywhere in a buffer", () => {
    expect([...BinIO.loadInts(Buffer.concat([hex("ff"), ONE_TWO_THREE]).subarray(1))]).toEqual([1, 2, 3]);
  });
});

describe.each(["big", "little"])("a %s-endian file that ends inside an element", (byteOrder) => {
  const bytes = hex("01000001 02000002 0303");
  const whole = [0x01000001, 0x02000002];

  test("is a FormatError with the file and the offset", async () => {
    const path = file(bytes);
    const options = { byteOrder };
    const array = new Int32Array(3);
    for (const read of [
      () => BinIO.loadInts(path, options),
      () => BinIO.loadInts(path, { ...options, skip: 5 }),
      () => BinIO.loadIntsInto(path, array, options),
      () => [...BinIO.asIntIterable(path, options)],
    ]) {
      const error = thrownBy(read);
      expect(error).toBeInstanceOf(FormatError);
      expect(error).toMatchObject({ file: path, offset: 8 });
      expect(error.message).toMatch(/byte 8: .* 2 of the 4 bytes .* ignorePartial/);
    }
    expect(array[2]).toBe(0);
    await expect(gather(BinIO.readInts(fs.createReadStream(path), options))).rejects.toThrow(`${path}, byte 8`);
  });

  test("loads if the caller opts out, or stops before the end", async () => {
    const options = { byteOrder, ignorePartial: true };
    expect([...BinIO.loadInts(bytes, options)]).toEqual(whole);
    expect(await gather(BinIO.readInts(inChunks(bytes, 3), options))).toEqual(whole);
    expect([...BinIO.loadInts(bytes, { byteOrder, count: 2 })]).toEqual(whole);
  });
});

describe("files and descriptors", () => {
  test("a descriptor is used from its own offset, no further than needed, and stays open", () => {
    const path = file();
    withDescriptor(path, "w", (fd) => {
      fs.writeSync(fd, "hi");
      BinIO.storeInts([1, 2], fd);
      BinIO.storeInts([3, 4], fd);
    });
    withDescriptor(path, "r", (fd) => {
      fs.readSync(fd, Buffer.alloc(2));
      expect([...BinIO.loadInts(fd, { skip: 1, count: 1 })]).toEqual([2]);
      const rest = BinIO.loadInts(fd);
      expect([...rest, rest.buffer.byteLength]).toEqual([3, 4, 8]);
    });
  });

  test.each([0, 5, 400])("a file that claims %i bytes is read to its real end", (size) => {
    const path = file(ONE_TWO_THREE);
    const fstatSync = (real, fd) => Object.assign(real(fd), { size });
    expect([...withPatchedFs({ fstatSync }, () => BinIO.loadInts(path))]).toEqual([1, 2, 3]);
  });

  test("a file too long for one array is refused unread, and can be read in parts", () => {
    const path = file(ONE_TWO_THREE);
    const fstatSync = (real, fd) => Object.assign(real(fd), { size: 2 ** 36 });
    withPatchedFs({ fstatSync }, () => {
      expect(() => BinIO.loadInts(path)).toThrow(/big array, or in parts/);
      expect([...BinIO.loadInts(path, { skip: 1, count: 2 })]).toEqual([2, 3]);
    });
  });

  test.runIf(isPosix)("a non-blocking pipe is waited for, in both directions", async () => {
    const [there, back] = [makeFifo(file()), makeFifo(file())];
    const values = Int32Array.from({ length: 100_000 }, (_, i) => i);
    const flags = fs.constants.O_RDWR | fs.constants.O_NONBLOCK;
    const script = 'sleep 0.05; head -c 400000 "$0" > "$2"; cat "$2" > "$1"';
    const child = spawn("sh", ["-c", script, there, back, file()]);
    const echoed = withDescriptor(there, flags, (out) =>
      withDescriptor(back, flags, (input) => {
        BinIO.storeInts(values, out);
        return BinIO.loadInts(input, { count: values.length });
      }),
    );
    await once(child, "exit");
    expect(Buffer.from(echoed.buffer).equals(Buffer.from(values.buffer))).toBe(true);
  });
});

describe("Node and web streams", () => {
  test("a web stream is read in any chunks, and cancelled when the loop ends early", async () => {
    expect(await gather(BinIO.readInts(Readable.toWeb(Readable.from(inChunks(ONE_TWO_THREE, 6)))))).toEqual([1, 2, 3]);
    let cancelled = false;
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(ONE_TWO_THREE),
      cancel() {
        cancelled = true;
      },
    });
    const withoutIterator = { getReader: () => endless.getReader() };
    expect(await gather(BinIO.readInts(withoutIterator, { count: 4 }))).toEqual([1, 2, 3, 1]);
    expect([cancelled, endless.locked]).toEqual([true, false]);
  });

  test("a stream that fails, or gives strings, rejects", async () => {
    await expect(gather(BinIO.readInts(fs.createReadStream(file())))).rejects.toThrow(/ENOENT/);
    await expect(gather(BinIO.readInts(Readable.from(["abcd"])))).rejects.toThrow(/encoding/);
    await expect(gather(BinIO.readInts("ints.bin"))).rejects.toThrow(/readable stream, not "ints.bin"/);
    await expect(BinIO.writeInts([1], "ints.bin")).rejects.toThrow(/writable stream, not "ints.bin"/);
  });

  const sinks = {
    Node: (take) => new Writable({ write: (chunk, _encoding, done) => take(chunk).then(() => done(), done) }),
    web: (take) => new WritableStream({ write: take }),
  };

  describe.each(Object.keys(sinks))("writing to a %s stream", (kind) => {
    test("stays within a block or two of a slow consumer, whose chunks are its own", async () => {
      const chunks = [];
      let produced = 0;
      let consumed = 0;
      let lead = 0;
      function* source() {
        for (let i = 0; i < 12; i++, produced += 2 ** 18) yield new Int32Array(2 ** 16).fill(i);
      }
      const slow = async (chunk) => {
        await setImmediate();
        chunks.push(chunk);
        consumed += chunk.length;
        lead = Math.max(lead, produced - consumed);
      };
      await BinIO.writeInts(source(), sinks[kind](slow));
      expect(lead).toBeLessThanOrEqual(2 ** 19);
      expect(chunks.map((chunk) => chunk[3])).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    });

    test("can leave it open", async () => {
      const chunks = [];
      const sink = sinks[kind](async (chunk) => chunks.push(chunk));
      await BinIO.writeInts([1], sink, { end: false });
      await BinIO.writeInts(Readable.from([2, [3]]), sink);
      expect(Buffer.concat(chunks)).toEqual(ONE_TWO_THREE);
    });

    test("rejects when either side fails", async () => {
      const full = sinks[kind](() => Promise.reject(new Error("full")));
      await expect(BinIO.writeInts([1], full)).rejects.toThrow("full");
      await expect(BinIO.writeInts(new Set([1, 0.5]), sinks[kind](setImmediate))).rejects.toThrow(/0\.5/);
    });
  });
});
