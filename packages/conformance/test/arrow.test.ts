import { ByteArrayList } from "@fastutil-ts/bytes";
import { CharArrayList } from "@fastutil-ts/chars";
import { DoubleArrayList } from "@fastutil-ts/doubles";
import { FloatArrayList } from "@fastutil-ts/floats";
import { IntArrayList } from "@fastutil-ts/ints";
import { LongArrayList } from "@fastutil-ts/longs";
import { ShortArrayList } from "@fastutil-ts/shorts";
import { makeVector, Table, tableFromIPC, tableToIPC } from "apache-arrow";
import { describe, expect, test } from "vitest";

describe.each([
  ["Int8", ByteArrayList, Number],
  ["Int16", ShortArrayList, Number],
  ["Uint16", CharArrayList, Number],
  ["Int32", IntArrayList, Number],
  ["Int64", LongArrayList, BigInt],
  ["Float32", FloatArrayList, Number],
  ["Float64", DoubleArrayList, Number],
])("an Arrow vector of %s", (arrowType, List, value) => {
  test("is made from a list without a copy", () => {
    const list = new List([3, 1, 2].map(value), { expected: 100 });
    const vector = makeVector(list.view());
    expect(String(vector.type)).toBe(arrowType);
    expect(vector.data[0].values.buffer).toBe(list.elements().buffer);
    list.sort();
    expect([...vector]).toEqual([1, 2, 3].map(value));
  });

  test("that lies within an IPC message becomes a list without a copy", () => {
    const message = tableToIPC(new Table({ column: makeVector(new List([9, 3, 1, 2].map(value)).toArray()) }));
    const vector = tableFromIPC(message).getChild("column").slice(1);
    const list = List.wrap(vector.toArray());
    expect(list.elements().buffer).toBe(message.buffer);
    list.sort();
    expect([...vector]).toEqual([1, 2, 3].map(value));

    // Growing leaves the message's other bytes alone.
    const before = message.slice();
    list.push(value(4));
    list.set(0, value(7));
    expect([...list]).toEqual([7, 2, 3, 4].map(value));
    expect(message).toEqual(before);
  });
});
