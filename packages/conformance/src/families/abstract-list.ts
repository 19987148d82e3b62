import assert from "node:assert/strict";
import { assertHolds, assertThrows } from "../assertions.js";
import { listReads } from "../contracts/list-commands.js";
import { writingCalls } from "../contracts/common-rules.js";
import { Draw } from "../draw.js";
import type { Dynamic } from "../element-type.js";
import type { Family, Subject } from "../family.js";
import { filled } from "../fixtures.js";

const subclasses = new Map<Subject, { Fixed: Dynamic; Mutable: Dynamic }>();

/** Two lists as a user would write them. They leave their checks of indices and elements to an array list. */
function subclassesOf(subject: Subject): { Fixed: Dynamic; Mutable: Dynamic } {
  const known = subclasses.get(subject);
  if (known) return known;

  class Fixed extends subject.Class {
    // The base's `clone` gives an array list, and reads this list as empty.
    readonly items: Dynamic = super.clone();

    get size(): number {
      return this.items?.size ?? 0;
    }

    get(index: number): Dynamic {
      return this.items.get(index);
    }
  }

  class Mutable extends Fixed {
    set(index: number, value: Dynamic): Dynamic {
      return this.items.set(index, value);
    }

    insert(index: number, value: Dynamic): void {
      this.items.insert(index, value);
    }

    removeAt(index: number): Dynamic {
      return this.items.removeAt(index);
    }
  }

  subclasses.set(subject, { Fixed, Mutable });
  return { Fixed, Mutable };
}

const NO_STORAGE = "storage and constructors are the user's";

export default {
  pattern: "Abstract{K}List",
  kind: "list",
  order: "insertion",

  create(subject, contents = []) {
    const list = new (subclassesOf(subject).Mutable)();
    list.addAll(contents);
    return list;
  },

  omit: {
    "is made by of": NO_STORAGE,
    "allocates nothing until the first write": NO_STORAGE,
    "does not grow within the capacity that it was promised": NO_STORAGE,
    "gives memory back on trim": NO_STORAGE,
    "is intact after a failed allocation": NO_STORAGE,
    "refuses a bad capacity": NO_STORAGE,
    "refuses a capacity past its limit, and loses nothing": NO_STORAGE,
  },

  commands: {
    clone({ subject, real, model }) {
      const copy = real.clone();
      assertHolds(subject, copy, model);
      copy.fill(subject.key.nth(1));
    },
  },

  rules: {
    "reads, and refuses every write, given only size and get"(subject) {
      const { model } = filled(subject, 3);
      const real = new (subclassesOf(subject).Fixed)();
      real.items.addAll(model);
      for (const command of Object.values(listReads)) command({ subject, real, model, draw: new Draw(1) });
      for (const [method, args] of Object.entries(writingCalls(subject))) {
        assertThrows(() => real[method](...args), "TypeError");
      }
      assertHolds(subject, real, model);
      assert.equal(real.equals(model), true);
    },
  },
} satisfies Family;
