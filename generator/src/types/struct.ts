import type { StructDefinition } from "./definition.js";
import { STORAGES, type Storage, zeroOf } from "./storage.js";
import type { Operations, Raw, TypeShape } from "./traits.js";

interface Member {
  readonly name: string;
  readonly kind: string;
  readonly storage: Storage;
  readonly offset: number;
}

function operations(members: readonly Member[], stride: number): Operations {
  const each = (expand: (member: Member, lane: number) => string): string[] => members.map(expand);
  const join = (operator: string, expand: (member: Member, lane: number) => string): string =>
    `(${each(expand).join(`) ${operator} (`)})`;
  const fieldsOf = (value: string): Raw => each(({ name }) => `${value}.${name}`);
  const address = ({ offset }: Member, index: string): string => `${index} * ${stride}${offset ? ` + ${offset}` : ""}`;
  const littleEndian = ({ storage }: Member): string => (storage.bytes > 1 ? ", true" : "");

  const acceptsFields = (fields: Raw): string => join("&&", ({ storage }, i) => storage.accepts(fields[i]!));
  const encodeFields = (fields: Raw): Raw => each(({ storage }, i) => storage.encode(fields[i]!));
  const joinFields = (fields: Raw): string => `{ ${each(({ name }, i) => `${name}: ${fields[i]}`).join(", ")} }`;
  const compare = (a: Raw, b: Raw): string => join("||", ({ storage }, i) => storage.compare(a[i]!, b[i]!));

  return {
    acceptsFields,
    encodeFields,
    joinFields,
    accepts: (value) => `typeof ${value} === "object" && ${value} !== null && ${acceptsFields(fieldsOf(value))}`,
    encode: (value) => encodeFields(fieldsOf(value)),
    decode: (raw) => joinFields(each(({ storage }, i) => storage.decode(raw[i]!))),
    canonical: (raw) => each(({ storage }, i) => storage.canonical(raw[i]!)),
    zero: () => each(({ storage }) => zeroOf(storage)),
    isFree: (raw) => join("&&", ({ storage }, i) => `${raw[i]} === ${zeroOf(storage)}`),
    equals: (a, b) => join("&&", ({ storage }, i) => storage.equals(a[i]!, b[i]!)),
    less: (a, b) => `(${compare(a, b)}) < 0`,
    compare,
    hash: (raw, seed) => members.reduce((hash, { storage }, i) => storage.hash(raw[i]!, hash), seed),
    hashCode: (raw) =>
      each(({ storage }, i) => storage.hashCode(raw[i]!)).reduce(
        (sum, next) => `(Math.imul(${sum}, 31) + (${next})) | 0`,
      ),
    newStore: (length) => `new DataView(new ArrayBuffer(${length} * ${stride}))`,
    allocate: (length) => `$rt.allocateRecords(${length} * ${stride})`,
    capacity: (store) => `Math.floor(${store}.byteLength / ${stride})`,
    load: (store, index) => each((m) => `${store}.get${m.storage.accessor}(${address(m, index)}${littleEndian(m)})`),
    store: (store, index, raw) =>
      each((m, i) => `${store}.set${m.storage.accessor}(${address(m, index)}, ${raw[i]}${littleEndian(m)})`),
    copy: (source, from, target, at, count) => [
      `$rt.copyRecords(${source}, ${from}, ${target}, ${at}, ${count}, ${stride})`,
    ],
    clear: (store, from, to) => [`$rt.clearRecords(${store}, ${from}, ${to}, ${stride})`],
  };
}

/** A record of scalars, packed without padding in a little-endian `DataView`. */
export function structShape(name: string, definition: StructDefinition): TypeShape {
  let stride = 0;
  const members = Object.entries(definition.fields).map(([field, kind]): Member => {
    const member = { name: field, kind, storage: STORAGES[kind], offset: stride };
    stride += member.storage.bytes;
    return member;
  });
  return {
    capabilities: ["element", "mapKey", "ordered", "flat", "struct", "declared"],
    type: name,
    store: "DataView",
    bytes: stride,
    fields: members.map((m) => ({ name: m.name, kind: m.kind, type: m.storage.type })),
    expected: `{ ${members.map((m) => `${m.name}: ${m.storage.expected}`).join(", ")} }`,
    declaration: `export interface ${name} { ${members.map((m) => `readonly ${m.name}: ${m.storage.type};`).join(" ")} }`,
    imports: [],
    lanes: members.map((m) => ({ suffix: `_${m.name}`, rawType: m.storage.rawType, type: m.storage.type })),
    operations: operations(members, stride),
  };
}
