// The lengths at which the generated sorts change method.

/** Up to this length, quicksort and merge sort use insertion. */
export const INSERTION_LIMIT = 12;

/** Above this length, a pivot is the median of three medians of three. */
export const NINTHER_LIMIT = 80;

/** Below this length, clearing and summing the 256 counters of a radix pass in JavaScript costs more than it saves. */
export const RADIX_LIMIT = 96;

/** Up to this length, an indirect sort compares, which saves it the set-up of records and a kernel. */
export const COMPARING_LIMIT = 40;
