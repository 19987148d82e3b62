import assert from "node:assert/strict";
import { storageOf } from "@fastutil-ts/runtime/support";
import type { Dynamic } from "./element-type.js";
import type { Subject } from "./family.js";

const NONE = -1;
const [LINK_WORDS, PARENT, NEXT, PREVIOUS, WEIGHT] = [4, 0, 1, 2, 3];

/** The tree behind a sorted map or set. */
export function treeOf(collection: Dynamic): Dynamic {
  return (storageOf(collection) as Dynamic).tree;
}

/** Asserts that the arrays of a pool refer to nothing outside the slots in use. */
function checkReleased(pool: Dynamic, bits: number): void {
  for (const store of [pool.keys, pool.values].filter(Array.isArray)) {
    for (let slot = 0; slot < store.length; slot++) {
      const isUsed = slot - ((slot >> bits) << bits) < pool.sizes[slot >> bits];
      if (!isUsed && store[slot] !== undefined && store[slot] !== "") assert.fail("a free slot refers to an object");
    }
  }
}

/** The invariant of a B+ tree's shape, which holds whatever its comparator does. */
export function checkTreeShape(collection: Dynamic): void {
  const tree = treeOf(collection);
  const { nodes, cells } = tree;
  if (cells !== undefined) {
    assert.ok(!cells.slice(tree.count * tree.layout.width).some(Boolean), "a free cell holds something");
    return;
  }
  const { bits, leaves, branches } = nodes;
  const { type } = tree.keys;
  const chain: number[] = [];
  let branchCount = 0;
  nodes.updateWeights();

  function weigh(level: number, node: number, parent: number): number {
    const pool = level === 0 ? leaves : branches;
    const size = pool.sizes[node];
    const least = level === 0 ? Number(parent !== NONE) : parent === NONE ? 2 : nodes.minSize;
    if (size < least || size >= 1 << bits) assert.fail(`a node at level ${level} has size ${size}`);
    if (pool.links[node * LINK_WORDS + PARENT] !== parent) assert.fail("a node has the wrong parent");
    if (level === 0) return chain.push(node) && size;
    branchCount++;
    let weight = 0;
    for (let slot = node << bits; slot < (node << bits) + size; slot++) {
      const before = chain.length;
      weight += weigh(level - 1, branches.values[slot], node);
      const label = type.read(branches.keys, slot);
      const isRight =
        before === 0
          ? !Array.isArray(branches.keys) || label === undefined
          : Object.is(label, tree.keyOf(chain[before]! << bits)) ||
            (!Array.isArray(branches.keys) && type.equals(label, tree.keyOf(chain[before]! << bits)));
      if (!isRight) assert.fail("a branch does not hold the smallest key of its child");
    }
    if (branches.links[node * LINK_WORDS + WEIGHT] !== weight) assert.fail("a branch has the wrong weight");
    return weight;
  }

  assert.equal(weigh(nodes.height, nodes.root, NONE), tree.count, "the count is not that of the slots in use");
  assert.ok(chain[0] === 0 && chain.at(-1) === nodes.lastLeaf, "the ends of the chain are wrong");
  for (const [index, leaf] of chain.entries()) {
    const [previous, next] = [PREVIOUS, NEXT].map((word) => leaves.links[leaf * LINK_WORDS + word]);
    if (previous !== (chain[index - 1] ?? NONE) || next !== (chain[index + 1] ?? NONE))
      assert.fail("the chain is broken");
  }
  assert.ok(leaves.live === chain.length && branches.live === branchCount, "a node was lost");
  checkReleased(leaves, bits);
  checkReleased(branches, bits);
}

/** The shape, and that the keys of the whole tree rise. */
export function checkTree(collection: Dynamic, { key }: Subject): void {
  checkTreeShape(collection);
  const tree = treeOf(collection);
  for (let at = tree.after(0), next = 0; at !== NONE; at = next) {
    next = tree.after(at + 1);
    if (next !== NONE && !(key.compare!(tree.keyOf(at), tree.keyOf(next)) < 0)) assert.fail("the keys do not rise");
  }
}

/** The share of the slots of its leaves that a tree uses. */
export function leafFill(collection: Dynamic): number {
  const tree = treeOf(collection);
  return tree.count / (tree.nodes.leaves.live << tree.nodes.bits);
}
