import { BTREE } from "./btree.js";
import type { Contestant } from "./contestant.js";
import { startPglite } from "./pglite.js";
import { connectToServer } from "./server.js";

/** Lends `work` the server at a URL or, without one, the contestants that need no set-up. */
export async function withContestants(
  url: string | undefined,
  work: (contestants: readonly Contestant[]) => Promise<void>,
): Promise<void> {
  const contestants = url === undefined ? [await startPglite(), BTREE] : [await connectToServer(url)];
  try {
    await work(contestants);
  } finally {
    for (const contestant of contestants) await contestant.close();
  }
}
