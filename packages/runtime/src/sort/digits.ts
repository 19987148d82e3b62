// The bytes of a number, most significant first, changed so that they order as the number does.

const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Byte `level` of a 64-bit integer, with its sign bit as stored. */
export function longDigit(value: bigint, level: number): number {
  scratch.setBigInt64(0, value);
  return scratch.getUint8(level);
}

/** Byte `level` of a float of 4 or 8 bytes. Every byte of a NaN is the greatest. */
export function floatDigit(value: number, level: number, bytes: number): number {
  if (value !== value) return 255;
  if (bytes === 4) scratch.setFloat32(0, value);
  else scratch.setFloat64(0, value);
  return scratch.getUint8(level) ^ (((scratch.getInt8(0) >> 7) & 255) | (level === 0 ? 128 : 0));
}
