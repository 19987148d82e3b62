// The first bytes by which files are known, so that a reader which is given the wrong kind can say what it is.

/** As in PNG, the first and the last three bytes show up a transfer that treated the file as text. */
export const SNAPSHOT_SIGNATURE = [0x89, 0x46, 0x55, 0x54, 0x53, 0x0d, 0x0a, 0x1a];
export const NPY_SIGNATURE = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59];
export const GZIP_SIGNATURE = [0x1f, 0x8b];

const KINDS: readonly (readonly [signature: readonly number[], description: string])[] = [
  [SNAPSHOT_SIGNATURE, "a snapshot; read it with BinIO.loadObject"],
  [NPY_SIGNATURE, "a NumPy .npy file; read it with NpyIO"],
  [GZIP_SIGNATURE, "compressed with gzip; unpack it first"],
  [[0x50, 0x4b, 3, 4], "a zip archive, as .npz and .xlsx files are; unpack it, or save the sheet as CSV"],
  [[0xd0, 0xcf, 0x11, 0xe0], "an Office document, such as an .xls file; save the sheet as CSV"],
  [[0x42, 0x5a, 0x68, 0x39, 0x31, 0x41], "compressed with bzip2; unpack it first"],
  [[0xfd, 0x37, 0x7a, 0x58, 0x5a], "compressed with xz; unpack it first"],
  [[0x28, 0xb5, 0x2f, 0xfd], "compressed with zstd; unpack it first"],
];

/** Whether `head` starts with all of a signature. */
export function startsWith(head: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, i) => head[i] === byte);
}

/** Says what the file that starts with `head` is, and what to do with it, if it is of a known kind. */
export function fileKindOf(head: Uint8Array): string | undefined {
  const kind = KINDS.find(([signature]) => startsWith(head, signature));
  return kind && `it is ${kind[1]}`;
}
