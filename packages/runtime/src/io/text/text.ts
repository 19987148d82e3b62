import type { Format } from "../format.js";
import { scalarsOf } from "../layout.js";
import { checkTextOptions, TEXT_OPTIONS, type TextReadOptions, type TextWriteOptions } from "./options.js";
import { RowReader } from "./row-reader.js";
import { textEncoder } from "./writers.js";

/** One value a line, or one column of a table. */
export const TEXT: Format<TextReadOptions, TextWriteOptions> = {
  readOptions: /* @__PURE__ */ TEXT_OPTIONS.concat("column"),
  writeOptions: [],
  textual: true,
  gzip: true,

  decoder(type, options) {
    const settings = checkTextOptions(type, options, true);
    return (source) => {
      const rows = new RowReader(source, type, settings);
      return {
        expected: () => rows.expected(),
        survey: () => rows.survey(),
        read(into) {
          const count = rows.read(into.length / type.bytes);
          return count > 0 ? rows.copyColumn(0, count, scalarsOf(type, into), 0) : count;
        },
        seek: () => 0,
        release: () => rows.release(),
      };
    };
  },

  encoder: (type) => () => ({ encode: textEncoder(type) }),
};
