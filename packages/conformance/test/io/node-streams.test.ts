// The calls that read and write Node and web streams: what they wait for, and what they leave behind.

import { createReadStream, createWriteStream } from "node:fs";
import { PassThrough, Transform, Writable } from "node:stream";
import { BinIO, InspectableFileCachedInputStream, NpyIO, TextIO } from "@fastutil-ts/ints/io";
import { describe, expect, test, vi } from "vitest";
import { gather, runNode, scratch, systemError } from "./support.js";

const file = scratch();
const listenersOf = (stream) => stream.eventNames().map((name) => [name, stream.listenerCount(name)]);
const failLater = (_chunk, _encoding, done) => setTimeout(done, 1, systemError("ENOSPC"));

describe.each(Object.entries({ BinIO, TextIO, NpyIO }))("%s", (_name, { writeInts, readInts, loadInts }) => {
  describe.each([true, false])("a write with end: %s", (end) => {
    test.each([
      ["at once", () => new Writable({ write: (_chunk, _encoding, done) => done(systemError("ENOSPC")) })],
      ["later", () => new Writable({ write: failLater })],
      [
        "and closes slowly",
        () => new Writable({ write: failLater, destroy: (error, done) => setTimeout(done, 5, error) }),
      ],
      ["and stays open", () => new Writable({ write: failLater, autoDestroy: false })],
      ["as a transform", () => new Transform({ transform: failLater })],
    ])("rejects if the stream fails %s, and leaves no listener", async (_how, make) => {
      for (const length of [1, 200_000]) {
        const stream = make();
        const before = listenersOf(stream);
        await expect(writeInts(new Int32Array(length), stream, { end })).rejects.toThrow("ENOSPC");
        expect(listenersOf(stream)).toEqual(before);
      }
    });

    test("rejects on a stream that is ended or destroyed, before or meanwhile", async () => {
      const finished = createWriteStream(file());
      await writeInts([1], finished);
      for (const stream of [finished, new PassThrough().end(), new PassThrough().destroy()]) {
        for (const values of [[], [1]])
          await expect(writeInts(values, stream, { end })).rejects.toThrow(/ended or destroyed/);
      }
      const stalled = new Writable({ write: () => stalled.destroy() });
      await expect(writeInts([1], stalled, { end })).rejects.toThrow(/Premature close/);
    });

    test("that is refused lets go of the streams that it would have ended or read", async () => {
      for (const [values, options] of [[[0.5]], [5], [[1], { cuont: 1 }], [[1], { skip: -1 }]]) {
        const stream = new PassThrough();
        const abort = vi.fn();
        const web = new WritableStream({ abort });
        for (const each of [stream, web]) await expect(writeInts(values, each, { ...options, end })).rejects.toThrow();
        expect([stream.destroyed, abort.mock.calls.length > 0]).toEqual([end, end]);
      }
      const source = createReadStream(file(""));
      await expect(writeInts(readInts(source), new PassThrough(), { cuont: 1, end })).rejects.toThrow(/cuont/);
      expect(source.destroyed).toBe(true);
    });
  });

  test("a write that leaves its stream open waits for the bytes, unless the caller holds them up", async () => {
    const path = file();
    const stream = createWriteStream(path);
    await writeInts([1, 2], stream, { end: false });
    expect([[...loadInts(path)], stream.writableEnded, listenersOf(stream)]).toEqual([[1, 2], false, []]);
    stream.cork();
    await writeInts([3], stream, { end: false });
    stream.destroy().on("error", () => {});
    const unread = new PassThrough({ readableHighWaterMark: 1 });
    await writeInts([1, 2], unread, { end: false });
    expect([...loadInts(unread.read())]).toEqual([1, 2]);
  });

  test("a read that is refused, wants nothing or is closed unread lets go of its stream, and does not wait", async () => {
    const idle = Array.from({ length: 3 }, () => new PassThrough());
    const cancel = vi.fn();
    await expect(gather(readInts(idle[0], { cuont: 1 }))).rejects.toThrow(/cuont/);
    expect(await gather(readInts(idle[1], { count: 0 }))).toEqual([]);
    await readInts(idle[2]).return();
    await gather(readInts(new ReadableStream({ cancel }), { count: 0 }));
    expect([...idle.map((stream) => stream.destroyed), cancel.mock.calls.length]).toEqual([true, true, true, 1]);
  });
});

test("a cache that refuses its options lets go of its stream", async () => {
  const stream = createReadStream(file());
  await expect(InspectableFileCachedInputStream.fromReadable(stream, { bufferSize: -1 })).rejects.toThrow(RangeError);
  expect(stream.destroyed).toBe(true);
});

test("the standard streams are never ended", () => {
  const { stdout, stderr } = runNode(`
    await TextIO.writeInts([1], process.stdout);
    await TextIO.writeInts([2], process.stderr, { end: true });
    await TextIO.writeInts([0.5], process.stdout).catch(() => {});
    console.log("out");
    console.error("err");`);
  expect([stdout, stderr]).toEqual(["1\nout\n", "2\nerr\n"]);
});
