/**
 * The sizes just past those at which a family changes its layout or its way to grow. There it has paid for the change
 * and gained nothing yet, so its size rows measure these beside the powers of 4. Whoever moves a threshold edits this.
 */
export const PAST_THRESHOLDS = {
  openHash: [5, 17, 49, 97, 385],
  linkedHash: [5, 17, 49, 97, 385],
  stringHash: [5, 17, 49, 97, 385, 16_385],
  list: [5, 17, 129, 1025, 8193],
  fifo: [5, 17, 129, 1025],
  heap: [5, 17, 65, 513],
  bTree: [5, 17, 33, 65, 129],
} satisfies Record<string, readonly number[]>;
