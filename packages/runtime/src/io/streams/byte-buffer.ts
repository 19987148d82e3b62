import { type ByteOrder, dataViewOf, isLittleEndian } from "../checks.js";

/** The state of an output stream: a buffer, in which each kind of stream makes room in its own way. */
export abstract class ByteBuffer {
  abstract readonly name: string;
  readonly littleEndian: boolean;
  bytes: Uint8Array;
  data: DataView;
  /** Where in the buffer the next byte goes. */
  cursor = 0;
  closed = false;

  constructor(bytes: Uint8Array, byteOrder: ByteOrder | undefined) {
    this.bytes = bytes;
    this.data = dataViewOf(bytes);
    this.littleEndian = isLittleEndian(byteOrder);
  }

  /** Makes room for `count` bytes at the cursor. */
  protected abstract makeRoom(count: number): void;

  /** Advances by `count` bytes, and returns their offset in the buffer, which may be a new one. */
  claim(count: number): number {
    this.checkOpen();
    if (this.bytes.length - this.cursor < count) this.makeRoom(count);
    this.cursor += count;
    return this.cursor - count;
  }

  write(bytes: Uint8Array): void {
    const at = this.claim(bytes.length);
    this.bytes.set(bytes, at);
  }

  flush(): void {
    this.checkOpen();
  }

  /** Call it once, after the last flush. */
  close(): void {
    this.closed = true;
  }

  checkOpen(): void {
    if (this.closed) throw new TypeError(`Cannot use ${this.name}: the stream is closed`);
  }
}
