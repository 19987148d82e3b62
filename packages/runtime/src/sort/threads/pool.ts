import { Thread } from "./thread.js";

/** The part of `AbortSignal` that a parallel sort uses. */
export interface AbortSignalLike {
  /** Whether to stop. */
  readonly aborted: boolean;
  /** What the sort then rejects with. */
  readonly reason?: unknown;
  /** Registers a listener for the abort. */
  addEventListener(type: "abort", listener: () => void): void;
  /** Removes that listener. */
  removeEventListener(type: "abort", listener: () => void): void;
}

/** An idle thread collects no garbage, so it would keep the arrays that it was given. It is ended after this long. */
const IDLE_MILLISECONDS = 2000;

let threads: Thread[] = [];
let idleTimer: ReturnType<typeof setTimeout> | undefined;
/** Settles when the last job in line has given the threads back. */
let lastJob: Promise<unknown> | undefined;

/** Throws the signal's reason if it has been aborted. */
export function throwIfAborted(signal: AbortSignalLike | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** Awaits `work`, calling `listener` if the signal is aborted meanwhile. */
export async function whileListening<T>(
  signal: AbortSignalLike | undefined,
  listener: () => void,
  work: Promise<T>,
): Promise<T> {
  signal?.addEventListener("abort", listener);
  try {
    return await work;
  } finally {
    signal?.removeEventListener("abort", listener);
  }
}

async function recruit(count: number): Promise<Thread[]> {
  clearTimeout(idleTimer);
  threads = threads.filter((thread) => thread.isAlive);
  const started = await Promise.all(Array.from({ length: count - threads.length }, Thread.start));
  for (const thread of started) if (thread !== undefined) threads.push(thread);
  const team = threads.slice(0, count);
  for (const thread of team) thread.keepAlive(true);
  return team;
}

function dismiss(): void {
  for (const thread of threads) thread.keepAlive(false);
  idleTimer = setTimeout(() => {
    for (const thread of threads.splice(0)) thread.stop();
  }, IDLE_MILLISECONDS);
  idleTimer.unref?.();
}

/**
 * Runs `job` with up to `count` threads of the pool, once earlier jobs are done. Resolves to false, without running
 * it, if no thread can be started.
 */
export function withThreads(
  count: number,
  signal: AbortSignalLike | undefined,
  job: (team: readonly Thread[]) => Promise<void>,
): Promise<boolean> {
  return new Promise((resolve, reject) => {
    let isRunning = false;
    const run = async (): Promise<boolean> => {
      throwIfAborted(signal);
      try {
        const team = await recruit(count);
        throwIfAborted(signal);
        isRunning = true;
        if (team.length > 0) await job(team);
        return team.length > 0;
      } finally {
        dismiss();
      }
    };
    // A job that is still waiting has touched nothing, so it need not wait to be rejected.
    const leaveLine = (): void => {
      if (!isRunning) reject(signal!.reason);
    };
    lastJob = whileListening(signal, leaveLine, Promise.resolve(lastJob).then(run)).then(resolve, reject);
  });
}
