import type { Column } from "./columns.js";
import { encodingOf } from "./columns.js";
import type { FrameReader } from "./frames.js";

/** How many entries make a block. It is part of the format. */
export const BLOCK_ENTRIES = 8192;

/** Constructor options that a snapshot keeps. It finds them as getters of the class, under the same names. `true` is kept as 1. */
export const KEPT_SETTINGS = ["loadFactor", "maxSize", "ratio", "accessOrder"] as const;

/** Constructor options that cannot be kept, and that the loader must give again if the collection had them. */
export const NEEDED_SETTINGS = ["comparator", "strategy", "refArray"] as const;

/** What a snapshot says of one column. */
export interface ColumnHeader {
  /** Its encoding; for a flat type its fields, and for arrays their class. */
  readonly layout: string;
  /** Whether a codec was applied. */
  readonly codec: boolean;
}

/** What a snapshot starts with, as JSON. */
export interface Header {
  readonly class: string;
  readonly size: number;
  readonly columns: readonly ColumnHeader[];
  readonly settings: Readonly<Record<string, number>>;
  readonly needs: readonly string[];
  /** Whether a block of one value, the map's `defaultReturnValue`, comes before the entries. */
  readonly hasDefault: boolean;
}

/** Describes a column. */
export function columnHeader({ type, codec }: Column): ColumnHeader {
  const fields = type.layout.map(({ name, kind }) => (name === "" ? kind : `${name}:${kind}`));
  const encoding = encodingOf(type);
  const other = encoding === "arrays" ? (type.zero() as object).constructor.name : encoding;
  return { layout: fields.join(",") || other, codec: codec !== undefined };
}

function isAmong(names: readonly string[], name: string): boolean {
  return names.includes(name);
}

function isHeader(header: Header): boolean {
  return (
    typeof header.class === "string" &&
    Number.isSafeInteger(header.size) &&
    header.size >= 0 &&
    typeof header.hasDefault === "boolean" &&
    header.columns.every(({ layout, codec }) => typeof layout === "string" && typeof codec === "boolean") &&
    typeof header.settings === "object" &&
    Object.entries(header.settings).every(([name, value]) => isAmong(KEPT_SETTINGS, name) && value >= 0) &&
    header.needs.every((name) => isAmong(NEEDED_SETTINGS, name))
  );
}

/** Reads a header, and checks its shape. */
export function readHeader(frames: FrameReader): Header {
  const text = frames.readSized();
  let cause: unknown;
  try {
    const header = JSON.parse(text.toString());
    if (isHeader(header)) return header;
  } catch (error) {
    cause = error;
  }
  throw frames.error("the header of the snapshot is not valid", cause);
}
