import { execFileSync } from "node:child_process";
import { maxFillFor, slotsFor } from "@fastutil-ts/runtime/support";
import { expect, test } from "vitest";
import { hashKeyed } from "../../runtime/dist/entry-hash/strings/hashes.js";
import { loadSubjects } from "../src/subjects.js";

test("a table is always large enough, at each power of two and its neighbours up to the largest", () => {
  for (const loadFactor of [0.25, 0.75, 0.99]) {
    for (let slots = 4; slots <= 2 ** 30; slots *= 2) {
      const full = Math.min(Math.ceil(loadFactor * slots), slots - 1);
      expect(maxFillFor(slots, loadFactor)).toBe(full);
      expect(slotsFor(full - 1, loadFactor, 2 ** 30)).toBeLessThanOrEqual(slots);
      expect(maxFillFor(slotsFor(full, loadFactor, 2 ** 30), loadFactor)).toBe(full);
      if (slots < 2 ** 30) expect(slotsFor(full + 1, loadFactor, 2 ** 30)).toBe(2 * slots);
      else expect(() => slotsFor(full + 1, loadFactor, 2 ** 30)).toThrow(`${full}`);
    }
  }
});

test("the same operations give the same order in another process", async () => {
  const subjects = (await loadSubjects("set")).filter(
    ({ key, family, variant }) => key.typeScript && !family.options && !variant,
  );
  // Copying in slot order makes a table change its seed, which must not bring chance in.
  const program = `
    const small = (index) => index % 128;
    for (const [module, name, type] of ${JSON.stringify(subjects.map(({ module, name, key }) => [module, name, key.name]))}) {
      const Class = (await import(module))[name];
      const toKey = { Boolean, Long: BigInt, Ulong: BigInt, String, Byte: small, Ubyte: small, ByteString: (index) => Buffer.from(String(index)) }[type] ?? Number;
      const [set, copy] = [new Class(), new Class()];
      for (let index = 0; index < 3000; index++) set.add(toKey(index * 7));
      for (const key of set) copy.add(key);
      for (let index = 0; index < 2900; index++) copy.delete(toKey(index * 7));
      console.log(name, String(copy));
    }`;
  const run = () => execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" });
  const first = run();
  expect(first.split("\n")).toHaveLength(subjects.length + 1);
  expect(run()).toBe(first);
});

// The test vectors of Linux's siphash_kunit.c, in which the key and the message are the bytes 0, 1, 2 and so on.
test.each([
  [0, 0x5814c896],
  [4, 0x7e059ea6],
  [8, 0x577999b1],
  [12, 0x6b28096c],
  [32, 0xbc6dda8d],
])("the keyed hash of %i bytes is HalfSipHash-1-3", (length, expected) => {
  const words = new Int32Array(Uint8Array.from({ length: 36 }, (_, i) => i - 4).buffer);
  expect(hashKeyed(words, 1, length / 4, words.slice(1, 3)) >>> 0).toBe(expected);
});
