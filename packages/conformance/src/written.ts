import { FastByteArrayOutputStream } from "@fastutil-ts/runtime/io";

/** The bytes that `store` writes. */
export function written(store: (out: FastByteArrayOutputStream) => void): Buffer {
  const out = new FastByteArrayOutputStream();
  store(out);
  return Buffer.from(out.view());
}
