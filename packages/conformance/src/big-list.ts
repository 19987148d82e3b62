import { assertHolds, assertThrows } from "./assertions.js";
import type { Dynamic } from "./element-type.js";
import type { ListCommands, Run } from "./family.js";
import { modelOf } from "./fixtures.js";

/** The list or a sub-list of it, and where that starts. */
function drawTarget({ real, model, draw }: Run<Dynamic[]>): [target: Dynamic, start: number] {
  if (draw.oneIn(2)) return [real, 0];
  const [from, to] = draw.range(model.length);
  return [real.subList(from, to), from];
}

/** What big lists add to lists: bulk methods over big arrays. */
export const bigListCommands: ListCommands = {
  toBigArray(run) {
    const [target, start] = drawTarget(run);
    const copy = target.clone().constructor.wrap(target.toBigArray());
    assertHolds(run.subject, copy, run.model.slice(start, start + target.size));
  },

  "getElements into a big array"(run) {
    const { subject, model, draw } = run;
    if (subject.key.holdsReferences) return;
    const [target, start] = drawTarget(run);
    const [from, to] = draw.range(target.size);
    const offset = draw.int(20);
    const out = subject.create().clone();
    out.resize(offset + to - from + 1);
    target.getElements(from, out.elements(), offset, to - from);
    const { zero } = subject.key;
    assertHolds(subject, out, [...Array(offset).fill(zero), ...model.slice(start + from, start + to), zero]);
    assertThrows(() => target.getElements(target.size, out.elements(), 0, 1), "RangeError");
  },

  "setElements and addElements from a big array"(run) {
    const { subject, model, draw } = run;
    if (subject.key.holdsReferences || model.length > 80) return;
    const [target, start] = drawTarget(run);
    const values = modelOf(subject, draw.elements(subject.key));
    const big = subject.create(values).toBigArray();
    const [from, to] = draw.range(values.length);
    const replaced = to - from <= target.size && draw.oneIn(2) ? to - from : 0;
    const index = draw.int(target.size - replaced + 1);
    target[replaced > 0 ? "setElements" : "addElements"](index, big, from, to - from);
    model.splice(start + index, replaced, ...values.slice(from, to));
    assertThrows(() => target.addElements(0, big, 0, values.length + 1), "RangeError");
    model.splice(start + target.size, 0, ...values);
    target.addAll(big);
  },
};
