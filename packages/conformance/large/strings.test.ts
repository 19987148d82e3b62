import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

/** Runs a program in a process whose JavaScript heap is limited to 128 MiB, and gives what it prints as JSON. */
function runInSmallHeap(program) {
  const input = `import * as strings from "@fastutil-ts/strings";\n${program}`;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--max-old-space-size=128", "--input-type=module"], { input, cwd }),
  );
}

test.each(["String2IntOpenHashMap", "String2IntLinkedOpenHashMap"])("%s holds 30M keys in a 128 MiB heap", (name) => {
  const result = runInSmallHeap(`
    const map = new strings.${name}();
    for (let i = 0; i < 30e6; i++) map.set("key" + i, i);
    let [found, listed] = [0, 0];
    for (let i = 0; i < 31e6; i++) if (map.get("key" + i) === (i < 30e6 ? i : undefined)) found++;
    map.forEach((value, key) => { if (key === "key" + value) listed++; });
    console.log(JSON.stringify({ size: map.size, found, listed, bytes: map.memoryUsage() }));`);
  expect(result).toMatchObject({ size: 30e6, found: 31e6, listed: 30e6 });
  // A linked entry takes 8 bytes more.
  expect(result.bytes / 30e6).toBeLessThan(name.includes("Linked") ? 80 : 70);
});

test("a set is refused keys past 4,032 MiB, loses none, and takes more after a deletion", () => {
  const result = runInSmallHeap(`
    const set = new strings.StringOpenHashSet();
    // With its end mark, each key takes 16 MiB.
    const bytes = Buffer.alloc(2 ** 24 - 1, "x");
    const keyOf = (i) => (bytes.write(String(i).padStart(3)), bytes);
    let message;
    try {
      for (let i = 0; i < 300; i++) set.addUtf8(keyOf(i));
    } catch (error) {
      message = String(error);
    }
    const { size } = set;
    set.deleteUtf8(keyOf(0));
    set.addUtf8(keyOf(999));
    let found = 0;
    for (let i = 1; i < size; i++) found += set.hasUtf8(keyOf(i));
    console.log(JSON.stringify({ message, size, found, added: set.hasUtf8(keyOf(999)) }));`);
  expect(result).toEqual({
    message: "RangeError: Cannot hold 4244635648 bytes of keys: the limit is 4227858432",
    size: 252,
    found: 251,
    added: true,
  });
});
