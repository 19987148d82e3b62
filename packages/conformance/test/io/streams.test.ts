import fs from "node:fs";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import {
  BinIO,
  FastBufferedInputStream,
  FastBufferedOutputStream,
  FastByteArrayInputStream,
  FastByteArrayOutputStream,
  FastMultiByteArrayInputStream,
  FormatError,
  InspectableFileCachedInputStream,
} from "@fastutil-ts/ints/io";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  descriptorsLeakedBy,
  inChunks,
  meddledWith,
  scratch,
  systemError,
  withDescriptor,
  withPatchedFs,
  withShortTransfers,
} from "./support.js";

const file = scratch();
const text = (bytes) => Buffer.from(bytes).toString();
const slices = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));

/** Each makes a stream of these bytes, with buffers so small that every kind of read crosses their ends. */
const INPUTS = {
  "byte array": (bytes, options) =>
    new FastByteArrayInputStream(Buffer.concat([Buffer.of(9), bytes, Buffer.of(9)]), {
      ...options,
      offset: 1,
      length: bytes.length,
    }),
  "multi-array": (bytes, options) => new FastMultiByteArrayInputStream([Buffer.of(), ...slices(bytes, 3)], options),
  buffered: (bytes, options) => new FastBufferedInputStream(file(bytes), { ...options, bufferSize: 9 }),
  sequential(bytes, options) {
    const fd = fs.openSync(file(bytes), "r");
    onTestFinished(() => fs.closeSync(fd));
    return new FastBufferedInputStream(fd, { ...options, bufferSize: 1 });
  },
  "file-cached"(bytes, options) {
    const cache = new InspectableFileCachedInputStream({ ...options, bufferSize: 10 });
    for (const slice of slices(bytes, 7)) cache.write(slice);
    return cache;
  },
};

const TYPED = [
  ["Boolean", true, "01"],
  ["Byte", -2, "fe"],
  ["Short", -259, "fefd"],
  ["Char", 0xfe01, "fe01"],
  ["Int", -2, "fffffffe"],
  ["Long", -(2n ** 63n) + 1n, "8000000000000001"],
  ["Float", -0, "80000000"],
  ["Double", 1.5, "3ff8000000000000"],
];

function typedBytes(byteOrder) {
  const fields = TYPED.map(([, , hex]) => Buffer.from(hex, "hex"));
  return Buffer.concat(byteOrder === "big" ? fields : fields.map((field) => field.reverse()));
}

/** A string with a unit of every length, and its bytes in Java. */
const UTF = ["a\0é€😀", "000e61c080c3a9e282aceda0bdedb880"];

describe.each(Object.keys(INPUTS))("a %s input stream", (kind) => {
  const open = (content, options) => INPUTS[kind](Buffer.from(content), options);
  const seekable = kind !== "sequential";

  test.each(["big", "little"])("reads %s-endian values", (byteOrder) => {
    using stream = open(typedBytes(byteOrder), { byteOrder });
    expect(TYPED.map(([name]) => stream[`read${name}`]())).toEqual(TYPED.map(([, value]) => value));
    expect([stream.read(), stream.read(Buffer.alloc(1)), stream.read(Buffer.alloc(0))]).toEqual([-1, -1, 0]);
  });

  test("reads unsigned shorts, Java's strings, and into signed bytes", () => {
    using stream = open(Buffer.from(`feff${UTF[1]}0000fffefd0a`, "hex"), { byteOrder: "little" });
    expect([stream.readUnsignedShort(), stream.readUTF(), stream.readUTF()]).toEqual([0xfffe, UTF[0], ""]);
    const signed = new Int8Array(4);
    stream.read(signed, 0, 1);
    stream.readFully(signed, 1, 1);
    expect([stream.readLine(signed, 2), ...signed]).toEqual([1, -1, -2, -3, 0]);
  });

  test.each(["00", "000261", "000180", "0001c3", "0002c361", "0004f09f9880"])("refuses %s as a string", (hex) => {
    using stream = open(Buffer.from(hex, "hex"));
    expect(() => stream.readUTF()).toThrow(FormatError);
    if (seekable) expect(stream.position).toBe(0);
  });

  test("throws at the end instead of making a value up, and keeps the bytes", () => {
    using stream = open([0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 255]);
    stream.readLong();
    expect(() => stream.readInt()).toThrow(expect.objectContaining({ name: "FormatError", offset: 8 }));
    expect([stream.readShort(), stream.readUnsignedByte()]).toEqual([258, 255]);
    expect(() => stream.readByte()).toThrow(FormatError);
    expect(() => stream.readFully(Buffer.alloc(1))).toThrow(FormatError);
  });

  test("agrees with an array under random reads, skips, marks and moves", () => {
    const bytes = Buffer.from(Array.from({ length: 90 }, (_, i) => i * 7));
    const steps = fc.array(fc.tuple(fc.nat(6), fc.nat(24)), { minLength: 30, maxLength: 30 });
    const property = fc.property(steps, (script) => {
      using stream = open(bytes);
      let [at, mark] = [0, 0];
      stream.mark();
      for (const [step, amount] of script) {
        const count = Math.min(amount, bytes.length - at);
        if (step === 0) expect(stream.read()).toBe(at < bytes.length ? bytes[at++] : -1);
        else if (step === 1 && count >= 8) expect(stream.readLong()).toBe(bytes.readBigInt64BE(at));
        else if (step === 2) expect(stream.skip(amount)).toBe(count);
        else if (step === 3) {
          const into = Buffer.alloc(count + 1);
          stream.readFully(into, 1);
          expect(into.subarray(1).equals(bytes.subarray(at, at + count))).toBe(true);
        } else if (step === 4) {
          stream.mark();
          mark = at;
        } else if (step === 5) {
          stream.reset();
          at = mark;
        } else if (step === 6 && seekable) stream.position = at = 3 * amount;
        at += step === 1 && count >= 8 ? 8 : step === 2 || step === 3 ? count : 0;
        expect(stream.position).toBe(at);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 15 });
  });

  if (seekable) {
    test("is measurable, and refuses a position outside it", () => {
      using stream = open("0123456789abcdef");
      stream.position = 12;
      expect([stream.length, stream.available(), stream.skip(-1)]).toEqual([16, 4, 0]);
      for (const bad of [17, -1, 0.5]) expect(() => Object.assign(stream, { position: bad })).toThrow(RangeError);
      expect(() => stream.readFully(Buffer.alloc(5))).toThrow(FormatError);
      expect(stream.readLine()).toBe("cdef");
    });
  }

  test("reads lines as text, wherever the buffer ends", () => {
    for (let padding = 0; padding < 10; padding++) {
      const lines = ["x".repeat(padding), "", "日本語の長い行", "a", "last"];
      using stream = open(`${lines[0]}\r\n\n${lines[2]}\ra\r\nlast`);
      expect([...lines, undefined].map(() => stream.readLine())).toEqual([...lines, undefined]);
    }
  });

  test("reads lines into an array as fastutil does", () => {
    const into = Buffer.alloc(4);
    using stream = open("abcd\nx\r\n\ny");
    expect(stream.readLine(into, 0, 0)).toBe(0);
    expect(Array.from({ length: 6 }, () => stream.readLine(into))).toEqual([4, 0, 1, 0, 1, -1]);
    const split = (terminators) => {
      using lines = open("a\rb\nc\r\nd\r");
      const line = Buffer.alloc(20);
      const found = [];
      const next = () => lines.readLine(line, 1, 19, terminators);
      for (let count = next(); count >= 0; count = next()) found.push(line.toString("utf8", 1, 1 + count));
      return found;
    };
    expect(split(["\r\n"])).toEqual(["a\rb\nc", "d\r"]);
    expect(split(["\n"])).toEqual(["a\rb", "c\r", "d\r"]);
    expect(split(["\r", "\n"])).toEqual(["a", "b", "c", "", "d"]);
    expect(split([])).toEqual(["a\rb\nc\r\nd\r"]);
    expect(() => split(["LF"])).toThrow(RangeError);
  });

  test("becomes a Node stream, which closes it", async () => {
    using stream = open("skip these, then the rest");
    stream.skip(12);
    expect(text(await buffer(stream.toReadable()))).toBe("then the rest");
    for (const use of [() => stream.read(), () => stream.readInt(), () => stream.skip(1), () => stream.reset()]) {
      expect(use).toThrow(/closed/);
    }
  });
});

const OUTPUTS = {
  "byte array"(options) {
    const stream = new FastByteArrayOutputStream(options);
    return { stream, content: () => Buffer.from(stream.toArray()) };
  },
  buffered(options) {
    const path = file("to be emptied, being longer than what is written");
    const stream = new FastBufferedOutputStream(path, { ...options, bufferSize: 9 });
    return { stream, content: () => fs.readFileSync(path) };
  },
};

describe.each(Object.keys(OUTPUTS))("a %s output stream", (kind) => {
  test.each(["big", "little"])("writes %s-endian values", (byteOrder) => {
    const { stream, content } = OUTPUTS[kind]({ byteOrder });
    withShortTransfers(3, () => {
      for (const [name, value] of TYPED) stream[`write${name}`](value);
      stream.close();
    });
    expect(content()).toEqual(typedBytes(byteOrder));
    expect(() => stream.writeInt(1)).toThrow(/closed/);
  });

  test("writes Java's strings, and signed bytes", () => {
    const { stream, content } = OUTPUTS[kind]({ byteOrder: "little" });
    for (const bad of ["€".repeat(21_846), "a".repeat(2 ** 16)]) expect(() => stream.writeUTF(bad)).toThrow(RangeError);
    expect(() => stream.writeUTF(1)).toThrow(TypeError);
    stream.writeUTF(UTF[0]);
    stream.write(Int8Array.of(1, -2), 1);
    stream.close();
    expect(content().toString("hex")).toBe(`${UTF[1]}fe`);
  });

  test("refuses what a type cannot hold, and writes nothing", () => {
    using stream = OUTPUTS[kind]().stream;
    const bad = { Boolean: 1, Byte: 128, Short: 2 ** 15, Char: -1, Int: 1.5, Long: 2n ** 63n, Float: "1", Double: 1n };
    for (const [name, value] of Object.entries(bad)) expect(() => stream[`write${name}`](value)).toThrow(String(value));
    expect(() => stream.writeLong(1)).toThrow(TypeError);
    expect(() => stream.write(256)).toThrow(RangeError);
    expect(() => stream.write([1])).toThrow(TypeError);
    expect(() => stream.write(Buffer.alloc(2), 1, 2)).toThrow(RangeError);
    expect(stream.length).toBe(0);
  });

  test("can go back and overwrite", () => {
    const { stream, content } = OUTPUTS[kind]();
    stream.write("....");
    stream.write(Buffer.from("-a long run of bytes-"), 1, 19);
    stream.write(33);
    stream.position = 1;
    stream.write("é");
    expect([stream.position, stream.length]).toEqual([3, 24]);
    stream[Symbol.dispose]();
    expect(text(content())).toBe(".é.a long run of bytes!");
  });

  test("becomes a Node stream, which closes it", async () => {
    const { stream, content } = OUTPUTS[kind]();
    await pipeline(Readable.from(["one ", "x".repeat(100)]), stream.toWritable());
    expect(text(content())).toBe(`one ${"x".repeat(100)}`);
    expect(() => stream.write(1)).toThrow(/closed/);
  });
});

test.each([
  [FastByteArrayInputStream, FastByteArrayOutputStream, (out) => out.view(), () => []],
  [FastMultiByteArrayInputStream, FastByteArrayOutputStream, (out) => [out.view()], () => []],
  [FastBufferedInputStream, FastBufferedOutputStream, (out) => out.name, () => [file()]],
])("the fields of a subclass, and freezing, do no harm to $0.name", (Input, Output, sourceOf, argumentsOf) => {
  using out = meddledWith(new Output(...argumentsOf()));
  out.writeInt(7);
  out.writeUTF("x".repeat(100));
  out.flush();
  using input = meddledWith(new Input(sourceOf(out)));
  using cache = meddledWith(new InspectableFileCachedInputStream({ bufferSize: 2 }));
  BinIO.storeInts([input.readInt()], cache);
  expect([cache.readInt(), input.readUTF().length, input.read()]).toEqual([7, 100, -1]);
});

test("a byte array output stream can be trimmed and reused", () => {
  const stream = new FastByteArrayOutputStream({ expected: 100 });
  stream.write("abc");
  stream.trim();
  expect(stream.view().buffer.byteLength).toBe(3);
  stream.reset();
  stream.write("z");
  expect(text(stream.view())).toBe("z");
});

describe("buffered streams", () => {
  test("append, or patch from a start", () => {
    const path = file("abc");
    for (const options of [{ append: true }, { start: 1 }]) {
      using stream = new FastBufferedOutputStream(path, options);
      stream.write("X");
      expect(stream.length).toBe(4);
    }
    expect(fs.readFileSync(path, "utf8")).toBe("aXcX");
  });

  test.runIf(process.platform === "linux")("refuse to patch through a descriptor that appends", () => {
    const path = file("abc");
    const writeAt = (start) => (fd) => {
      using out = new FastBufferedOutputStream(fd, { start });
      out.write("d");
    };
    expect(() => withDescriptor(path, "a", writeAt(0))).toThrow(/opened for appending/);
    withDescriptor(path, "a", writeAt(3));
    expect(text(fs.readFileSync(path))).toBe("abcd");
  });

  test("refuse to write on after a store has replaced their file", () => {
    const path = file();
    const out = new FastBufferedOutputStream(path);
    BinIO.storeInts([1], path);
    out.writeInt(2);
    expect(() => out.close()).toThrow(/was replaced/);
  });

  test("grow by a write past the end, and not by the move alone", () => {
    using stream = new FastBufferedOutputStream(file());
    stream.write("abc");
    stream.position = 10;
    expect(stream.length).toBe(3);
    stream.write("X");
    expect(stream.length).toBe(11);
  });

  test("keep the bytes that a failed flush did not write", () => {
    const path = file();
    using stream = new FastBufferedOutputStream(path);
    stream.write("abcdef");
    let calls = 0;
    const writeSync = (real, fd, bytes, offset, _length, position) => {
      if (calls++ > 0) throw systemError("ENOSPC");
      return real(fd, bytes, offset, 2, position);
    };
    expect(() => withPatchedFs({ writeSync }, () => stream.flush())).toThrow(`ENOSPC: simulated '${path}'`);
    stream.flush();
    expect(fs.readFileSync(path, "utf8")).toBe("abcdef");
  });

  test("see changes to the file after a flush", () => {
    const path = file("aa");
    using stream = new FastBufferedInputStream(path);
    stream.read();
    fs.writeFileSync(path, "bcd");
    stream.flush();
    expect(stream.readLine()).toBe("cd");
  });

  test("use a descriptor in sequence unless given a start, and leave it open", () => {
    withDescriptor(file("0123456789".repeat(5)), "r", (fd) => {
      fs.readSync(fd, Buffer.alloc(2));
      using sequential = new FastBufferedInputStream(fd, { bufferSize: 8 });
      sequential.mark(4);
      sequential.position = 30;
      expect([sequential.read(), sequential.length]).toEqual([0x32, undefined]);
      expect(() => sequential.reset()).toThrow(/option start/);
      using positioned = new FastBufferedInputStream(fd, { start: 47 });
      expect([positioned.length, positioned.readLine()]).toEqual([50, "789"]);
    });
  });

  test("close what they open", () => {
    const path = file("");
    const leaked = descriptorsLeakedBy(() => {
      using _input = new FastBufferedInputStream(path);
      using _output = new FastBufferedOutputStream(path);
      expect(() => new FastBufferedInputStream(path, { bufferSize: 0 })).toThrow(RangeError);
    });
    expect(leaked).toBe(0);
  });
});

describe("streams in memory", () => {
  test.each([FastByteArrayInputStream, FastMultiByteArrayInputStream, InspectableFileCachedInputStream])(
    "$name is made from a Node stream",
    async (Class) => {
      using stream = await Class.fromReadable(Readable.from(inChunks(Buffer.from("0000000100000002", "hex"), 3)));
      expect([stream.length, ...BinIO.loadInts(stream)]).toEqual([8, 1, 2]);
    },
  );

  test("a multi-array stream loads a file, and its copies share the data but not the position", () => {
    expect(new FastMultiByteArrayInputStream(file("a line")).readLine()).toBe("a line");
    const bytes = Buffer.from("abc");
    const stream = new FastMultiByteArrayInputStream([bytes]);
    stream.skip(1);
    const copy = stream.copy();
    bytes.write("X", 2);
    expect([stream.readLine(), copy.readLine()]).toEqual(["bX", "abX"]);
  });

  test("signed bytes are read where they lie", async () => {
    const signed = Int8Array.of(0, 0);
    const cache = new InspectableFileCachedInputStream();
    const streams = [new FastByteArrayInputStream(signed), new FastMultiByteArrayInputStream([signed])];
    signed[0] = -1;
    cache.write(signed);
    streams.push(cache, await FastByteArrayInputStream.fromReadable(Readable.from([signed])));
    expect(streams.map((stream) => stream.readShort())).toEqual([-256, -256, -256, -256]);
  });

  test("a multi-array stream has positions past 4 GiB", () => {
    const slice = new Uint8Array(2 ** 20).fill(1, 0, 2).fill(2, -2);
    const stream = new FastMultiByteArrayInputStream(Array(4100).fill(slice));
    stream.position = 2 ** 32 - 2;
    expect([stream.length, stream.readInt(), stream.position]).toEqual([4100 * 2 ** 20, 0x02020101, 2 ** 32 + 2]);
  });

  test("a stream whose buffer is transferred throws instead of ending", () => {
    const bytes = new Uint8Array(8);
    const stream = new FastByteArrayInputStream(bytes);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    for (const use of [() => stream.read(), () => stream.read(Buffer.alloc(1)), () => stream.readLine()]) {
      expect(use).toThrow(TypeError);
    }
  });

  test("a file cache is inspected, reread, cut and reused, and leaves no file", () => {
    const directory = fs.mkdirSync(file(), { recursive: true });
    const leaked = descriptorsLeakedBy(() => {
      using cache = new InspectableFileCachedInputStream({ bufferSize: 4, directory });
      cache.write("abcdefgh");
      expect([text(cache.view()), cache.readLine()]).toEqual(["abcd", "abcdefgh"]);
      cache.close();
      cache.reopen();
      cache.skip(3);
      cache.mark();
      cache.skip(4);
      cache.truncate(100);
      cache.truncate(6);
      expect([cache.length, cache.position]).toEqual([6, 6]);
      cache.reset();
      expect(cache.position).toBe(3);
      cache.skip(3);
      cache.mark();
      cache.truncate(5);
      cache.reset();
      expect(cache.position).toBe(5);
      cache.write("f");
      cache.reopen();
      cache.write("!");
      expect(cache.readLine()).toBe("abcdef!");
      cache.clear();
      BinIO.storeInts([1, 2, 3], cache);
      expect([...BinIO.loadInts(cache)]).toEqual([1, 2, 3]);
      cache.dispose();
      expect(() => cache.reopen()).toThrow(/disposed/);
    });
    expect([leaked, fs.readdirSync(directory)]).toEqual([0, []]);
  });
});
