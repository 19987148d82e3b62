import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Debian's `libfastutil-java` puts it here. */
const JAR = process.env.FASTUTIL_JAR ?? "/usr/share/java/fastutil.jar";
const CACHE = fileURLToPath(new URL("../node_modules/.cache/java/", import.meta.url));
/** These programs end before the optimizing compiler would pay off. */
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** Why Java programs cannot run here, or `undefined` if they can. */
export function whyNoJava(): string | undefined {
  if (!existsSync(JAR)) return `there is no ${JAR} (install libfastutil-java, or set FASTUTIL_JAR)`;
  const missing = ["java", "javac"].find((tool) => spawnSync(tool, ["--version"]).status !== 0);
  return missing && `${missing} does not run (install a JDK)`;
}

/** Compiles a source file once for each content, and returns the directory of its classes. */
function compile(file: string): string {
  const classes = join(CACHE, createHash("sha256").update(JAR).update(readFileSync(file)).digest("hex").slice(0, 16));
  if (existsSync(classes)) return classes;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(join(CACHE, "draft-"));
  try {
    const options = [...QUICK_START.map((flag) => `-J${flag}`), "-encoding", "UTF-8", "-cp", JAR, "-d", draft];
    execFileSync("javac", [...options, file], { stdio: "pipe" });
    renameSync(draft, classes);
  } catch (error) {
    // Another test process may have won the race to compile it.
    if (!existsSync(classes)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return classes;
}

/**
 * Runs a one-file Java program, in no package, against fastutil, and returns what it printed. If it does not compile, or
 * exits with a failure, the error has its standard error.
 */
export function runJava(source: URL, { args = [], input = "" }: { args?: string[]; input?: string } = {}): string {
  const file = fileURLToPath(source);
  const classPath = [compile(file), JAR].join(delimiter);
  return execFileSync(
    "java",
    [...QUICK_START, "-Dfile.encoding=UTF-8", "-cp", classPath, basename(file, ".java"), ...args],
    {
      input,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 2 ** 28,
    },
  );
}
