import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Target } from "../../generator/src/target.js";
import { BUILTIN_TYPES } from "../../generator/src/types/definition.js";

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** A folder with a tsconfig.json, and the code that is generated into it, if any. */
export interface Project {
  /** What to call it on the command line. */
  readonly name: string;
  readonly folder: string;
  readonly target?: Target;
  /** Whether it imports the type packages by name, and so is compiled after them. */
  readonly isProgram?: boolean;
}

/** The pairings that few would use are left to the generator. */
function publishedClasses(owner: string): string[] {
  const hasMultimaps = ["Int", "Uint", "Long", "Double", "String", "Object"].includes(owner);
  const multimaps = hasMultimaps ? ["Int", "Long", "Double", "Object"].map((value) => `*2${value}Multimap`) : [];
  return ["*", "!*2Ubyte*", "!*2Ulong*", `${owner}2${owner}*`, "!*Multimap", ...multimaps];
}

function typePackage(owner: string): Project {
  const name = `${owner.toLowerCase()}s`;
  const folder = join(ROOT, "packages", name);
  return {
    name,
    folder,
    target: { outDir: join(folder, "src"), types: BUILTIN_TYPES, classes: publishedClasses(owner), owner },
  };
}

function variant(name: string, target: Omit<Target, "outDir">): Project {
  const folder = join(ROOT, "packages/conformance/variants", name);
  return { name, folder, target: { ...target, outDir: join(folder, "generated") } };
}

function handWritten(name: string, path = `packages/${name}`): Project {
  return { name, folder: join(ROOT, path) };
}

/** A program with collections of its own, which its fastutil.config.json describes. */
function program(name: string): Project {
  const { folder } = handWritten(name);
  const { outDir, types, classes } = JSON.parse(readFileSync(join(folder, "fastutil.config.json"), "utf8"));
  const target = { outDir: join(folder, outDir), types: { ...BUILTIN_TYPES, ...types }, classes };
  return { name, folder, target, isProgram: true };
}

const user = (name: string) => ({ from: "../user-types.js", name });

const USER_TYPES: Target["types"] = {
  UserId: { storage: "int32", type: user("UserId") },
  Day: { storage: "int32", codec: user("dayCodec") },
  Point: { fields: { x: "int32", y: "int32" } },
  Reading: { fields: { sensor: "uint8", at: "int64", value: "float64" } },
  Money: { strategy: user("moneyStrategy") },
};

/** Every family for each user type, which is a key of one map pairing and a value of another; and unpublished pairings. */
const custom = variant("custom", {
  types: { ...BUILTIN_TYPES, ...USER_TYPES },
  classes: [
    ...Object.keys(USER_TYPES).flatMap((name) => [`${name}*`, `Abstract${name}*`]),
    ...Object.keys(USER_TYPES).map((name) => `!${name}2*`),
    ...["Uint2Ulong*", "UserId2Day*", "Day2UserId*", "Point2Double*", "Reading2Money*", "Money2Point*"],
    ...["Int2Reading*", "String2DayOpenHashMap", "String2PointOpenHashMap"],
    ...["Reference2DayOpenHashMap"],
  ],
});

/** Classes whose limits, segments and nodes are small enough for quick tests to cross. */
const tiny = variant("tiny", {
  types: { ...BUILTIN_TYPES, Point: USER_TYPES["Point"]! },
  classes: [
    ...[
      "Int2IntOpenHashMap",
      "Int2ObjectOpenHashMap",
      "IntOpenHashSet",
      "IntArrayList",
      "PointArrayList",
      "ObjectArrayList",
    ],
    ...["Int2Int", "Double2Object", "Long2Int", "Int2Point", "Int", "Float"].map((name) => `${name}HeapPriorityQueue`),
    ...["IntArrayFIFOQueue", "ObjectArrayFIFOQueue", "StringFrontCodedBigList", "IntLinkedOpenHashSet"],
    ...["String2IntOpenHashMap", "StringOpenHashSet", "String2IntLinkedOpenHashMap"],
    ...["Int2IntLinkedOpenHashMap", "Object2IntOpenHashMap", "Reference2IntOpenHashMap", "ReferenceOpenHashSet"],
    ...["ByteString2IntLinkedOpenHashMap", "Int2IntMultimap", "String2ObjectMultimap", "Object2PointMultimap"],
    ...["IntBinIO", "IntTextIO", "IntNpyIO", "PointBinIO"],
    ...["Int2IntBTreeMap", "Object2ObjectBTreeMap", "Point2LongBTreeMap", "DoubleBTreeSet", "StringBTreeSet"],
    ...["Boolean", "Byte", "Int", "Long", "Double", "Object", "Reference", "Point"].map((name) => `*${name}*Big*`),
  ],
  settings: {
    maxTableBits: 8,
    uncachedTableBits: 6,
    maxSharedLength: 8,
    minChunkedLength: 12,
    minRunBits: 2,
    frontCodedPageBits: 4,
    keptRingBits: 3,
    treeNodeBits: 2,
    maxTreeBits: 12,
    maxObjectTableBits: 8,
    maxArenaMebibytes: 1,
    engineMapBits: 3,
    segmentBits: 4,
    objectSegmentBits: 4,
    soleTableBits: 4,
    shardBits: 2,
    maxPairs: 400,
    minLoggedPairs: 4,
  },
});

/** The runtime, which every other project needs. */
export const RUNTIME: Project = handWritten("runtime");

/** The generator. */
export const GENERATOR: Project = handWritten("generator", "generator");

/** The package of each built-in type. */
export const TYPE_PACKAGES: readonly Project[] = Object.keys(BUILTIN_TYPES).map(typePackage);

/** What is published. */
export const PUBLISHED: readonly Project[] = [RUNTIME, GENERATOR, ...TYPE_PACKAGES];

/** Everything that the build makes, in an order in which each can be compiled. */
export const PROJECTS: readonly Project[] = [
  ...PUBLISHED,
  custom,
  tiny,
  { ...handWritten("conformance"), isProgram: true },
  { ...handWritten("bods"), isProgram: true },
  program("bench"),
  program("examples"),
];
