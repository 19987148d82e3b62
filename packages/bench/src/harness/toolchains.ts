// Finds, compiles and starts the contestants that are not JavaScript.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Channel } from "./channel.js";
import type { ForeignContestant } from "./define.js";

const JAVA_SOURCES = fileURLToPath(new URL("../../java/", import.meta.url));
const CPP_SOURCES = fileURLToPath(new URL("../../cpp/", import.meta.url));
const JAR = process.env.FASTUTIL_JAR ?? "/usr/share/java/fastutil.jar";

const compiler = (): string => process.env.CXX ?? "g++";

interface Toolchain {
  /** What to tell someone whose machine lacks it. */
  readonly needs: string;
  /** Its name and version, or `undefined` if any part is missing. */
  version(): string | undefined;
  /** Compiles a program into `scratch`, unless it is there, and gives the command that runs it. */
  build(program: string, scratch: string): [command: string, ...args: string[]];
}

const java: Toolchain = {
  needs: "a JDK and fastutil's jar (Debian's libfastutil-java, or the path in FASTUTIL_JAR)",
  version() {
    if (!existsSync(JAR)) return undefined;
    const { status, stdout } = spawnSync("javac", ["-version"], { encoding: "utf8" });
    return status === 0 ? `${stdout.trim().replace("javac", "Java")}, ${basename(realpathSync(JAR))}` : undefined;
  },
  build(className, scratch) {
    const classes = join(scratch, "classes");
    if (!existsSync(classes)) {
      const sources = readdirSync(JAVA_SOURCES).filter((file) => file.endsWith(".java"));
      const quickStart = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-proc:none"];
      execFileSync("javac", [...quickStart, "-cp", resolve(JAR), "-d", classes, ...sources], {
        cwd: JAVA_SOURCES,
        stdio: "inherit",
      });
    }
    return ["java", "-cp", [classes, JAR].join(delimiter), className];
  },
};

interface CppLibrary {
  readonly name: string;
  readonly debian: string;
  /** The header that the contestant needs. */
  readonly header: string;
  /** A header with the version, and the macros that spell it. */
  readonly version: readonly [header: string, macros: string];
  readonly link: readonly string[];
}

function cpp({ name, debian, header, version, link }: CppLibrary): Toolchain {
  return {
    needs: `a C++ compiler (g++, or the one in CXX) and ${name} (Debian's ${debian})`,
    version() {
      const input = `#if !__has_include(<${header}>)\n#error\n#endif\n#include <${version[0]}>\n${version[1]}\n`;
      const { status, stdout } = spawnSync(compiler(), ["-xc++", "-E", "-P", "-"], {
        input,
        encoding: "utf8",
        maxBuffer: 2 ** 26,
      });
      return status === 0 ? `${name} ${stdout.trim().split("\n").at(-1)!.match(/\d+/g)?.join(".")}` : undefined;
    },
    build(program, scratch) {
      const binary = join(scratch, program);
      const flags = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-o", binary];
      if (!existsSync(binary))
        execFileSync(compiler(), [...flags, `${program}.cpp`, ...link], { cwd: CPP_SOURCES, stdio: "inherit" });
      return [binary];
    },
  };
}

/** What each kind of foreign contestant is built with. */
export const TOOLCHAINS: Readonly<Record<ForeignContestant<unknown>["toolchain"], Toolchain>> = {
  java,
  boost: cpp({
    name: "Boost",
    debian: "libboost1.81-dev",
    header: "boost/unordered/unordered_flat_map.hpp",
    version: ["boost/version.hpp", "BOOST_LIB_VERSION"],
    link: [],
  }),
  highway: cpp({
    name: "Highway",
    debian: "libhwy-dev",
    header: "hwy/contrib/sort/vqsort.h",
    version: ["hwy/highway.h", "HWY_MAJOR HWY_MINOR HWY_PATCH"],
    link: ["-lhwy_contrib", "-lhwy"],
  }),
};

/** Starts a contestant on its arrays of `input`. It divides its times by `size`. */
export function startForeign<Input>(
  contestant: ForeignContestant<Input>,
  input: Input,
  size: number,
  scratch: string,
): Channel {
  const [command, ...args] = TOOLCHAINS[contestant.toolchain].build(contestant.program, scratch);
  const inputs = mkdtempSync(join(scratch, "arrays-"));
  for (const [name, array] of Object.entries(contestant.arrays(input))) writeFileSync(join(inputs, name), array);
  return new Channel(command, [...args, inputs, String(size)]);
}
