// Sorts for data of any shape: they see only positions, and change the data only by swapping.

import { checkCount, checkFunction, checkRange } from "../core/checks.js";

/** Orders the elements at two positions: negative if the one at `i` comes first, positive if the one at `j` does. */
export type IndexComparator = (i: number, j: number) => number;

/** Exchanges the elements at two positions. */
export type Swapper = (i: number, j: number) => void;

const INSERTION_LIMIT = 8;

function check(from: number, to: number, compare: IndexComparator, swap: Swapper): void {
  checkCount(to, "to");
  checkRange(from, to, to);
  checkFunction(compare, "The comparator");
  checkFunction(swap, "The swapper");
}

function halfway(from: number, to: number): number {
  return from + Math.floor((to - from) / 2);
}

function insertionSort(from: number, to: number, compare: IndexComparator, swap: Swapper): void {
  for (let i = from + 1; i < to; i++) {
    for (let j = i; j > from && compare(j - 1, j) > 0; j--) swap(j - 1, j);
  }
}

function reverse(from: number, to: number, swap: Swapper): void {
  for (let i = from, j = to - 1; i < j; i++, j--) swap(i, j);
}

function heapSort(from: number, to: number, compare: IndexComparator, swap: Swapper): void {
  const sink = (start: number, end: number): void => {
    for (let parent = start, child = 2 * parent - from + 1; child < end; child = 2 * parent - from + 1) {
      if (child + 1 < end && compare(child, child + 1) < 0) child++;
      if (!(compare(parent, child) < 0)) return;
      swap(parent, child);
      parent = child;
    }
  };
  for (let parent = halfway(from, to) - 1; parent >= from; parent--) sink(parent, to);
  for (let end = to - 1; end > from; end--) {
    swap(from, end);
    sink(from, end);
  }
}

/** Both scans stop at elements equal to the pivot, which splits a run of them evenly. Returns the pivot's place. */
function partition(from: number, to: number, compare: IndexComparator, swap: Swapper): number {
  const middle = halfway(from, to);
  const [low, high] = [halfway(from, middle), halfway(middle, to)];
  const [small, large] = compare(low, high) > 0 ? [high, low] : [low, high];
  swap(from, compare(middle, small) < 0 ? small : compare(middle, large) > 0 ? large : middle);
  let left = from + 1;
  let right = to - 1;
  for (;;) {
    while (left <= right && compare(left, from) < 0) left++;
    while (left <= right && compare(right, from) > 0) right--;
    if (left >= right) break;
    swap(left++, right--);
  }
  if (right > from) swap(from, right);
  return right;
}

function introSort(from: number, to: number, compare: IndexComparator, swap: Swapper, depth: number): void {
  if (to - from <= INSERTION_LIMIT) {
    insertionSort(from, to, compare, swap);
  } else if (depth <= 0) {
    heapSort(from, to, compare, swap);
  } else {
    const pivot = partition(from, to, compare, swap);
    introSort(from, pivot, compare, swap, depth - 1);
    introSort(pivot + 1, to, compare, swap, depth - 1);
  }
}

/** The first position in [from, to) that passes a test which all later ones pass too, or `to`. */
function firstWhere(from: number, to: number, test: (position: number) => boolean): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = halfway(low, high);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Merges without a buffer: halves the longer run, finds where its middle falls in the other, and rotates. */
function merge(from: number, middle: number, to: number, compare: IndexComparator, swap: Swapper): void {
  if (from === middle || middle === to || !(compare(middle - 1, middle) > 0)) return;
  if (to - from === 2) {
    swap(from, middle);
    return;
  }
  let left = halfway(from, middle);
  let right = halfway(middle, to);
  if (middle - from > to - middle) right = firstWhere(middle, to, (i) => !(compare(left, i) > 0));
  else left = firstWhere(from, middle, (i) => compare(i, right) > 0);
  if (left < middle && middle < right) {
    reverse(left, middle, swap);
    reverse(middle, right, swap);
    reverse(left, right, swap);
  }
  const joint = left + (right - middle);
  merge(from, left, joint, compare, swap);
  merge(joint, right, to, compare, swap);
}

function sortByMerging(from: number, to: number, compare: IndexComparator, swap: Swapper): void {
  if (to - from <= INSERTION_LIMIT) {
    insertionSort(from, to, compare, swap);
    return;
  }
  const middle = halfway(from, to);
  sortByMerging(from, middle, compare, swap);
  sortByMerging(middle, to, compare, swap);
  merge(from, middle, to, compare, swap);
}

/** Sorts positions [from, to) of any data in place, in O(n log n) steps. Not stable. */
export function quickSort(from: number, to: number, comparator: IndexComparator, swapper: Swapper): void {
  check(from, to, comparator, swapper);
  introSort(from, to, comparator, swapper, 2 * Math.log2(to - from));
}

/** Sorts positions [from, to) of any data stably and in place, in O(n log n) comparisons and O(n log² n) swaps. */
export function mergeSort(from: number, to: number, comparator: IndexComparator, swapper: Swapper): void {
  check(from, to, comparator, swapper);
  sortByMerging(from, to, comparator, swapper);
}
