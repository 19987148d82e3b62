// The shortest program that uses a map: nearly all of its time is the import.
import { entryOf, type Program } from "./program.js";

export default {
  input: (size) => size,
  async run(size, variant) {
    const entry = variant === "ours" ? entryOf("Int2IntOpenHashMap", "@fastutil-ts/ints") : "@fastutil-ts/ints";
    const { Int2IntOpenHashMap } = await import(entry);
    return new Int2IntOpenHashMap([[1, size]]).get(1);
  },
  answer: (value) => value,
} satisfies Program<number, number>;
