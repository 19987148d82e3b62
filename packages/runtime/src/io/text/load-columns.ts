import { checkOptions } from "../../core/options.js";
import { MAX_FLAT_LENGTH } from "../../core/storage.js";
import { GZIP_OPTIONS, unpacker } from "../gzip/unpacking-source.js";
import type { FlatType } from "../layout.js";
import { Pieces } from "../pieces.js";
import { Selection, TRANSFER_OPTIONS } from "../selection.js";
import { openSource, type Source } from "../source.js";
import { checkTextOptions, TEXT_OPTIONS, type TextColumnsOptions } from "./options.js";
import { RowReader } from "./row-reader.js";

/** Reads a table into an array for each column. */
export function loadColumns<A>(type: FlatType<unknown, A>, source: Source, options: TextColumnsOptions): A[] {
  checkOptions(options, [...TEXT_OPTIONS, "columns", ...GZIP_OPTIONS, ...TRANSFER_OPTIONS]);
  const settings = checkTextOptions(type, options, false);
  const selection = new Selection(options);
  const unpack = unpacker(options, true);
  const bytes = openSource(source);
  try {
    const rows = new RowReader(unpack(bytes), type, settings);
    if (selection.left === Infinity) rows.survey();
    else rows.start();
    const expected = rows.expected() > 0 ? Math.min(selection.expect(rows.expected()), MAX_FLAT_LENGTH) : 0;
    const columns = Array.from({ length: rows.columns }, () => new Pieces(type));
    for (let total = 0; selection.left > 0 || selection.toSkip > 0; ) {
      const skipping = selection.toSkip > 0;
      const room = skipping ? selection.toSkip : Math.min(selection.left, columns[0]?.room || Infinity);
      const count = rows.read(room);
      if (count < 0) break;
      if (skipping) {
        selection.toSkip -= count;
        continue;
      }
      if (total + count > MAX_FLAT_LENGTH) {
        throw new RangeError(`${bytes.name} has more rows than the ${MAX_FLAT_LENGTH} of one array; load it in parts`);
      }
      for (const [index, pieces] of columns.entries()) {
        if (pieces.room === 0) pieces.grow(Math.max(count, expected > total ? expected - total : pieces.guess));
        pieces.add((store, at) => rows.copyColumn(index, count, store, at));
      }
      total += count;
      selection.advance(count);
    }
    rows.release();
    return columns.map((pieces) => type.unpack(pieces.join(), pieces.length));
  } finally {
    bytes.close();
  }
}
