import { checkMachine, type SequenceOptions } from "../sequences.js";
import { fifoMachine } from "./fifo.js";
import { heapMachine } from "./heaps.js";
import type { QueueSubject } from "./subjects.js";

/** Plays random sequences on a queue class from `loadQueueSubjects`, and on its model. */
export function checkQueueSequences(subject: QueueSubject, options?: SequenceOptions): void {
  checkMachine(subject, subject.kind === "fifo" ? fifoMachine : heapMachine(subject), options);
}
