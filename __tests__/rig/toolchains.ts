import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isAtLeast } from "../../src/nix/nix.js";

/** Filled by scripts/setup-tests.sh. */
export const toolsFolder = process.env.NIXGATE_TEST_TOOLS ?? `/var/tmp/nixgate-test-tools-${process.getuid!()}`;
export const node24 = join(toolsFolder, "node/node_modules/node/bin/node");
export const system = `${process.arch === "arm64" ? "aarch64" : "x86_64"}-linux`;

export interface Toolchain {
  readonly folder: string;
  /** Holds nix, nix-store and the like, and shellcheck. */
  readonly bin: string;
  /** Laid out like the release host. */
  readonly mirror: string;
  readonly version: string;
  /** Paths of the machine's own store that the programs need. Debian's need none. */
  readonly storePaths: readonly string[];
  atLeast(version: string): boolean;
}

function load(name: string): Toolchain {
  const folder = join(toolsFolder, name);
  const mirror = join(folder, "mirror");
  const version = readdirSync(mirror)[0]!.replace("nix-", "");
  const list = join(folder, "store-paths");
  const storePaths = existsSync(list) ? readFileSync(list, "utf8").trim().split("\n") : [];
  return { folder, bin: join(folder, "bin"), mirror, version, storePaths, atLeast: (v) => isAtLeast(version, v) };
}

const complete = (name: string) => existsSync(join(toolsFolder, name, ".complete"));
const debian = ["toolchain-bookworm", "toolchain-trixie", "toolchain-sid"];
const names = debian.every(complete) ? debian : ["toolchain-existing"];
if (!names.every(complete)) throw new Error("The test tools are missing. Run `npm test`, which sets them up.");

/** Oldest first: Nix 2.8, 2.26 and 2.34 with ShellCheck 0.9, 0.10 and 0.11, or the one pair of a machine without apt. */
export const toolchains = names.map(load);
export const newest = toolchains.at(-1)!;
export const oldest = toolchains[0]!;
/** Running every test on every version would take the suite too long. */
export const usualToolchains = process.env.NIXGATE_TEST_EVERY_NIX ? toolchains : [newest];

/** Shell that prints one of Nix's settings, on any version. */
export const showSetting = (name: string) => `nix show-config | sed -n 's/^${name} = //p'`;
