import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeEach, describe, expect, it } from "vitest";
import { parseWorkload } from "../dist/workload/config.js";
import { writeWorkload } from "../dist/workload/write.js";
import { bods, scratch } from "./command.js";
import { sortedness } from "./sortedness.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const GLOBAL = "[global]\ndomain = 5000\n";
const NAME = "createdata_N1000_K10_L5_S1_a1_b1_P0";

function partition(fields = {}) {
  const all = { number_of_entries: 1000, K: 10, L: 5, output_file: '"out"', ...fields };
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : `${name} = ${value}\n`));
  return `[[partition]]\n${lines.join("")}`;
}

describe("workload files", () => {
  let directory = "";
  beforeEach(() => {
    directory = scratch();
  });
  const write = async (text) => writeWorkload(parseWorkload(Buffer.from(text)), directory);
  const command = (...args) => bods(directory, ["generate", ...args]);

  it("runs the example through the command, each partition with its own K and L", async () => {
    expect((await command(path("../workloads/example.toml"))).stdout).toContain("Wrote 15000 keys");
    const lines = readFileSync(join(directory, "artifacts/near-sorted.txt"), "utf8").trimEnd().split("\n");
    expect(lines.filter((line) => /^\d+,[a-zA-Z0-9]{4}$/.test(line))).toHaveLength(15_000);
    const keys = lines.map((line) => Number.parseInt(line, 10));
    expect(sortedness(keys.slice(0, 10_000))).toMatchObject({ moved: 500, furthest: 250 });
    expect(sortedness(keys.slice(10_000).reverse())).toMatchObject({ moved: 1000, furthest: 50 });
  });

  it("writes the same keys as text and as little-endian ints, replacing older files", async () => {
    writeFileSync(join(directory, "out"), "old\n".repeat(5000));
    await write(GLOBAL + partition() + partition({ is_binary: true, output_file: '"out.bin"' }));
    const bytes = readFileSync(join(directory, "out.bin"));
    const keys = Array.from({ length: bytes.length / 4 }, (_, i) => bytes.readInt32LE(4 * i));
    expect(readFileSync(join(directory, "out"), "utf8")).toBe(`${keys.join("\n")}\n`);
    expect(sortedness(keys)).toMatchObject({ moved: 100, furthest: 50 });
  });

  it("writes the same payloads for the same seed, in every release", async () => {
    await write(GLOBAL + partition({ number_of_entries: 4, K: 50, L: 50, payload: 5 }));
    expect(readFileSync(join(directory, "out"), "utf8")).toBe("0,eZZkO\n3,pYBwP\n2,L3Hxo\n1,QR829\n");
  });

  it.each([
    ["", { output_file: undefined }, NAME],
    ['output_dir = "data"', { output_file: undefined }, join("data", NAME)],
    ['output_dir = "data"', {}, "out"],
    ['output_dir = "data"\nauto_output_filename = true', {}, join("data", NAME)],
    ['output_dir = "data"', { auto_output_filename: true }, join("data", NAME)],
    ["auto_output_filename = true", { auto_output_filename: false }, "out"],
  ])("names the output, given %j and %o", async (global, fields, file) => {
    const written = await write(`${GLOBAL}${global}\n${partition(fields)}`);
    expect(written).toEqual([{ file: join(directory, file), count: 1000, repeats: 0 }]);
    expect(readFileSync(written[0].file, "utf8").split("\n")).toHaveLength(1001);
  });

  it("takes -F and -P, and warns of partitions that overlap", async () => {
    writeFileSync(
      join(directory, "args.toml"),
      GLOBAL + [0, 1000, 1570].map((start_index) => partition({ start_index })).join(""),
    );
    expect(await command("-P", "2", "-F", "args.toml")).toEqual({
      status: 0,
      stdout: "Wrote 2000 keys to out\n",
      stderr: "",
    });
    expect(await command("-F", "args.toml")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("out has 430 repeated keys"),
    });
    expect(await command("-P", "4", "args.toml")).toMatchObject({
      status: 1,
      stderr: "args.toml: -P is 4, but the file has 3 partitions\n",
    });
  });

  it("reads files as Windows saves them", () => {
    const text = GLOBAL + partition();
    const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
    for (const bytes of [
      Buffer.from(windows),
      Buffer.from(windows, "utf16le"),
      Buffer.from(windows, "utf16le").swap16(),
    ]) {
      expect(parseWorkload(bytes)).toEqual(parseWorkload(Buffer.from(text)));
    }
    expect(() => parseWorkload(Buffer.from(`title = "é"\n${text}`, "latin1"))).toThrow("save it as UTF-8");
  });

  it.each([
    [{ K: undefined }, "K in partition 2 is missing"],
    [{ K: 120 }, "K in partition 2 must be a number from 0 to 100, but is 120"],
    [{ L: '"5%"' }, 'L in partition 2 must be a number, but is "5%"'],
    [{ k: 5 }, "k in partition 2 is not a known field"],
    [{ is_fixed: 1 }, "is_fixed in partition 2 must be true or false, but is 1"],
    [{ window_size: 0 }, "window_size in partition 2 must be an integer from 1"],
    [{ number_of_entries: -1 }, "number_of_entries in partition 2 must be an integer from 0"],
    [{ number_of_entries: 1e9 }, "number_of_entries in partition 2 takes the keys to 999999999, past the domain"],
    [{ window_size: 50, is_fixed: false }, "past the domain of 5000"],
    [{ start_index: 6000 }, "start_index in partition 2 is past the domain"],
    [{ payload: -1 }, "payload in partition 2 must be at least 0, but is -1"],
    [{ payload: 4, is_binary: true }, "payload in partition 2 must be 0"],
    [{ is_binary: true }, "is_binary in partition 2 differs from partition 1"],
    [{ output_file: '""' }, "output_file in partition 2 is empty"],
    [{ output_file: undefined, auto_output_filename: false }, "output_file in partition 2 is missing"],
    [{ K: "1,5" }, "line 10, column"],
  ])("names the fault in %o and writes nothing", async (fields, message) => {
    await expect(write(GLOBAL + partition() + partition(fields))).rejects.toThrow(message);
    expect(readdirSync(directory)).toEqual([]);
  });

  it("names characters that cannot be seen", async () => {
    await expect(write(GLOBAL.replace(" =", "\u00a0="))).rejects.toThrow(/^line 2, column 7: .*U\+00A0/);
    await expect(write(GLOBAL.replaceAll("\n", "\r"))).rejects.toThrow("lone carriage return");
  });

  it("names missing tables", async () => {
    await expect(write("")).rejects.toThrow("global is missing\npartition is missing");
    await expect(write(`[global]\n${partition()}`)).rejects.toThrow("domain in [global] is missing");
    await expect(write(`${GLOBAL}[partition]`)).rejects.toThrow("partition must be written as [[partition]] tables");
  });

  it("leaves no draft behind when the output cannot be written", async () => {
    mkdirSync(join(directory, "out"));
    await expect(write(GLOBAL + partition())).rejects.toThrow("output_file in partition 1 cannot be written");
    expect(readdirSync(directory)).toEqual(["out"]);
  });

  it("will not overwrite its own input, and fails without a stack trace", async () => {
    writeFileSync(join(directory, "out"), GLOBAL + partition());
    expect(await command("out")).toMatchObject({
      status: 1,
      stderr: "out: output_file in partition 1 names a workload file\n",
    });
  });
});
