/** What a template may ask about a type, with the words that explain a refusal. */
export const CAPABILITIES = {
  element: "usable as a list element or map value",
  mapKey: "usable as a map key",
  ordered: "ordered",
  flat: "stored flat, outside the JavaScript heap",
  references: "held by reference",
  scalar: "stored in one typed-array element",
  packed: "passed in bulk as a typed array",
  numeric: "a number or bigint",
  integral: "stored as an integer",
  floating: "stored as a float",
  signed: "stored with a sign",
  wide: "stored as a bigint",
  logical: "a boolean",
  struct: "a struct",
  coded: "stored through a codec",
  generic: "open to any value",
  identity: "equal by identity",
  text: "a string",
  binary: "a string of bytes",
  arena: "packed into an arena when it is a hash key",
  declared: "a type with a name of its own in TypeScript",
} as const;

export type Capability = keyof typeof CAPABILITIES;

/** The expressions that make up a stored value: one for most types, one per field for a struct. */
export type Raw = readonly string[];

/** One part of a stored value. */
export interface Lane {
  /** Appended to the name of a variable that holds the value. */
  readonly suffix: string;
  readonly rawType: string;
  /** The type that the API shows for this part. */
  readonly type: string;
}

/** The expansion of each intrinsic; docs/templates.md says what they mean. Arguments arrive parenthesised. */
export interface Operations {
  accepts(value: string): string;
  encode(value: string): Raw;
  decode(raw: Raw): string;
  canonical(raw: Raw): Raw;
  zero(): Raw;
  isFree(raw: Raw): string;
  equals(a: Raw, b: Raw): string;
  less(a: Raw, b: Raw): string;
  compare(a: Raw, b: Raw): string;
  hash(raw: Raw, seed: string): string;
  hashCode(raw: Raw): string;
  newStore(length: string): string;
  allocate(length: string): string;
  capacity(store: string): string;
  load(store: string, index: string): Raw;
  store(store: string, index: string, raw: Raw): string[];
  copy(source: string, from: string, target: string, at: string, count: string): string[];
  clear(store: string, from: string, to: string): string[];
  acceptsFields?(fields: Raw): string;
  encodeFields?(fields: Raw): Raw;
  joinFields?(fields: Raw): string;
}

/** One scalar of a flat type's layout. The name is empty unless the type is a struct. */
export interface Field {
  readonly name: string;
  readonly kind: string;
  readonly type: string;
}

/** What differs between the kinds of type. */
export interface TypeShape {
  readonly capabilities: readonly (Capability | false)[];
  /** The type in the API. */
  readonly type: string;
  /** The type of its storage. */
  readonly store: string;
  /** Bytes of storage per element. */
  readonly bytes: number;
  readonly fields: readonly Field[];
  /** What it can hold, for error messages. */
  readonly expected: string;
  /** The module that declares a `declared` type under its name. */
  readonly declaration: string;
  /** Import declarations that its operations may need. */
  readonly imports: readonly string[];
  readonly lanes: readonly Lane[];
  readonly operations: Operations;
}

/** Everything known about a type. Templates see it as `K` or `V`. No trait is optional, and none is a number. */
export interface Traits extends Readonly<Record<Capability, boolean>>, Omit<TypeShape, "capabilities" | "bytes"> {
  readonly name: string;
  /** The name as it stands in `storeInts`. */
  readonly plural: string;
  readonly bytes: string;
  /** How many cells of a plain array its raw takes. */
  readonly width: string;
  /** The storage kind of a scalar, else empty. */
  readonly kind: string;
  /** The type of bulk results. */
  readonly array: string;
  /** The type of bulk arguments. */
  readonly input: string;
  /** The type of the array that `getMany` fills. */
  readonly results: string;
  /** The class of that array. */
  readonly resultsClass: string;
  /** An expression for a new map's `defaultReturnValue`. */
  readonly defaultValue: string;
  /** The literal 1 of a numeric type. */
  readonly one: string;
  /** The type of the raw of any but a struct. */
  readonly rawType: string;
  /** The unbranded type of a scalar: `number`, `bigint` or `boolean`. */
  readonly primitive: string;
  /** The type of a map's `defaultReturnValue`. */
  readonly fallback: string;
  /** An expression for its runtime `ElementType`. */
  readonly descriptor: string;
}

/** The only lane of a value that is not a struct. */
export function only(raw: Raw): string {
  return raw[0]!;
}

/** An import of `name` from `from`, bound to `local`. The specifier stays text. */
export function importAs(reference: { from: string; name: string }, local: string, typeOnly = false): string {
  const binding = reference.name === local ? local : `${reference.name} as ${local}`;
  return `import ${typeOnly ? "type " : ""}{ ${binding} } from ${JSON.stringify(reference.from)};`;
}
