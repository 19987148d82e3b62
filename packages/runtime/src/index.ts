export type { BigIndices } from "./big/indices.js";
export type { BigArrayOptions } from "./big/layout.js";
export type { BigPayload } from "./big/permute.js";
export type { BidirectionalIterator } from "./api/bidirectional.js";
export type { ListIterator } from "./api/list-iterator.js";
export type { ReadonlyView } from "./api/readonly.js";
export type { SetLike } from "./api/set-record.js";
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
export type { ComparatorReference, ParallelOptions } from "./sort/threads/job.js";
export type { HeapOptions } from "./queues/heap.js";
export type { Indices, MergeArguments, OrderArguments, Payload, StridedPayload } from "./sort/arguments.js";
export * as Arrays from "./sort/index-sorts.js";
export type { IndexComparator, Swapper } from "./sort/index-sorts.js";
export type { Transfer, WorkerMessage } from "./core/messages.js";
export type { LinkedRange } from "./entry-hash/links.js";
export type { LinkedMapOptions, LinkedSetOptions, WithStrategy } from "./entry-hash/settings.js";
export type { SortedRange } from "./b-tree/range.js";
export type { SortedMapOptions, SortedOptions } from "./b-tree/tree.js";
export { ARRAY_CONTENT_STRATEGY, IGNORE_CASE_STRATEGY } from "./core/hashing/strategies.js";
