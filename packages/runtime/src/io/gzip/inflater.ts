// DEFLATE, as RFC 1951 defines it. Node's zlib unpacks either all at once or asynchronously, and the loads need it
// both in pieces and synchronously.

import { dataViewOf } from "../checks.js";

const MAX_CODE_BITS = 15;
/** Codes up to this long are found by one look-up, in a table that stays in the first cache. */
const TABLE_BITS = 11;
const END_OF_BLOCK = 256;
const LENGTH_CODES = 29;
const DISTANCE_CODES = 30;
const LONGEST_MATCH = 258;
/** How far back a match can reach. */
const HISTORY_BYTES = 2 ** 15;
const OUTPUT_BYTES = 2 ** 18;
/** The most input that can wait at a time. */
export const INPUT_BYTES = 2 ** 17;
/** A step may read past the input before it is undone. The longest, the header of a block, takes under 600 bytes. */
const INPUT_SLACK = 2 ** 10;
/** The order in which a block's header gives the code for its code lengths. */
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/** What bits that are no code decode as: a symbol beyond every alphabet, and the longest length. */
const NO_CODE = (511 << 4) | MAX_CODE_BITS;

/** A canonical Huffman code. An entry is a symbol times 16, plus the length of its code. */
class HuffmanCode {
  /** By the next bits of input; 0 if they start a longer code. */
  readonly table = new Uint16Array(2 ** TABLE_BITS);
  readonly #counts = new Uint16Array(MAX_CODE_BITS + 1);
  /** In the order of their codes. */
  readonly #symbols = new Uint16Array(288);

  /** Takes the length of each symbol's code, and tells whether there are enough codes of those lengths. */
  assign(lengths: Uint8Array): boolean {
    const counts = this.#counts.fill(0);
    for (const length of lengths) counts[length]!++;
    const nextCode = [0];
    const nextRank = [0];
    for (let length = 1, code = 0, rank = 0; length <= MAX_CODE_BITS; length++) {
      nextCode.push(code);
      nextRank.push(rank);
      if (code + counts[length]! > 1 << length) return false;
      code = (code + counts[length]!) << 1;
      rank += counts[length]!;
    }
    const table = this.table.fill(0);
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      const length = lengths[symbol]!;
      if (length === 0) continue;
      this.#symbols[nextRank[length]!++] = symbol;
      if (length > TABLE_BITS) continue;
      // Codes come highest bit first, in input that is read from the lowest.
      let reversed = 0;
      for (let i = 0, code = nextCode[length]!++; i < length; i++, code >>= 1) reversed = (reversed << 1) | (code & 1);
      for (let at = reversed; at < table.length; at += 1 << length) table[at] = (symbol << 4) | length;
    }
    return true;
  }

  /** The entry of the code that `bits` start with, found a bit at a time. */
  search(bits: number): number {
    for (let length = 1, beyond = 0, rank = 0; length <= MAX_CODE_BITS; length++, bits >>= 1) {
      beyond = (beyond << 1) | (bits & 1);
      const count = this.#counts[length]!;
      if (beyond < count) return (this.#symbols[rank + beyond]! << 4) | length;
      beyond -= count;
      rank += count;
    }
    return NO_CODE;
  }
}

/** The code lengths of a block that brings none of its own: 288 for literals and lengths, then those for distances. */
function fixedLengths(): Uint8Array {
  return new Uint8Array(288 + 32).fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, 288);
}

/** At least 25 bits from a position in bits. */
function bitsAt(input: DataView, bit: number): number {
  return input.getInt32(bit >>> 3, true) >> (bit & 7);
}

/** Unpacks input as it comes. A step for which there is too little is undone, and made again when there is more. */
export class Inflater {
  readonly #input = new Uint8Array(INPUT_BYTES + INPUT_SLACK);
  readonly #inputWords = dataViewOf(this.#input);
  /** The next bit to read, and the end of the input in bits. */
  #bit = 0;
  #endBit = 0;
  /** What was unpacked last, behind its history. Matches are copied by words, and may spill over by one. */
  readonly #output = new Uint8Array(OUTPUT_BYTES + LONGEST_MATCH + 8);
  readonly #outputWords = dataViewOf(this.#output);
  #written = 0;
  #state: "header" | "stored" | "coded" | "ended" = "ended";
  #isLastBlock = false;
  #storedLeft = 0;
  readonly #literals = new HuffmanCode();
  readonly #distances = new HuffmanCode();
  readonly #fail: (problem: string) => Error;

  constructor(fail: (problem: string) => Error) {
    this.#fail = fail;
  }

  /** Whether no stream is under way. Between streams, the caller reads the input through `unread` and `skip`. */
  get ended(): boolean {
    return this.#state === "ended";
  }

  /** The input from the next whole byte on. */
  get unread(): Uint8Array {
    return this.#input.subarray((this.#bit + 7) >>> 3, this.#endBit >>> 3);
  }

  /** Passes over the first bytes of `unread`. */
  skip(count: number): void {
    this.#bit = ((this.#bit + 7) & ~7) + 8 * count;
  }

  /** Starts a stream at the next bit. */
  begin(): void {
    this.#state = "header";
    this.#written = 0;
  }

  /** Lets `read` add to the input, and returns what it does: the count of new bytes, or less than one. */
  supply(read: (room: Uint8Array) => number): number {
    const used = this.#bit & ~7;
    this.#input.copyWithin(0, used >>> 3, this.#endBit >>> 3);
    this.#bit -= used;
    this.#endBit -= used;
    const count = read(this.#input.subarray(this.#endBit >>> 3, INPUT_BYTES));
    this.#endBit += 8 * Math.max(count, 0);
    return count;
  }

  /** The next bytes of the stream, valid until the next call. There are none only if it has ended or needs input. */
  inflate(): Uint8Array {
    if (this.#written >= OUTPUT_BYTES) {
      this.#output.copyWithin(0, this.#written - HISTORY_BYTES, this.#written);
      this.#written = HISTORY_BYTES;
    }
    const start = this.#written;
    for (let state = ""; state !== this.#state; ) {
      state = this.#state;
      if (state === "header") this.#readHeader();
      else if (state === "stored") this.#copyStored();
      else if (state === "coded") this.#decodeSymbols();
    }
    return this.#output.subarray(start, this.#written);
  }

  #take(count: number): number {
    const bits = bitsAt(this.#inputWords, this.#bit) & ((1 << count) - 1);
    this.#bit += count;
    return bits;
  }

  #readHeader(): void {
    const start = this.#bit;
    this.#isLastBlock = this.#take(1) === 1;
    const kind = this.#take(2);
    const isSound =
      kind === 0
        ? this.#readStoredLength()
        : kind === 1
          ? this.#useCodes(fixedLengths(), 288)
          : kind === 2 && this.#readCodes();
    if (this.#bit > this.#endBit) this.#bit = start;
    else if (isSound) this.#state = kind === 0 ? "stored" : "coded";
    else throw this.#fail("the header of a block is not valid");
  }

  #readStoredLength(): boolean {
    this.skip(0);
    this.#storedLeft = this.#take(16);
    return (this.#storedLeft ^ this.#take(16)) === 0xffff;
  }

  #readCodes(): boolean {
    const literalCount = 257 + this.#take(5);
    const lengths = new Uint8Array(literalCount + 1 + this.#take(5));
    const lengthsOfLengths = new Uint8Array(LENGTH_ORDER.length);
    for (const symbol of LENGTH_ORDER.slice(0, 4 + this.#take(4))) lengthsOfLengths[symbol] = this.#take(3);
    const code = this.#literals;
    if (!code.assign(lengthsOfLengths)) return false;
    for (let at = 0; at < lengths.length; ) {
      const entry = code.search(bitsAt(this.#inputWords, this.#bit));
      this.#bit += entry & 15;
      const symbol = entry >> 4;
      if (entry === NO_CODE || (symbol === 16 && at === 0)) return false;
      // 16 repeats the last length, and 17 and 18 are runs of zeros.
      const run = symbol < 16 ? 1 : symbol === 18 ? 11 + this.#take(7) : 3 + this.#take(symbol - 14);
      if (at + run > lengths.length) return false;
      lengths.fill(symbol < 16 ? symbol : symbol === 16 ? lengths[at - 1]! : 0, at, at + run);
      at += run;
    }
    return this.#useCodes(lengths, literalCount);
  }

  #useCodes(lengths: Uint8Array, literalCount: number): boolean {
    return (
      this.#literals.assign(lengths.subarray(0, literalCount)) && this.#distances.assign(lengths.subarray(literalCount))
    );
  }

  #endBlock(): void {
    this.#state = this.#isLastBlock ? "ended" : "header";
  }

  #copyStored(): void {
    const bytes = this.unread.subarray(0, Math.min(this.#storedLeft, Math.max(0, OUTPUT_BYTES - this.#written)));
    this.#output.set(bytes, this.#written);
    this.#written += bytes.length;
    this.#storedLeft -= bytes.length;
    this.skip(bytes.length);
    if (this.#storedLeft === 0) this.#endBlock();
  }

  #decodeSymbols(): void {
    const input = this.#inputWords;
    const output = this.#outputWords;
    const literals = this.#literals.table;
    const distances = this.#distances.table;
    const mask = 2 ** TABLE_BITS - 1;
    const endBit = this.#endBit;
    let bit = this.#bit;
    let at = this.#written;
    while (at < OUTPUT_BYTES) {
      let bits = bitsAt(input, bit);
      let entry = literals[bits & mask]! || this.#literals.search(bits);
      let next = bit + (entry & 15);
      if (next > endBit) break;
      const symbol = entry >> 4;
      if (symbol < END_OF_BLOCK) output.setUint8(at++, symbol);
      else if (symbol === END_OF_BLOCK) {
        bit = next;
        this.#endBlock();
        break;
      } else {
        // Past the first few, each four codes for a length, and each two for a distance, take one more extra bit.
        const lengthCode = symbol - END_OF_BLOCK - 1;
        let length = lengthCode + 3;
        if (lengthCode >= LENGTH_CODES - 1) length = LONGEST_MATCH;
        else if (lengthCode >= 8) {
          const extra = (lengthCode >> 2) - 1;
          length = 3 + ((4 | (lengthCode & 3)) << extra) + ((bits >> (entry & 15)) & ((1 << extra) - 1));
          next += extra;
        }
        bits = bitsAt(input, next);
        entry = distances[bits & mask]! || this.#distances.search(bits);
        next += entry & 15;
        const distanceCode = entry >> 4;
        let distance = distanceCode + 1;
        if (distanceCode >= 4 && distanceCode < DISTANCE_CODES) {
          const extra = (distanceCode >> 1) - 1;
          distance = 1 + ((2 | (distanceCode & 1)) << extra) + (bitsAt(input, next) & ((1 << extra) - 1));
          next += extra;
        }
        if (next > endBit) break;
        if (lengthCode >= LENGTH_CODES || distanceCode >= DISTANCE_CODES || distance > at) {
          this.#bit = bit;
          throw this.#fail("a code stands for nothing");
        }
        const end = at + length;
        if (distance < 4) for (; at < end; at++) output.setUint8(at, output.getUint8(at - distance));
        else {
          // Most matches are short, and two words whatever the length spare a branch that cannot be predicted.
          do {
            output.setInt32(at, output.getInt32(at - distance, true), true);
            output.setInt32(at + 4, output.getInt32(at + 4 - distance, true), true);
            at += 8;
          } while (at < end);
          at = end;
        }
      }
      bit = next;
    }
    this.#bit = bit;
    this.#written = at;
  }
}
