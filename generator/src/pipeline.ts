import { prepend } from "./code.js";
import { buildBarrels } from "./emit/barrels.js";
import { formatAll } from "./emit/format.js";
import { headerFor } from "./emit/write.js";
import { templateError } from "./errors.js";
import { createExpander, type Expander } from "./expand/expand.js";
import { type LinkedCode, linkImports } from "./inline/imports.js";
import { inlineIntrinsics } from "./inline/intrinsics.js";
import { forAllInOne, IS_ALL_IN_ONE } from "./installation.js";
import { catalogue, chooseUnits, isExported, type Unit } from "./plan.js";
import type { Target } from "./target.js";
import type { Library } from "./templates.js";

/** A unit with its finished, unformatted code. */
export interface Module {
  readonly unit: Unit;
  readonly code: LinkedCode;
}

/** Told of each module as it is made; `total` grows as the modules that others need are found. */
export type Progress = (done: number, total: number) => void;

/** Plan, expand, inline and emit, for any number of targets over one library of templates. */
export class Pipeline {
  private readonly expand: Expander;

  constructor(protected readonly library: Library) {
    this.expand = createExpander(library);
  }

  /** Makes the modules that a target asks for, and those that they import. */
  modules(target: Target, onProgress?: Progress): Module[] {
    const units = catalogue(this.library.templates, target.types);
    const wanted = new Set(chooseUnits(units, target));
    const modules: Module[] = [];
    // A Set's iterator also visits what is added on the way.
    for (const unit of wanted) {
      const code = this.make(unit, target);
      for (const [name, origin] of code.siblings) {
        const sibling = units.get(name);
        if (sibling) wanted.add(sibling);
        // Imports blamed on the header are those of a user's type, and name the user's own modules.
        else if (origin.line > 1) throw templateError(origin, `no template makes ${name}`, unit.name);
      }
      modules.push({ unit, code });
      onProgress?.(modules.length, wanted.size);
    }
    return modules;
  }

  /** The formatted files of a target, entry points included, by file name. */
  files(target: Target, modules: readonly Module[] = this.modules(target)): Map<string, string> {
    const exported = modules
      .filter(({ unit }) => isExported(unit, target))
      .map(({ unit, code }) => ({ unit, typesOnly: !/^\s*export (?!type |interface )/m.test(code.text) }));
    const texts = new Map(modules.map(({ unit, code }) => [unit.name, code.text]));
    for (const [name, text] of buildBarrels(exported, target.owner !== undefined))
      texts.set(name, `${headerFor(`${name}.ts`)}\n${text}`);
    const formatted = this.format([...texts.values()].map((text) => (IS_ALL_IN_ONE ? forAllInOne(text) : text)));
    return new Map([...texts.keys()].map((name, index) => [`${name}.ts`, formatted[index]!]));
  }

  /** Formats modules. */
  protected format(texts: readonly string[]): string[] {
    return formatAll(texts);
  }

  /** The code of one unit. */
  make(unit: Unit, { settings = {} }: Target): LinkedCode {
    const code = linkImports(inlineIntrinsics(this.expand(unit, settings), unit), unit.name);
    const { file } = unit.template;
    return { ...code, ...prepend([headerFor(`${unit.name}.ts`, file), ""], { file, line: 1 }, code) };
  }
}
