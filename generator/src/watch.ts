import { existsSync, readdirSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Editors save in several steps; this is how long to wait for the last. */
const SETTLE_MILLISECONDS = 100;

/** What a run reads. */
export interface Inputs {
  readonly files?: readonly string[];
  /** Folders of templates, at any depth. */
  readonly folders?: readonly string[];
}

function withSubfolders(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return [folder, ...entries.flatMap(({ name }) => withSubfolders(join(folder, name)))];
}

/** Resolves once an input has changed. It watches folders, not files, since editors save by renaming. */
export function nextChange({ files = [], folders = [] }: Inputs, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    const observe = (folder: string, matters: (name: string) => boolean) =>
      watch(folder, { signal }, (_, name) => {
        if (name !== null && !matters(name)) return;
        clearTimeout(timer);
        timer = setTimeout(() => {
          for (const watcher of watchers) watcher.close();
          resolve();
        }, SETTLE_MILLISECONDS);
      });
    const watchers = [
      ...files.map((file) => observe(dirname(file), (name) => name === basename(file))),
      ...folders.flatMap(withSubfolders).map((folder) => observe(folder, (name) => /^[^.]*$|\.hbs$/.test(name))),
    ];
  });
}
