import { homedir } from "node:os";
import { join } from "node:path";
import type { Flake } from "../nix/flake.js";
import { type FlakeConfig, readFlakeValues } from "../nix/flake-config.js";
import { readRegular } from "../nix/log/sources.js";
import { isAtLeast, runNix } from "../nix/nix.js";
import { forNixStore } from "./flags.js";

/** What Nix uses for this flake, after the user's flags and the flake's own `nixConfig`. */
export interface NixSettings {
  readonly flakeConfig: FlakeConfig;
  /** The accepted part of `flakeConfig`, for commands that are given derivations and so never read the flake. */
  readonly options: readonly string[];
  readonly maxJobs: number;
  readonly hasRemoteBuilders: boolean;
  /** The systems besides its own that this machine builds for. */
  readonly extraPlatforms: readonly string[];
  /** The binary caches that Nix asks. None if it is told to ask none. */
  readonly substituters: readonly string[];
  readonly netrcFile: string | undefined;
  /** For fetching inputs. They must not be shown. */
  readonly accessTokens: readonly string[];
}

interface Subject {
  readonly flake: Flake;
  readonly flakeArgs: readonly string[];
}

type Shown = Readonly<Record<string, { readonly value: unknown } | undefined>>;

export async function readNixSettings(subject: Subject): Promise<NixSettings> {
  const { entry, folder } = subject.flake;
  const flakeConfig = entry ? {} : readFlakeValues(join(folder, "flake.nix"));
  const plain = await showSettings(subject, []);
  const options = Object.entries(flakeConfig).flatMap(([name, given]) => {
    const value = [given].flat().join(" ");
    return plain["accept-flake-config"]?.value === true || isTrusted(name, value) ? ["--option", name, value] : [];
  });
  const shown = options.length > 0 ? await showSettings(subject, options) : plain;
  const builders = String(shown.builders?.value ?? "").replace(/@(\S+)/g, (_, file: string) => readRegular(file) ?? "");
  const platforms = shown["extra-platforms"]?.value;
  const caches = shown.substituters?.value;
  // A Nix that finds no network turns `substitute` and its retries off by itself. The caches are then down, not gone.
  const isOffline = shown["download-attempts"]?.value === 0;
  const asksCaches = !subject.flakeArgs.includes("--offline") && (shown.substitute?.value !== false || isOffline);
  return {
    flakeConfig,
    options,
    maxJobs: Number(shown["max-jobs"]?.value ?? 1),
    hasRemoteBuilders: /^\s*[^#\s]/m.test(builders),
    substituters: asksCaches && Array.isArray(caches) ? caches.map(String) : [],
    netrcFile: shown["netrc-file"]?.value as string | undefined,
    accessTokens: Object.values(shown["access-tokens"]?.value ?? {}).map(String),
    extraPlatforms: Array.isArray(platforms) ? platforms.map(String) : [],
  };
}

/** A failure here fails the commands that matter too, and is reported there. */
async function showSettings({ flake, flakeArgs }: Subject, options: readonly string[]): Promise<Shown> {
  const command = isAtLeast(flake.nix.version, "2.20") ? ["config", "show"] : ["show-config"];
  const args = [...command, "--json", ...forNixStore(flakeArgs), ...options];
  const { code, stdout } = await runNix(flake.nix, args, { cwd: flake.folder });
  return code === 0 ? (JSON.parse(stdout) as Shown) : {};
}

/** Whether the user has told Nix, at its prompt, to always allow this value. */
function isTrusted(name: string, value: string): boolean {
  const { NIX_DATA_HOME, XDG_DATA_HOME } = process.env;
  const folder = NIX_DATA_HOME || join(XDG_DATA_HOME || join(homedir(), ".local/share"), "nix");
  try {
    const saved = readRegular(join(folder, "trusted-settings.json")) ?? "{}";
    return (JSON.parse(saved) as Record<string, Record<string, unknown> | undefined>)[name]?.[value] === true;
  } catch {
    return false;
  }
}
