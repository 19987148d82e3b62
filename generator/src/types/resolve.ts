import type { TypeDefinition } from "./definition.js";
import { builtinHeapShape, strategyShape } from "./heap.js";
import { NOTHING_SHAPE } from "./nothing.js";
import { storedShape } from "./stored.js";
import { structShape } from "./struct.js";
import { CAPABILITIES, type Capability, importAs, type Traits, type TypeShape } from "./traits.js";

/** The place of a type in a class: key or element, or value. */
export type Role = "K" | "V";

function shapeOf(name: string, definition: TypeDefinition, role: Role): TypeShape {
  if ("storage" in definition) return storedShape(name, definition);
  if ("fields" in definition) return structShape(name, definition);
  if ("strategy" in definition) return strategyShape(name, definition);
  return builtinHeapShape(definition, role);
}

function traitsOf(name: string, { capabilities, ...shape }: TypeShape): Traits {
  const flags = Object.fromEntries(
    Object.keys(CAPABILITIES).map((flag) => [flag, capabilities.includes(flag as Capability)]),
  ) as Record<Capability, boolean>;
  const { type, store } = shape;
  const descriptor = `${name}Type`;
  const sibling = (module: string, typeOnly: boolean): string =>
    importAs({ from: `./${module}.js`, name: module }, module, typeOnly);
  return Object.freeze({
    ...shape,
    ...flags,
    name,
    plural: `${name}s`,
    bytes: String(shape.bytes),
    width: String(shape.lanes.length),
    kind: flags.scalar ? shape.fields[0]!.kind : "",
    array: flags.packed ? store : `${type}[]`,
    input: flags.packed && (flags.logical || flags.declared) ? `ArrayLike<${type}> | ${store}` : `ArrayLike<${type}>`,
    fallback: flags.packed ? type : `${type} | undefined`,
    results: flags.packed ? store : `(${type} | undefined)[]`,
    resultsClass: flags.packed ? store : "Array",
    defaultValue: flags.packed ? shape.operations.decode(shape.operations.zero()) : "undefined",
    one: flags.wide ? "1n" : "1",
    rawType: shape.lanes[0]?.rawType ?? type,
    primitive: shape.lanes[0]?.type ?? type,
    descriptor: flags.generic ? `(${descriptor} as $rt.ElementType<${type}, ${store}, ${store}>)` : descriptor,
    imports: [...shape.imports, ...(flags.declared ? [sibling(name, true)] : []), sibling(descriptor, false)],
  });
}

/** Turns the one-line definition of a type into its traits. */
export function resolveTraits(name: string, definition: TypeDefinition, role: Role): Traits {
  return traitsOf(name, shapeOf(name, definition, role));
}

/** What `V` and `$V` mean in a template whose header has no `V`. */
export const NOTHING: Traits = traitsOf("Nothing", NOTHING_SHAPE);
