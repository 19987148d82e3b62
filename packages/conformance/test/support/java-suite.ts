import { whyNoJava } from "../../src/java.js";
import { describeUnless } from "./cross-check.js";

/** A `describe` for tests that run Java. Without Java it says that it skipped them, and in CI it fails. */
export function describeWithJava(title: string, define: () => void): void {
  describeUnless(whyNoJava(), title, define);
}
