import type { StoredDefinition } from "./definition.js";
import { STORAGES, type Storage, zeroOf } from "./storage.js";
import { importAs, type Operations, only, type TypeShape } from "./traits.js";

type Conversions = Pick<Operations, "accepts" | "encode" | "decode">;

function conversions(name: string, { type, codec }: StoredDefinition, storage: Storage): Conversions {
  if (codec) {
    return {
      accepts: (value) => `${name}Type.accepts(${value})`,
      encode: (value) => [storage.encode(`${name}Codec.encode(${value})`)],
      decode: (raw) => `${name}Codec.decode(${storage.decode(only(raw))})`,
    };
  }
  return {
    accepts: storage.accepts,
    encode: (value) => [storage.encode(type ? `(${value} as ${storage.type})` : value)],
    decode: (raw) => (type ? `(${storage.decode(only(raw))}) as ${name}` : storage.decode(only(raw))),
  };
}

function declaration(name: string, { type, codec }: StoredDefinition): string {
  if (type) return importAs(type, name, true).replace("import", "export");
  return codec ? `export type ${name} = ReturnType<typeof ${name}Codec.decode>;` : "";
}

/** A type kept in one typed-array element. */
export function storedShape(name: string, definition: StoredDefinition): TypeShape {
  const storage: Storage = STORAGES[definition.storage];
  const { codec } = definition;
  const declared = definition.type !== undefined || codec !== undefined;
  const logical = storage.type === "boolean";
  return {
    capabilities: [
      "element",
      "ordered",
      "flat",
      "scalar",
      logical ? "logical" : "mapKey",
      codec ? "coded" : "packed",
      !codec && !logical && "numeric",
      storage.floating ? "floating" : "integral",
      storage.signed && "signed",
      storage.rawType === "bigint" && "wide",
      declared && "declared",
    ],
    type: declared ? name : storage.type,
    store: storage.arrayClass,
    bytes: storage.bytes,
    fields: [{ name: "", kind: definition.storage, type: storage.type }],
    expected: codec ? `a value that its codec encodes as ${storage.expected}` : storage.expected,
    declaration: declaration(name, definition),
    imports: codec ? [importAs(codec, `${name}Codec`)] : [],
    lanes: [{ suffix: "", rawType: storage.rawType, type: storage.type }],
    operations: {
      ...conversions(name, definition, storage),
      canonical: (raw) => [storage.canonical(only(raw))],
      zero: () => [zeroOf(storage)],
      isFree: (raw) => `${only(raw)} === ${zeroOf(storage)}`,
      equals: (a, b) => storage.equals(only(a), only(b)),
      less: (a, b) => storage.less(only(a), only(b)),
      compare: (a, b) => storage.compare(only(a), only(b)),
      hash: (raw, seed) => storage.hash(only(raw), seed),
      hashCode: (raw) => storage.hashCode(only(raw)),
      newStore: (length) => `new ${storage.arrayClass}(${length})`,
      allocate: (length) => `$rt.allocate(${storage.arrayClass}, ${length})`,
      capacity: (store) => `${store}.length`,
      load: (store, index) => [`${store}[${index}]!`],
      store: (store, index, raw) => [`${store}[${index}] = ${only(raw)}`],
      copy: (source, from, target, at, count) => [
        source === target
          ? `${source}.copyWithin(${at}, ${from}, ${from} + ${count})`
          : `${target}.set(${source}.subarray(${from}, ${from === "0" ? count : `${from} + ${count}`}), ${at})`,
      ],
      clear: (store, from, to) => [`${store}.fill(${zeroOf(storage)}, ${from}, ${to})`],
      // The one field of a scalar is what its codec makes.
      acceptsFields: (fields) => storage.accepts(only(fields)),
    },
  };
}
