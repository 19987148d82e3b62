import { counted } from "../messages.js";
import { type KeyFileOptions, readKeyFile } from "./key-file.js";
import { measure } from "./sortedness.js";

/** Prints how near the keys of a file are to rising order, or with `reverse` to falling order. */
export function estimate(file: string, { reverse, ...options }: KeyFileOptions & { readonly reverse?: boolean }): void {
  const { keys, form } = readKeyFile(file, options);
  const { sorted, moved, furthest, K, L, window, isFixed, repeats } = measure(reverse ? keys.reverse() : keys);
  const lines = {
    Length: counted(keys.length, "key"),
    K: `${K}% (${counted(moved, "key")} out of place)`,
    L: `${L}% (by at most ${counted(furthest, "place")})`,
    Smallest: sorted[0],
    Window: isFixed ? `${window}, fixed` : `up to ${window}`,
    Repeated: counted(repeats, "key"),
    "Read as": form,
  };
  for (const [label, value] of Object.entries(lines)) console.log(`${label.padEnd(10)}${value}`);
}
