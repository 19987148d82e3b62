import { readFileSync } from "node:fs";

/** The version of the generator, which is also that of the runtime it writes code for. */
export const VERSION: string = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
