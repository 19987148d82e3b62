import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { FastBufferedInputStream, FastByteArrayOutputStream } from "@fastutil-ts/ints/io";
import { beforeAll, expect, test } from "vitest";
import { assertArray } from "../../src/assertions.js";
import { runJava } from "../../src/java.js";
import { describeWithJava } from "../support/java-suite.js";
import { callsOf, PRIMITIVES, scratch, valuesOf } from "./support.js";

// Java has no unsigned types.
const SIGNED = PRIMITIVES.filter((name) => !name.startsWith("U"));
const file = scratch();
const binary = await callsOf("BinIO", SIGNED);
const text = await callsOf("TextIO", SIGNED);
const noise = new Uint8Array(createHash("shake256", { outputLength: 4000 }).digest()).buffer;
/** Java writes this float as a text that rounds to its neighbour if it is read through a double. */
const [NEAR_TIE] = new Float32Array(Uint32Array.of(0x15ae43fd).buffer);

function job(calls, format) {
  const { name, type } = calls;
  const random = name === "Boolean" ? [] : new type.array(noise);
  const values = [...valuesOf(type, 20), ...random, ...(name === "Float" ? [NEAR_TIE] : [])];
  const options = format === "text" ? {} : { byteOrder: format };
  return { ...calls, format, options, values, ours: file(), theirs: file() };
}

// fastutil has no byte order for one-byte types, and no text form for chars.
const jobs = [
  ...binary.map((calls) => job(calls, "big")),
  ...binary.filter(({ type }) => type.array.BYTES_PER_ELEMENT > 1).map((calls) => job(calls, "little")),
  ...text.filter(({ name }) => name !== "Char").map((calls) => job(calls, "text")),
];

function asJavaShows(name, value) {
  if (Number.isNaN(value)) return "NaN";
  if (name === "Float") return new Int32Array(Float32Array.of(value).buffer)[0];
  return name === "Double" ? new BigInt64Array(Float64Array.of(value).buffer)[0] : value;
}

describeWithJava("files pass to and from Java's fastutil", () => {
  let seen: string[];

  beforeAll(() => {
    for (const { store, values, ours, options } of jobs) store(values, ours, options);
    const input = jobs.map(({ name, format, ours, theirs }) => `${name}\t${format}\t${ours}\t${theirs}\n`).join("");
    seen = runJava(new URL("../../java/CopyFiles.java", import.meta.url), { input }).split(/\r?\n/);
  });

  test("strings, with every code unit", () => {
    const units = Array.from({ length: 2 ** 16 }, (_, unit) => String.fromCharCode(unit));
    const strings = [
      [],
      Array(65_535).fill("a"),
      ...[0, 1, 2, 3].map((part) => units.slice(part << 14, (part + 1) << 14)),
    ];
    const out = new FastByteArrayOutputStream();
    out.writeShort(strings.length);
    for (const each of strings) out.writeUTF(each.join(""));
    const theirs = file();
    runJava(new URL("../../java/CopyStrings.java", import.meta.url), { args: [file(out.view()), theirs] });
    using input = new FastBufferedInputStream(theirs);
    expect(strings.map((each) => input.readUTF() === each.toReversed().join(""))).toEqual(strings.map(() => true));
  });

  test.each(jobs)("$name, $format", (each) => {
    const { name, type, format, values, load, ours, theirs, options } = each;
    expect(seen[jobs.indexOf(each)]).toBe(values.map((value) => asJavaShows(name, value)).join(" "));
    assertArray(type, load(theirs, options), values);
    // Java may change the bits of a NaN.
    if (format !== "text" && !values.includes(NaN)) expect(readFileSync(theirs).equals(readFileSync(ours))).toBe(true);
  });
});
