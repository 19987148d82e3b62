import type { Code } from "../code.js";
import type { Origin } from "../errors.js";

/** Private-use characters that bracket `line:file` at the start of each line of a template's own text. */
const ORIGIN_MARK = /\uE000(\d+):([^\uE001]*)\uE001/g;

/** Removes the marks from expanded text, and keeps what they say. */
export function takeOrigins(marked: string, start: Origin): Code {
  const origins: Origin[] = [];
  let origin = start;
  const lines = marked.split("\n").map((markedLine) => {
    const text = markedLine.replace(ORIGIN_MARK, (_, line: string, file: string) => {
      origin = { file, line: Number(line) };
      return "";
    });
    origins.push(origin);
    return text;
  });
  return { text: lines.join("\n"), origins };
}
