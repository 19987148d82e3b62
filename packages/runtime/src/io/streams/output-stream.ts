/// <reference lib="esnext.disposable" preserve="true" />
import { Writable } from "node:stream";
import { describe } from "../../core/errors.js";
import { KIND, type Kind } from "../../core/kinds.js";
import { type Bytes, byteRange, checkFlag, checkInteger } from "../checks.js";
import type { NodeWritable } from "../node-types.js";
import type { ByteBuffer } from "./byte-buffer.js";
import { encodeModifiedUtf8 } from "./modified-utf8.js";

/** Adapts a synchronous writer to a Node stream; `finish` runs when that ends or is destroyed. */
export function writableOver(target: { write(bytes: Uint8Array): void }, finish: () => void): NodeWritable {
  const attempt = (action: () => void): Error | null => {
    try {
      action();
      return null;
    } catch (error) {
      return error as Error;
    }
  };
  return new Writable({
    write: (chunk, _encoding, callback) => callback(attempt(() => target.write(chunk))),
    final: (callback) => callback(attempt(finish)),
    destroy: (error, callback) => {
      const failure = attempt(finish);
      callback(error ?? failure);
    },
  });
}

/** The bytes that an argument of `write` stands for. */
export function bytesToWrite(data: Bytes | string, offset?: number, length?: number): Uint8Array {
  return byteRange(typeof data === "string" ? Buffer.from(data) : data, offset, length);
}

function checkNumber(name: string, value: number): void {
  if (typeof value !== "number") throw new TypeError(`${name} must be a number, not ${describe(value)}`);
}

/**
 * What the output streams share: synchronous writes of bytes and typed values.
 * A value that its type cannot hold throws, and nothing is written.
 */
export abstract class FastOutputStream {
  /** The file's path, or a description of the stream, as errors give it. */
  abstract readonly name: string;
  readonly #buffer: ByteBuffer;

  protected constructor(buffer: ByteBuffer) {
    this.#buffer = buffer;
  }

  protected get [KIND](): Kind {
    return "output";
  }

  /** The number of bytes in the stream, buffered ones included. */
  abstract get length(): number;

  /** The offset at which the next byte is written. Assign to it to move. */
  abstract get position(): number;
  abstract set position(position: number);

  /** Writes one byte, from -128 to 255. */
  write(byte: number): void;
  /** Writes a range of bytes, or a string as UTF-8. */
  write(data: Uint8Array | string, offset?: number, length?: number): void;
  /** Writes a range of signed bytes. */
  write(data: Int8Array | Uint8Array, offset?: number, length?: number): void;
  write(data: number | Bytes | string, offset?: number, length?: number): void {
    if (typeof data === "number") {
      checkInteger("A byte", data, -128, 255);
      const buffer = this.#buffer;
      const at = buffer.claim(1);
      buffer.data.setUint8(at, data);
    } else {
      this.#buffer.checkOpen();
      this.#buffer.write(bytesToWrite(data, offset, length));
    }
  }

  /** Writes 1 for `true` and 0 for `false`. */
  writeBoolean(value: boolean): void {
    this.write(checkFlag("A Boolean", value) ? 1 : 0);
  }

  /** Writes a signed byte. */
  writeByte(value: number): void {
    this.write(checkInteger("A Byte", value, -128, 127));
  }

  /** Writes a signed 16-bit integer. */
  writeShort(value: number): void {
    this.writeChar(checkInteger("A Short", value, -32768, 32767) & 0xffff);
  }

  /** Writes a UTF-16 code unit, which is an unsigned 16-bit integer. */
  writeChar(value: number): void {
    checkInteger("A Char", value, 0, 65535);
    const buffer = this.#buffer;
    const at = buffer.claim(2);
    buffer.data.setUint16(at, value, buffer.littleEndian);
  }

  /** Writes a signed 32-bit integer. */
  writeInt(value: number): void {
    checkInteger("An Int", value, -(2 ** 31), 2 ** 31 - 1);
    const buffer = this.#buffer;
    const at = buffer.claim(4);
    buffer.data.setInt32(at, value, buffer.littleEndian);
  }

  /** Writes a signed 64-bit integer. */
  writeLong(value: bigint): void {
    if (typeof value !== "bigint" || BigInt.asIntN(64, value) !== value) {
      const Failure = typeof value === "bigint" ? RangeError : TypeError;
      throw new Failure(`A Long must be a bigint from -(2n ** 63n) to 2n ** 63n - 1n, not ${describe(value)}`);
    }
    const buffer = this.#buffer;
    const at = buffer.claim(8);
    buffer.data.setBigInt64(at, value, buffer.littleEndian);
  }

  /** Writes a number, rounded to a 32-bit float. */
  writeFloat(value: number): void {
    checkNumber("A Float", value);
    const buffer = this.#buffer;
    const at = buffer.claim(4);
    buffer.data.setFloat32(at, value, buffer.littleEndian);
  }

  /** Writes a 64-bit float. */
  writeDouble(value: number): void {
    checkNumber("A Double", value);
    const buffer = this.#buffer;
    const at = buffer.claim(8);
    buffer.data.setFloat64(at, value, buffer.littleEndian);
  }

  /** Writes a string as Java does: the count of its bytes, big-endian and at most 65,535, then modified UTF-8. */
  writeUTF(value: string): void {
    this.write(encodeModifiedUtf8(value));
  }

  /** Passes on any bytes that are waiting in a buffer. If that fails, those not yet written stay there for another try. */
  flush(): void {
    this.#buffer.flush();
  }

  /** A Node stream that writes into this one. This stream is closed when that one ends. */
  toWritable(): NodeWritable {
    return writableOver(this, () => this.close());
  }

  /** Flushes, and ends writing even if that fails. Closing twice is harmless. */
  close(): void {
    if (this.#buffer.closed) return;
    try {
      this.flush();
    } finally {
      this.#buffer.close();
    }
  }

  /** Closes the stream at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }
}
