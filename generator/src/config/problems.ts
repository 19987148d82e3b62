import { closest, distance } from "fastest-levenshtein";
import { GeneratorError } from "../errors.js";

/** What is wrong with one field of a config. */
export interface Problem {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

const MAX_SHOWN = 80;
const MAX_PROBLEMS = 20;

/** A user's value on one short line, with nothing in it that a terminal would act on. */
export function show(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  if (typeof value !== "string") return String(value);
  const text = JSON.stringify(value.length > MAX_SHOWN ? `${value.slice(0, MAX_SHOWN)}…` : value);
  return text.replace(/[\p{C}\u2028\u2029]/gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`);
}

/** "; did you mean …?" if one of the candidates is a near miss, else nothing. */
export function suggest(word: unknown, candidates: readonly string[]): string {
  if (typeof word !== "string" || word.length > MAX_SHOWN || candidates.length === 0) return "";
  const lower = candidates.map((candidate) => candidate.toLowerCase());
  // Edit distance counts two swapped letters as two edits, so such a match is looked for first.
  const letters = (text: string): string => [...text].sort().join("");
  const best =
    lower.find((name) => letters(name) === letters(word.toLowerCase())) ?? closest(word.toLowerCase(), lower);
  const near = distance(word.toLowerCase(), best) <= Math.max(2, word.length / 3);
  return near ? `; did you mean ${show(candidates[lower.indexOf(best)])}?` : "";
}

function showPath(path: Problem["path"]): string {
  const step = (key: PropertyKey): string =>
    typeof key === "string" && /^[\w$]{1,80}$/.test(key) ? `.${key}` : `[${show(key)}]`;
  return path.map(step).join("").replace(/^\./, "") || "the config";
}

/** Throws one error that lists the problems, if there are any. */
export function report(problems: readonly Problem[]): void {
  const lines = problems.slice(0, MAX_PROBLEMS).map(({ path, message }) => `${showPath(path)}: ${message}`);
  if (problems.length > MAX_PROBLEMS) lines.push(`and ${problems.length - MAX_PROBLEMS} more`);
  if (lines.length > 0) throw new GeneratorError(lines.join("\n"));
}
