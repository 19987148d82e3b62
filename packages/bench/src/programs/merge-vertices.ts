// Welds a mesh with three's mergeVertices, which numbers the distinct vertices through an object with string keys.
import { type Edit, importEdited, importOf, type Program } from "./program.js";

/** What is used of three, which has no declarations. */
interface Geometry {
  readonly index: { readonly array: ArrayLike<number> };
  deleteAttribute(name: string): Geometry;
  toNonIndexed(): Geometry;
}
interface Three {
  TorusKnotGeometry: new (radius: number, tube: number, along: number, around: number) => Geometry;
}

const THREE = "three";
const AROUND = 100;

function table(className: string, get: string, set: string): Edit[] {
  return [
    ["const hashToIndex = {};", `const hashToIndex = new ${className}();`],
    ["if ( hash in hashToIndex ) {", `const known = hashToIndex.${get}; if (known !== undefined) {`],
    ["newIndices.push( hashToIndex[ hash ] );", "newIndices.push(known);"],
    ["hashToIndex[ hash ] = nextIndex;", `hashToIndex.${set};`],
  ];
}

const onStrings = (className: string): Edit[] => table(className, "get(hash)", "set(hash, nextIndex)");

const VARIANTS: Readonly<Record<string, () => [header: string, edits: Edit[]]>> = {
  Map: () => ["", onStrings("Map")],
  ours: () => [importOf("String2IntOpenHashMap", "@fastutil-ts/strings"), onStrings("String2IntOpenHashMap")],
  "our struct key": () => [
    `${importOf("Vertex2IntOpenHashMap", "../collections/Vertex2IntOpenHashMap.js")} const key = new Int32Array(3);`,
    [
      ...table("Vertex2IntOpenHashMap", "getAt(key[0], key[1], key[2])", "setAt(key[0], key[1], key[2], nextIndex)"),
      ["let hash = '';", "let field = 0;"],
      ["hash += `${ Math.trunc(", "key[field++] = Math.trunc("],
      [" + hashAdditive ) },`;", " + hashAdditive );"],
    ],
  ],
};

export default {
  /** About `size` positions. As in a mesh read from an STL file, each triangle has its own three. */
  async input(size) {
    const { TorusKnotGeometry }: Three = await import(THREE);
    const knot = new TorusKnotGeometry(1, 0.4, Math.ceil(size / 6 / AROUND), AROUND);
    return knot.deleteAttribute("normal").deleteAttribute("uv").toNonIndexed();
  },
  async run(mesh, variant) {
    const [header, edits] = VARIANTS[variant]!();
    const { mergeVertices } = await importEdited<{ mergeVertices(mesh: Geometry): Geometry }>(
      "three/addons/utils/BufferGeometryUtils.js",
      header,
      [["} from 'three';", `} from ${JSON.stringify(import.meta.resolve(THREE))};`], ...edits],
    );
    return mergeVertices(mesh);
  },
  answer: ({ index }) => index.array,
} satisfies Program<Geometry, Geometry>;
