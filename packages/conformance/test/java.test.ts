import { beforeAll, expect, test } from "vitest";
import { Draw } from "../src/draw.js";
import { runJava } from "../src/java.js";
import { loadSubjects } from "../src/subjects.js";
import { TYPES } from "../src/types.js";
import { describeWithJava } from "./support/java-suite.js";

const STEPS = 120;
const PRIMITIVES = ["Boolean", "Byte", "Short", "Char", "Int", "Long", "Float", "Double"];
const JAVA_TYPES = [...PRIMITIVES, "Object", "Reference"];

/** The values on which the two libraries should agree: Java tells -0 from 0, and its objects here are strings. */
function sharedType(type) {
  const words = { ...TYPES.String, name: type.name, samples: ["a", "Aa", "BB"], nth: (index) => `key${index}` };
  if (!PRIMITIVES.includes(type.name)) return { ...words, compare: undefined };
  return { ...type, samples: type.samples.filter((sample) => !Object.is(type.stored(sample), -0)) };
}

/** A result as Replay.java prints it. */
function print(type, result) {
  if (result === undefined) return "null";
  if (type?.name !== "Float" && type?.name !== "Double") return String(result);
  return String(Number.isNaN(result) ? 0x7ff8n << 48n : new BigInt64Array(Float64Array.of(result).buffer)[0]);
}

/** Draws a call on `real` as `[method, arguments, the type of the result]`, or nothing if the one drawn cannot be made. */
function drawCall(kind, key, value, real, draw) {
  const [k, v] = [draw.element(key, [...(kind === "map" ? real.keys() : real)]), draw.element(value)];
  const bulk = [
    ["addAll", [draw.elements(key)]],
    ["removeAll", [draw.elements(key)]],
    draw.oneIn(4) && ["retainAll", [draw.elements(key, [...real])]],
  ];
  if (kind === "set") return draw.pick([["tryAdd", [k]], ["tryAdd", [v]], ["has", [k]], ["delete", [k]], ...bulk]);
  if (kind === "map") {
    // Java wraps on overflow, where we throw. It also hashes the sign of a NaN, which a sum leaves to the processor.
    const sum = value.add?.(real.getOrDefault(k), v);
    const fits = sum !== undefined && !Number.isNaN(sum);
    return draw.pick([
      ...["put", "put", "put", "replace"].map((method) => [method, [k, v], value]),
      ...["get", "remove"].map((method) => [method, [k], value]),
      ["getOrDefault", [k, value.stored(v)], value],
      ["has", [k]],
      ["containsValue", [v]],
      fits && ["addTo", [k, v], value],
    ]);
  }
  const [from, to] = draw.range(real.size);
  return draw.pick([
    ["insert", [to, k], "void"],
    ["removeElements", [from, to], "void"],
    ...["delete", "indexOf", "lastIndexOf"].map((method) => [method, [k]]),
    ...["get", "removeAt"].map((method) => from < real.size && [method, [from], key]),
    from < real.size && ["set", [from, k], key],
    key.compare && ["sort", [], "void"],
    ...bulk,
  ]);
}

/** Runs random calls on our class, and returns each as a line for Java beside our result. */
function record(subject, seed) {
  const { family } = subject;
  const [key, value] = [sharedType(subject.key), sharedType(subject.value)];
  const javaClass = family.java.replace("{K}", key.name).replace("{V}", value.name);
  const javaPackage = key.name === "Reference" ? "objects" : `${key.name.toLowerCase()}s`;
  const steps = [[`new ${javaPackage}.${javaClass} ${key.name} ${value.name}`, "null"]];
  const real = subject.create();
  const draw = new Draw(seed);
  for (let step = 1; step <= STEPS; step++) {
    const [method, args, type] = drawCall(family.kind, key, value, real, draw) || [];
    if (method) {
      const result = real[method](...args);
      steps.push([[method, ...args.flat()].join(" "), print(type, type === "void" ? undefined : result)]);
    }
    if (step % 20 !== 0) continue;
    const printItem = (item) =>
      family.kind === "map" ? `${print(key, item[0])}=>${print(value, item[1])}` : print(key, item);
    steps.push(["contents", [...real].map(printItem).join(" ")]);
    // Identity hashes differ from run to run.
    if (key.name !== "Reference" && value.name !== "Reference") steps.push(["hashCode", String(real.hashCode())]);
  }
  return steps;
}

const subjects = (await loadSubjects()).filter(
  ({ family, key, value, variant }) =>
    family.java && !variant && JAVA_TYPES.includes(key.name) && JAVA_TYPES.includes(value.name),
);

describeWithJava("the cross-check with Java's fastutil", () => {
  let scripts: string[][][];
  let answers: string[][];

  beforeAll(() => {
    scripts = subjects.map(record);
    const input = scripts.flatMap((steps) => steps.map(([line]) => `${line}\n`)).join("");
    const lines = runJava(new URL("../java/Replay.java", import.meta.url), { input }).split("\n");
    answers = scripts.map((steps) => lines.splice(0, steps.length));
  });

  test("Java gives the hash code that its contract states", () => {
    const input = "new ints.IntArrayList Int Int\naddAll 1 2 3\nhashCode\n";
    expect(runJava(new URL("../java/Replay.java", import.meta.url), { input })).toBe("null\ntrue\n30817\n");
  });

  for (const [index, { title, family }] of subjects.entries()) {
    test(title, () => {
      const describeStep = (line, result) =>
        `${line} -> ${line === "contents" && family.order === "none" ? result.split(" ").sort().join(" ") : result}`;
      const ours = scripts[index].map(([line, result]) => describeStep(line, result));
      expect(ours).toEqual(scripts[index].map(([line], step) => describeStep(line, answers[index][step])));
    });
  }
});
