import type { TreeNodes } from "./nodes.js";

/** How many branches stand over `leaves` leaves, if each has `fanOut` children. */
export function branchesOver(leaves: number, fanOut: number): number {
  let branches = 0;
  for (let width = leaves; width > 1; branches += width) width = Math.ceil(width / fanOut);
  return branches;
}

/** The size of one of `parts` nearly equal parts of `total`. */
function share(total: number, parts: number, index: number): number {
  return Math.floor(total / parts) + (index < total % parts ? 1 : 0);
}

/** Fills an empty tree, which has the room, with the `count` entries of another from `start` on, in linear time. */
export function pack<KS, VS>(target: TreeNodes<KS, VS>, source: TreeNodes<KS, VS>, start: number, count: number): void {
  const { bits, leaves, packedSize } = target;
  const width = Math.ceil(count / packedSize);
  let from = start;
  for (let leaf = 0; leaf < width; leaf++) {
    if (leaf > 0) target.chain(leaf - 1, leaves.allocate());
    leaves.sizes[leaf] = share(count, width, leaf);
    const end = (leaf << bits) + leaves.sizes[leaf]!;
    for (let at = leaf << bits; at < end; ) {
      const sourceEnd = ((from >> bits) << bits) + source.leaves.sizes[from >> bits]!;
      const run = Math.min(end - at, sourceEnd - from);
      leaves.copy(source.leaves, from, at, run);
      at += run;
      from = source.after(from + run);
    }
  }
  raiseBranches(target, width);
}

/** Builds the levels over the leaves. An empty pool numbers its nodes in order, so a level is a range of numbers. */
function raiseBranches(tree: TreeNodes<unknown, unknown>, leaves: number): void {
  const { branches, packedSize } = tree;
  for (let width = leaves; width > 1; tree.height++) {
    const parents = Math.ceil(width / packedSize);
    let child = tree.root;
    tree.root = branches.live;
    for (let index = 0; index < parents; index++) {
      const branch = branches.allocate();
      for (let left = share(width, parents, index); left > 0; left--) tree.appendChild(tree.height, branch, child++);
    }
    width = parents;
  }
}
