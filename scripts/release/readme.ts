// The README of each published package, made from its manifest and from what it exports.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { resolveTraits } from "../../generator/src/types/resolve.js";
import { classEntriesOf, mainEntriesOf } from "../build/entries.js";
import { readManifest } from "../build/manifest.js";
import { GENERATOR, type Project, RUNTIME, TYPE_PACKAGES } from "../build/projects.js";

const ABOUT = `Part of fastutil-ts: collections specialized per element type, on flat typed arrays, with no 2^24 cap on their size.
It is independent of Java's fastutil, whose names it follows.`;

const RULES = `A value that the type cannot hold throws, and a call that throws changes nothing. What is absent is \`undefined\`. Constructors
take an iterable, options such as \`{ expected: 1000 }\`, or both. Hash tables have no set order, unless they are linked.`;

const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\``;

/** Two values of each type that is neither a number nor a bigint, the lesser first. */
const SAMPLES: Readonly<Record<string, readonly [string, string]>> = {
  Boolean: ["false", "true"],
  Char: ["0x41", "0x7a"],
  Float: ["0.5", "2.25"],
  Double: ["0.1", "1e100"],
  Ubyte: ["7", "255"],
  Uint: ["7", "4_000_000_000"],
  String: ['"be"', '"to"'],
  ByteString: ["Uint8Array.of(0x80)", "Uint8Array.of(0x81)"],
  Object: ['"be"', '"to"'],
  Reference: ["Math.min", "Math.max"],
};

/** A few lines on each kind of class, for two values of a type. */
const USES: Readonly<Record<string, (name: string, a: string, b: string) => string[]>> = {
  "2IntOpenHashMap": (name, a, b) => [
    `const counts = new ${name}(); // assignable to Map`,
    `for (const key of [${a}, ${b}, ${a}]) counts.addTo(key, 1);`,
    `counts.get(${a}); // => 2`,
  ],
  OpenHashSet: (name, a, b) => [`const seen = new ${name}([${a}]);`, `seen.tryAdd(${b}); // => true`],
  "2ObjectLinkedOpenHashMap": (name, a, b) => [
    `const cache = new ${name}({ maxSize: 1, accessOrder: true }); // an LRU cache`,
    `cache.set(${a}, "old").set(${b}, "new");`,
    `cache.has(${a}); // => false`,
  ],
  BTreeSet: (name, a, b) => [`const sorted = ${name}.of(${b}, ${a});`, `sorted.first(); // => ${a}`],
  ArrayList: (name, a, b) => [
    `const list = new ${name}([${b}, ${a}]);`,
    `list.push(${b});`,
    `list.lastIndexOf(${b}); // => 2`,
  ],
  HeapPriorityQueue: (name, a, b) => [`const heap = ${name}.of(${b}, ${a});`, `heap.dequeue(); // => ${a}`],
};

/** A short program on a built type package's own classes, as `name` imports it. */
export function exampleFor({ target, folder }: Project, name: string): string {
  const type = target!.owner!;
  const { wide, ordered } = resolveTraits(type, target!.types[type]!, "K");
  const [a, b] = SAMPLES[type] ?? (wide ? ["7n", "2n ** 60n"] : ["7", "42"]);
  const classes = classEntriesOf(folder);
  const kinds = Object.keys(USES).filter(
    (kind) => classes.includes(type + kind) && (ordered || !kind.endsWith("Queue")),
  );
  const imports = `import {\n${kinds.map((kind) => `  ${type}${kind},\n`).join("")}} from "${name}";`;
  return [imports, ...kinds.map((kind) => USES[kind]!(type + kind, a, b).join("\n"))].join("\n\n");
}

/** The entry points of a package, with what each exports; the maps of a family are one item. */
async function contentsOf({ folder }: Project): Promise<string> {
  const { name } = readManifest(folder);
  const rows: string[] = [];
  const values = new Set<string>();
  for (const entry of mainEntriesOf(folder)) {
    const families = Object.keys(await import(pathToFileURL(join(folder, "dist", `${entry}.js`)).href)).map(
      (exported) =>
        exported.replace(/2([A-Z][a-z]+)/, (_, value) => {
          values.add(value);
          return "2…";
        }),
    );
    rows.push(
      `| \`${name}${entry === "index" ? "" : `/${entry}`}\` | ${[...new Set(families)].map((item) => `\`${item}\``).join(", ")} |`,
    );
  }
  const key = values.size > 0 ? `\n\n\`…\` stands for the type of the values: ${[...values].join(", ")}.` : "";
  return `| Import | Exports |\n|---|---|\n${rows.join("\n")}${key}`;
}

async function bodyOf(project: Project, name: string): Promise<string[]> {
  if (project === RUNTIME) {
    const packages = TYPE_PACKAGES.map(({ folder }) => `\`${readManifest(folder).name}\``).join(", ");
    return [
      `Install it yourself only for code made by \`@fastutil-ts/generator\`, and in the same version. The type packages bring it along, and re-export its public names: ${packages}.`,
      "Its entry points `/support` and `/io-support` are for generated code alone.",
    ];
  }
  if (project === GENERATOR) {
    const commands = ["npm install @fastutil-ts/runtime", `npm install --save-dev ${name}`, "npx fastutil-ts init"];
    return [
      fenced("sh", [...commands, "npx fastutil-ts generate"].join("\n")),
      "`init` writes fastutil.config.ts, where one line describes a type: an unsigned or branded number, a value with a codec, a struct stored flat, or an object with its own equality. `generate` writes TypeScript for the classes that the config names, and `list` shows the families to choose from.",
    ];
  }
  return [
    fenced("sh", `npm install ${name}`),
    fenced("ts", exampleFor(project, name)),
    RULES,
    await contentsOf(project),
  ];
}

/** The README of a package that has been built. */
export async function readmeOf(project: Project): Promise<string> {
  const { name, description } = readManifest(project.folder);
  const needs =
    project === GENERATOR
      ? "Needs Node 20.19 or later."
      : "Runs on Node 20.19 or later, through `import` or `require`, on Bun and, except for `/io`, in browsers.";
  const closing = `${needs} Every export has a comment that your editor shows. Licence: Apache-2.0.`;
  return `${[`# ${name}`, `${description}.`, ABOUT, ...(await bodyOf(project, name)), closing].join("\n\n")}\n`;
}
