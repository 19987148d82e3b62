export type { BigIndices } from "./big/indices.js";
export type { BigArrayOptions } from "./big/layout.js";
export type { BigPayload } from "./big/permute.js";
export type { BidirectionalIterator } from "./collections/bidirectional.js";
export type { ListIterator } from "./collections/list-iterator.js";
export type { ReadonlyView } from "./collections/readonly.js";
export type { SetLike } from "./collections/set.js";
export { ConcurrentModificationError } from "./core/errors.js";
export type {
  CollectionOptions,
  Comparator,
  HashMapOptions,
  HashOptions,
  HashStrategy,
  MapOptions,
} from "./core/options.js";
export type { FrontCodedOptions } from "./front-coded/list.js";
export type { ComparatorReference, ParallelOptions } from "./parallel/job.js";
export type { HeapOptions } from "./queues/heap.js";
export type { Indices, MergeArguments, OrderArguments, Payload } from "./sort/arguments.js";
export * as Arrays from "./sort/index-sorts.js";
export type { IndexComparator, Swapper } from "./sort/index-sorts.js";
export type { Transfer, WorkerMessage } from "./workers/messages.js";
export type { LinkedRange } from "./entries/linked-iterator.js";
export type { LinkedMapOptions, LinkedSetOptions, WithStrategy } from "./entries/options.js";
export type { SortedRange } from "./sorted/range.js";
export type { SortedMapOptions, SortedOptions } from "./sorted/tree.js";
export { ARRAY_CONTENT_STRATEGY, IGNORE_CASE_STRATEGY } from "./hashing/strategies.js";
