import { createHash } from "node:crypto";
import { constants, crc32, deflateRawSync, gzipSync } from "node:zlib";
import { NpyIO as ByteIO } from "@fastutil-ts/bytes/io";
import { IntArrayList } from "@fastutil-ts/ints";
import { BinIO, FastBufferedInputStream, NpyIO, TextIO } from "@fastutil-ts/ints/io";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../src/assertions.js";
import {
  descriptorsLeakedBy,
  gather,
  inChunks,
  scratch,
  withDescriptor,
  withShortTransfers,
  written,
} from "./support.js";

const file = scratch();
const noise = (length) => createHash("shake256", { outputLength: length }).digest();
const VALUES = Array.from({ length: 300 }, (_, i) => (i * i) % 1009);
const TEXT = `${VALUES.join("\n")}\n`;
const PACKED = gzipSync(TEXT);
const MEBIBYTE_OF_ZEROS = gzipSync("0\n".repeat(2 ** 19));

/** A member whose body is these bits, in the order in which they are read, and then zeros. */
function packedBits(...fields) {
  const body = Buffer.alloc(400);
  for (const [at, bit] of [...fields.join("")].entries()) body[at >> 3] |= bit << (at & 7);
  return Buffer.concat([PACKED.subarray(0, 10), body]);
}

/** The start of a last block with codes of its own, up to the lengths of four codes for lengths. */
const OWN_CODES = ["1", "01", "00000", "00000", "0000"];

describe("what zlib packs is unpacked", () => {
  // Between them: stored blocks, codes of every length, the longest and the nearest matches, and the farthest.
  const content = Buffer.concat([
    noise(70_000),
    noise(200_000).map((byte, i, all) => Math.clz32((byte << 24) | (all[i + 1] << 16) | 1)),
    Buffer.alloc(300_000, "abc"),
    Buffer.alloc(300_000, noise(32_500)),
    Buffer.from(TEXT.repeat(20)),
  ]);
  const npy = written((out) => ByteIO.storeBytes(new Int8Array(content), out));

  test.each([
    { level: 0 },
    { level: 1 },
    { level: 9, memLevel: 9 },
    { memLevel: 1 },
    { strategy: constants.Z_FIXED },
    { strategy: constants.Z_HUFFMAN_ONLY },
    { strategy: constants.Z_RLE },
  ])("under %j", async (options) => {
    const packed = gzipSync(npy, options);
    const chunks = [];
    for await (const chunk of ByteIO.readBytes(inChunks(packed, 997))) chunks.push(new Uint8Array(chunk.buffer));
    expect(content.equals(new Uint8Array(ByteIO.loadBytes(packed).buffer))).toBe(true);
    expect(content.equals(Buffer.concat(chunks))).toBe(true);
  });
});

describe("a gzipped source", () => {
  test.each([
    ["TextIO", TextIO, PACKED],
    ["NpyIO", NpyIO, gzipSync(written((out) => NpyIO.storeInts(VALUES, out)))],
  ])("is known to every call of %s by its first bytes", async (_name, io, packed) => {
    const path = file(packed);
    const into = new Int32Array(VALUES.length);
    using stream = new FastBufferedInputStream(path);
    io.loadIntsInto(path, into);
    const results = [
      into,
      io.loadInts(stream),
      io.loadIntsBig(packed)[0],
      io.asIntIterable(path),
      withDescriptor(path, "r", (fd) => withShortTransfers(1, () => io.loadInts(fd))),
      await gather(io.readInts(inChunks(packed, 1))),
    ];
    for (const result of results) expect([...result]).toEqual(VALUES);
    expect([...io.loadInts(path, { skip: 200, count: 3 })]).toEqual(VALUES.slice(200, 203));
  });

  test("may hold a table, in any encoding", () => {
    const loaded = TextIO.loadIntColumns(gzipSync(Buffer.from("\ufeff# x y\n1\t2\n3\t4\n", "utf16le")));
    expect(loaded).toEqual([Int32Array.of(1, 3), Int32Array.of(2, 4)]);
  });

  test("may have several members, every field of the header, and padding", async () => {
    const header = Buffer.from("\x1f\x8b\x08\x1e\0\0\0\0\0\x03\x02\0\0\0name\0comment\0", "latin1");
    const checks = Buffer.alloc(10);
    checks.writeUInt16LE(crc32(header) & 0xffff);
    checks.writeUInt32LE(crc32("3\n"), 2);
    checks.writeUInt32LE(2, 6);
    const member = [header, checks.subarray(0, 2), deflateRawSync("3\n"), checks.subarray(2)];
    const packed = Buffer.concat([gzipSync("1\n2"), gzipSync(""), ...member, Buffer.alloc(9)]);
    expect([...TextIO.loadInts(packed)]).toEqual([1, 23]);
    expect(await gather(TextIO.readInts(inChunks(packed, 1)))).toEqual([1, 23]);
  });

  test("is looped over in bounded memory", () => {
    const path = file(Buffer.concat(Array(16).fill(MEBIBYTE_OF_ZEROS)));
    const before = process.memoryUsage().arrayBuffers;
    const onProgress = () => expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 22);
    let count = 0;
    for (const _ of TextIO.asIntIterable(path, { skip: 2 ** 23 - 3, onProgress })) count++;
    expect(count).toBe(3);
  });

  test("is refused as soon as it unpacks to more than the limit", () => {
    expect(TextIO.loadInts(PACKED, { maxUnpackedBytes: TEXT.length })).toHaveLength(VALUES.length);
    expect(() => TextIO.loadIntColumns(PACKED, { maxUnpackedBytes: TEXT.length - 1 })).toThrow(/maxUnpackedBytes/);
    const bomb = Buffer.concat(Array(2000).fill(MEBIBYTE_OF_ZEROS));
    const error = thrownBy(() => [...TextIO.asIntIterable(bomb, { maxUnpackedBytes: 1e5 })]);
    expect([error.name, error.offset < MEBIBYTE_OF_ZEROS.length]).toEqual(["FormatError", true]);
  });
});

describe("damage is a FormatError with the place", () => {
  test("at every length short of the whole", () => {
    for (let length = 2; length < PACKED.length; length++) {
      const error = thrownBy(() => TextIO.loadInts(PACKED.subarray(0, length)));
      expect(error.message).toBe(`<bytes>, byte ${length}: the gzip stream is cut short`);
    }
  });

  test("for every flipped bit that changes the values", () => {
    const outcomes = new Set();
    for (let bit = 0; bit < 8 * PACKED.length; bit += bit < 800 ? 1 : 7) {
      try {
        outcomes.add(TextIO.loadInts(PACKED.with(bit >> 3, PACKED[bit >> 3] ^ (1 << (bit & 7)))).join());
      } catch (error) {
        outcomes.add(`${error.name} at a ${typeof (error.offset ?? error.line)}`);
      }
    }
    expect(outcomes).toEqual(new Set([VALUES.join(), "FormatError at a number"]));
  });

  test.each([
    [PACKED.with(-5, PACKED.at(-5) ^ 1), /checksum does not match/],
    [PACKED.with(-1, 1), /length does not match/],
    [Buffer.concat([PACKED, Buffer.from("7\n")]), /other data follows/],
    [packedBits(...OWN_CODES, "000", "100", "100", "100"), /header of a block/],
    [packedBits(...OWN_CODES, "100", "100", "000", "000", "0"), /header of a block/],
    [packedBits("1", "11"), /header of a block/],
    [packedBits("1", "00", "00000", "1"), /header of a block/],
    [packedBits("1", "10", "11000110"), /stands for nothing/],
    [Buffer.concat([PACKED.subarray(0, 10).with(3, 8), Buffer.alloc(2 ** 18, "n")]), /header is over 131072 bytes/],
  ])("that names the cause, and closes the file (%#)", (bytes, message) => {
    expect(descriptorsLeakedBy(() => expect(() => TextIO.loadInts(file(bytes))).toThrow(message))).toBe(0);
  });

  test("also when the array that is loaded into is full before the checksum comes", () => {
    const packed = gzipSync(written((out) => NpyIO.storeInts([1, 2], out)));
    expect(() => NpyIO.loadIntsInto(packed.with(-5, packed.at(-5) ^ 1), new Int32Array(2))).toThrow(/checksum/);
  });
});

test("a file of another kind is named for what it is", () => {
  const npy = written((out) => NpyIO.storeInts([1], out));
  for (const bytes of [npy, gzipSync(npy)])
    expect(() => TextIO.loadInts(bytes)).toThrow(/\.npy file; read it with NpyIO/);
  expect(() => TextIO.loadInts(written((out) => BinIO.storeObject(IntArrayList.of(1), out)))).toThrow(/loadObject/);
  expect(() => NpyIO.loadInts(Buffer.from("PK\x03\x04\x14\0\0\0\0"))).toThrow(/zip archive, as \.npz/);
  expect(() => BinIO.loadObject(PACKED, IntArrayList)).toThrow(/compressed with gzip/);
  expect([...BinIO.loadInts(PACKED, { count: 1 })]).toEqual([0x1f8b0800]);
});
