/** Where a {@link FormatError} was found. */
export interface FormatErrorLocation {
  /** The path of the file, or a description such as `<stream>` when the input has none. */
  readonly file: string;
  /** The byte offset, for binary input. */
  readonly offset?: number;
  /** The line, counted from 1, for text. */
  readonly line?: number;
}

/** Thrown when the content of a file or stream is damaged, or is not what the call reads. */
export class FormatError extends Error {
  /** The name of the class. */
  override readonly name = "FormatError";
  /** The path of the file, or a description such as `<stream>` when the input has none. */
  readonly file: string;
  /** The byte offset of the fault, for binary input. */
  readonly offset: number | undefined;
  /** The line of the fault, counted from 1, for text. */
  readonly line: number | undefined;

  /** Makes an error whose message is the location followed by `problem`. */
  constructor(problem: string, { file, offset, line }: FormatErrorLocation, options?: { cause?: unknown }) {
    const place = line !== undefined ? `, line ${line}` : offset !== undefined ? `, byte ${offset}` : "";
    super(`${file}${place}: ${problem}`, options);
    this.file = file;
    this.offset = offset;
    this.line = line;
  }
}
