// Each reader is given damaged input, and must refuse it in its own way or give a result that holds up.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { FormatError } from "@fastutil-ts/runtime/io";
import type { Draw } from "../draw.js";
import type { Dynamic } from "../element-type.js";
import type { Subject } from "../family.js";
import { drawContents, write } from "../fixtures.js";
import { written } from "../written.js";
import { mutateBytes, mutateValue } from "./mutate.js";

export const TEXT_TYPES = ["Booleans", "Bytes", "Shorts", "Chars", "Ints", "Longs", "Floats", "Doubles"];
export const TEXT_LINES = [
  "0",
  "1",
  "-12",
  "127",
  "+5",
  "7.0",
  "1e3",
  '"42"',
  "0.1",
  "-0.0",
  "true",
  "9223372036854775807",
];

/** The lengths of a snapshot's signature and version, and of a frame's length or checksum. */
const [PREAMBLE, WORD] = [12, 4];

export const ioOf = (type: string): Promise<Dynamic> => import(`@fastutil-ts/${type.toLowerCase()}/io`);

/** The result of `read`, or `undefined` if it throws what `isRefusal` allows. */
export function unlessRefused<T>(read: () => T, isRefusal: (error: Dynamic) => boolean): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return undefined;
  }
}

export const isFormatError = (error: unknown): boolean => error instanceof FormatError;

/** What loads must survive a round trip, and a plain number must load as itself. */
export async function fuzzText(draw: Draw): Promise<void> {
  const type = draw.pick(TEXT_TYPES);
  const { TextIO } = await ioOf(type);
  const lines = Array.from({ length: 1 + draw.int(3) }, () => draw.pick(TEXT_LINES));
  const text = Buffer.from(
    draw.pick(["", "\ufeff"]) + lines.join(draw.pick(["\n", "\r\n", "\r"])),
    draw.pick(["utf8", "utf8", "utf16le"] as const),
  );
  const bytes = mutateBytes(text, draw);
  const values = unlessRefused(() => TextIO[`load${type}`](bytes), isFormatError);
  if (values === undefined) return;
  assert.deepEqual(TextIO[`load${type}`](written((out) => TextIO[`store${type}`](values, out))), values);
  const plain = bytes
    .toString("latin1")
    .split(/[\r\n]+/)
    .filter(Boolean);
  if (type === "Booleans" || !plain.every((line) => /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(line))) return;
  const round = type === "Floats" ? Math.fround : Number;
  assert.deepEqual(
    Array.from(values, (value) => Number(value) + 0),
    plain.map((line) => round(Number(line)) + 0),
  );
}

/** A snapshot with this payload and true checksums, so that damage reaches the code behind them. */
function reseal(snapshot: Buffer, payload: Buffer): Buffer {
  const parts = [snapshot.subarray(0, PREAMBLE)];
  let checksum = crc32(parts[0]!);
  for (const content of [payload, Buffer.alloc(0)]) {
    const frame = Buffer.concat([Buffer.alloc(WORD), content, Buffer.alloc(WORD)]);
    frame.writeUInt32LE(content.length);
    checksum = crc32(frame.subarray(0, -WORD), checksum);
    frame.writeUInt32LE(checksum, frame.length - WORD);
    parts.push(frame);
  }
  return Buffer.concat(parts);
}

function mutatePayload(payload: Buffer, draw: Draw): Buffer {
  if (draw.oneIn(2)) return mutateBytes(payload, draw);
  const end = 8 + payload.readUInt32LE();
  const header = mutateValue(JSON.parse(payload.toString("utf8", 8, end)), draw);
  const json = Buffer.from(JSON.stringify(header, (_, value) => (typeof value === "bigint" ? 1e300 : value)) ?? "");
  const length = Buffer.alloc(8);
  length.writeUInt32LE(json.length);
  return Buffer.concat([length, json, payload.subarray(end)]);
}

/** Plain damage must be refused. Damage behind true checksums may load, as a sound collection. */
export async function fuzzSnapshot(draw: Draw, subjects: readonly Subject[]): Promise<void> {
  const { BinIO } = await ioOf("Ints");
  const subject = draw.pick(subjects.filter(({ family, name }) => !family.options && !name.startsWith("Abstract")));
  const collection = subject.create(drawContents(subject, draw));
  const isUnstorable = (error: Dynamic): boolean => error instanceof TypeError && /codec/i.test(error.message);
  const snapshot = unlessRefused(() => written((out) => BinIO.storeObject(collection, out)), isUnstorable);
  if (snapshot === undefined) return;
  const damaged = mutateBytes(snapshot, draw);
  if (!damaged.subarray(0, snapshot.length).equals(snapshot)) {
    assert.throws(() => BinIO.loadObject(damaged, subject.Class), FormatError);
  }
  // A header may ask for what only the caller has, and a user's codec or strategy may refuse a forged value.
  const forged = reseal(snapshot, mutatePayload(snapshot.subarray(PREAMBLE + WORD, -3 * WORD), draw));
  const isRefusal = (error: Dynamic): boolean =>
    isFormatError(error) || /pass it again|its codec encodes|user-types/.test(error.stack);
  const loaded = unlessRefused(() => BinIO.loadObject(forged, subject.Class), isRefusal);
  if (loaded !== undefined) assert.equal(Array.from(loaded).length, loaded.size);
}

/** A message must be refused with a `TypeError`, or give a collection on which every call ends. */
export function fuzzMessage(draw: Draw, subjects: readonly Subject[]): void {
  const subject = draw.pick(subjects.filter(({ Class }) => "receive" in Class));
  const collection = subject.create(drawContents(subject, draw));
  const message = mutateValue(draw.oneIn(2) ? collection.share() : collection.transfer().message, draw);
  const isRefusal = (error: Dynamic): boolean => error instanceof TypeError && /message/.test(error.message);
  const received = unlessRefused(() => subject.Class.receive(message), isRefusal);
  for (let step = 0; received !== undefined && step < 60; step++) {
    const key = draw.element(subject.key);
    const calls = [
      () => (received.has ?? received.includes).call(received, key),
      () => write(subject, received, key),
      () => received.delete(key),
      () => Array.from(received),
      () => received.clone().trim(),
    ];
    // The entries cannot be checked in constant time, so a call may fail; it must not hang or exhaust memory.
    unlessRefused(draw.pick(calls), (error) => !/call stack/.test(error.message));
  }
}

const CONFIG = {
  outDir: "out",
  types: {
    Id: { storage: "uint32", type: { from: "ids", name: "Id" } },
    Day: { storage: "int32", codec: { from: "days", name: "codec" } },
    Point: { fields: { x: "int32", y: "float64" } },
    Money: { strategy: { from: "money", name: "strategy" } },
  },
  classes: ["PointSet", "Id2DayMap"],
};

/** A config file must load and resolve, or give a `GeneratorError`, and nothing may be written. */
export async function fuzzConfig(draw: Draw): Promise<void> {
  const module = (name: string): Promise<Dynamic> =>
    import(new URL(`../../../../generator/dist/${name}.js`, import.meta.url).href);
  const [{ loadConfig }, { generate, GeneratorError }] = await Promise.all([module("config/load"), module("index")]);
  const root = mkdtempSync(join(tmpdir(), "fastutil-fuzz-"));
  try {
    const json = (value: unknown): Buffer =>
      Buffer.from(JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? 1 : inner)) ?? "");
    writeFileSync(
      join(root, "c.json"),
      draw.oneIn(2) ? mutateBytes(json(CONFIG), draw) : json(mutateValue(CONFIG, draw)),
    );
    const config = await loadConfig(join(root, "c.json"));
    // Making every class of a wildcard takes too long for a fuzzer.
    if (!config.classes.join().includes("*")) await generate(config, { root, check: true });
  } catch (error) {
    if (!(error instanceof GeneratorError)) throw error;
  } finally {
    assert.deepEqual(readdirSync(root), ["c.json"]);
    rmSync(root, { recursive: true });
  }
}
