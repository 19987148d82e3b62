import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Channel } from "./channel.js";

const SOURCES = fileURLToPath(new URL("../../java/", import.meta.url));
const JAR = process.env.FASTUTIL_JAR ?? "/usr/share/java/fastutil.jar";

/** What to tell someone whose machine cannot run the Java contestants. */
export const JAVA_MISSING = "needs a JDK and fastutil's jar (Debian's libfastutil-java, or the path in FASTUTIL_JAR)";

/** The JDK's version and the jar's name, or `undefined` if either is missing. */
export function javaVersion(): string | undefined {
  if (!existsSync(JAR)) return undefined;
  const { status, stdout } = spawnSync("javac", ["-version"], { encoding: "utf8" });
  return status === 0 ? `${stdout.trim().replace("javac", "Java")}, ${basename(realpathSync(JAR))}` : undefined;
}

/** Starts a class of java/ on the given arrays, compiling the folder into `scratch` the first time. */
export function startJava(
  className: string,
  arrays: Readonly<Record<string, NodeJS.TypedArray>>,
  size: number,
  scratch: string,
): Channel {
  const classes = join(scratch, "classes");
  const classPath = [classes, JAR].join(delimiter);
  if (!existsSync(classes)) {
    const sources = readdirSync(SOURCES).filter((file) => file.endsWith(".java"));
    const quickStart = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-proc:none"];
    execFileSync("javac", [...quickStart, "-cp", resolve(JAR), "-d", classes, ...sources], {
      cwd: SOURCES,
      stdio: "inherit",
    });
  }
  const inputs = mkdtempSync(join(scratch, "java-"));
  for (const [name, array] of Object.entries(arrays)) writeFileSync(join(inputs, name), array);
  return new Channel("java", ["-cp", classPath, className, inputs, String(size)]);
}
