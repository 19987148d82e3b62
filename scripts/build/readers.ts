// A read-only view passes on the members whose comments are tagged `@reads`, `@view` or `@visits`. This gathers their names.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, RUNTIME } from "./projects.js";

const FILE = join(RUNTIME.folder, "src/api/readers.ts");

const LISTS = [
  { name: "READERS", tag: "reads", comment: "Members that only read, and give nothing that can write." },
  {
    name: "VIEWS",
    tag: "view",
    comment: "Members that give a live view or iterator, which is made read-only in turn.",
  },
  { name: "VISITORS", tag: "visits", comment: "Readers whose callback gets the collection, and so must get the view." },
];

function sourcesUnder(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.(ts|hbs)$/.test(name));
  return names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
}

/** Brings the runtime's lists up to date. Names keep their order, so that the API report shows only what changed. */
export function writeReaders(): void {
  const texts = [join(ROOT, "templates"), join(RUNTIME.folder, "src")].flatMap(sourcesUnder).join("\n");
  // The one member name that a partial spells stands for two.
  const sources = texts.replace(/@reads \*\/\s+(\w+)\{\{> Form\}\}/g, "@reads */ $1Utf8 @reads */ $1Bytes");
  const old = readFileSync(FILE, "utf8");
  const known = [...old.matchAll(/"(\w+)"/g)].map(([, name]) => name!);
  const lists = LISTS.map(({ name, tag, comment }) => {
    const member = new RegExp(`@${tag}(?: @\\w+)*\\s+\\*/\\s+(?:(?:abstract|override|readonly|get) )*\\*?(\\w+)`, "g");
    const tagged = [...sources.matchAll(member)].map(([, each]) => each!);
    const names = new Set([...known.filter((each) => tagged.includes(each)), ...tagged]);
    return `/** ${comment} */\nexport const ${name} = [\n${[...names].map((each) => `  "${each}",\n`).join("")}] as const;\n`;
  });
  const header = "// Written by `pnpm generate`, from the tags in the members' own comments. Do not edit.\n";
  const text = [header, ...lists].join("\n");
  if (text !== old) writeFileSync(FILE, text);
}
