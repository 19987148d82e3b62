import type { Draw } from "./draw.js";
import type { Dynamic, ElementType } from "./element-type.js";
import type { KeyedModel } from "./model.js";

export type Kind = "map" | "set" | "list";

/** One class under test. */
export interface Subject {
  /** The exported name. */
  readonly name: string;
  /** The name in test titles, which tells a variant's class from the published one. */
  readonly title: string;
  /** The folder of `variants/` that it comes from, or `undefined` if it is published. */
  readonly variant: string | undefined;
  readonly Class: Dynamic;
  /** The URL of the module that exports it. */
  readonly module: string;
  readonly family: Family;
  /** The type of a map's keys, or of a set's or list's elements. */
  readonly key: ElementType;
  /** The type of a map's values; otherwise the same as `key`. */
  readonly value: ElementType;
  /** Constructs one, with the family's options beneath `options`. */
  create(contents?: Iterable<Dynamic>, options?: object): Dynamic;
}

/** The state of one random sequence: a collection, and the model that it must agree with after each command. */
export interface Run<Model = Dynamic, S = Subject> {
  readonly subject: S;
  readonly draw: Draw;
  real: Dynamic;
  model: Model;
}

/** One step of a sequence. It draws its arguments, does the same to both sides, and asserts on what was returned. */
export type Command<Model = Dynamic, S = Subject> = (run: Run<Model, S>) => void;
export type KeyedCommands = Record<string, Command<KeyedModel>>;
export type ListCommands = Record<string, Command<Dynamic[]>>;

/** Directed checks, each run once for each class. The name says what holds. */
export type Rules = Record<string, (subject: Subject) => void>;

/** What tells the classes of one template from the rest of their kind. Each file of `families/` exports one. */
export interface Family {
  /** The class names, with `{K}` for the key or element type and `{V}` for the value type. */
  readonly pattern: string;
  readonly kind: Kind;
  /** The order of iteration. A sorted family follows the `compare` of its key type. */
  readonly order: "none" | "insertion" | "sorted";
  /** Limits the family to some key types, and then takes them from a family with the same pattern and no limit. */
  readonly only?: readonly string[];
  /** Replaces the key type: a strategy changes its `id`, a comparator its `compare`, and either may need other samples. */
  keyType?(type: ElementType): ElementType;
  /** Options that every constructor call needs, such as a strategy. `key` is the result of `keyType`. */
  options?(key: ElementType): object;
  /** Further options, of which each random sequence takes one: tiny capacities and extreme load factors. */
  readonly tunings?: readonly object[];
  /** Replaces `new Class(contents, options)`, for a class that cannot be made so. Omit the constructor rules then. */
  create?(subject: Subject, contents: Iterable<Dynamic> | undefined, options: object): Dynamic;
  /** Throws unless the private state is sound. Runs after every command, so keep it linear. */
  check?(collection: Dynamic, subject: Subject): void;
  /** Commands and rules on top of the contract's. One with the name of a contract's replaces it. */
  readonly commands?: Record<string, Command>;
  readonly rules?: Rules;
  /** Checks on large collections, run for one class of each key type. See `scenarios.ts`. */
  readonly scenarios?: Rules;
  /** The contract's commands, rules and scenarios that do not apply, each with the reason. */
  readonly omit?: Readonly<Record<string, string>>;
  /** A list that cannot change: it gets the reading half of the contract, and must refuse the rest. */
  readonly immutable?: boolean;
  /** A look-up takes linear time, so the scenarios stay small. */
  readonly linear?: boolean;
  /** The pattern of the class in Java's fastutil to replay operations on, if there is one. */
  readonly java?: string;
}
