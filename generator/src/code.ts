import type { Origin } from "./errors.js";

/** Unformatted TypeScript that knows which template line made each of its lines. */
export interface Code {
  readonly text: string;
  readonly origins: readonly Origin[];
}

/** Starts a line that only exists to keep the lines below it in step with their origins. */
const FILLER = "/*~*/";

/** Replaces `original` and keeps its number of lines. */
export function keepLines(original: string, replacement: string): string {
  const missing = original.split("\n").length - replacement.split("\n").length;
  return (replacement || FILLER) + `\n${FILLER}`.repeat(Math.max(0, missing));
}

/** Joins the lines that `keepLines` added to the lines above them. */
export function dropFillers({ text, origins }: Code): Code {
  const lines: string[] = [];
  const kept: Origin[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    const rest = line.replaceAll(FILLER, "");
    if (lines.length > 0 && line.trimStart().startsWith(FILLER)) {
      lines[lines.length - 1] += rest.trim();
    } else {
      lines.push(rest);
      kept.push(origins[index]!);
    }
  }
  return { text: lines.join("\n"), origins: kept };
}

/** Puts lines above the code, blaming them on `origin`. */
export function prepend(lines: readonly string[], origin: Origin, code: Code): Code {
  return { text: [...lines, code.text].join("\n"), origins: [...lines.map(() => origin), ...code.origins] };
}

/** The template line that made the character at `position`. */
export function originAt({ text, origins }: Code, position: number): Origin {
  return origins[Math.min(text.slice(0, position).split("\n").length, origins.length) - 1]!;
}
