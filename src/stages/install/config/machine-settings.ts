import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isAtLeast, type Nix, runNix } from "../../../nix/nix.js";
import { homeFolders } from "../machine/home.js";

/** Settings by their names as written, so `substituters` and `extra-substituters` are two. The last value counts. */
export type NixConfValues = ReadonlyMap<string, string>;

const maxIncludeDepth = 8;

/** The user's files as Nix lists them, the one that wins first. NIX_USER_CONF_FILES replaces the default list. */
export function userFiles(): string[] {
  const { NIX_USER_CONF_FILES, NIX_CONFIG_HOME, XDG_CONFIG_HOME, XDG_CONFIG_DIRS } = process.env;
  if (NIX_USER_CONF_FILES !== undefined) return NIX_USER_CONF_FILES.split(":").filter(Boolean);
  const own = XDG_CONFIG_HOME ? [XDG_CONFIG_HOME] : homeFolders().map((home) => join(home, ".config"));
  const homes = [...own, ...(XDG_CONFIG_DIRS || "/etc/xdg").split(":")];
  const folders = [NIX_CONFIG_HOME, ...homes.map((home) => home && join(home, "nix"))];
  return folders.flatMap((folder) => (folder ? [join(folder, "nix.conf")] : []));
}

/** What Nix reads without us. Unlike `nix config show`, this tells what was chosen from what is only a default. */
export function machineSettings(): NixConfValues {
  const files = [join(process.env.NIX_CONF_DIR || "/etc/nix", "nix.conf"), ...userFiles().reverse()];
  return new Map([...files.flatMap((file) => readFile(file, 0)), ...parseSettings(process.env.NIX_CONFIG ?? "")]);
}

/** The settings that flags make, as `--option NAME VALUE`, `--NAME VALUE`, `--NAME` or `--no-NAME`, among other flags. */
export function settingsInFlags(args: readonly string[]): [name: string, value: string][] {
  return args.flatMap((flag, at): [string, string][] => {
    const [next = "-", afterNext = ""] = args.slice(at + 1);
    if (flag === "--option") return [[next, afterNext]];
    if (flag.startsWith("--no-")) return [[flag.slice("--no-".length), "false"]];
    return flag.startsWith("--") ? [[flag.slice(2), next.startsWith("-") ? "true" : next]] : [];
  });
}

/** What Nix itself says that it uses, defaults included. */
export interface EffectiveSettings {
  readonly values: NixConfValues;
  readonly code: number | null;
  readonly stderr: string;
}

export async function effectiveSettings(nix: Nix): Promise<EffectiveSettings> {
  const { code, stdout, stderr } = await runNix(
    nix,
    isAtLeast(nix.version, "2.20") ? ["config", "show"] : ["show-config"],
  );
  return { values: new Map(parseSettings(stdout)), code, stderr };
}

export function parseSettings(text: string, folder = "/", depth = 0): [name: string, value: string][] {
  return text.split("\n").flatMap((line): [string, string][] => {
    const [name = "", operator = "", ...words] = line.replace(/#.*/s, "").trim().split(/\s+/);
    if (/^!?include$/.test(name)) return depth < maxIncludeDepth ? readFile(resolve(folder, operator), depth + 1) : [];
    return operator === "=" ? [[name, words.join(" ")]] : [];
  });
}

function readFile(file: string, depth: number): [string, string][] {
  try {
    return parseSettings(readFileSync(file, "utf8"), dirname(file), depth);
  } catch {
    // Nix passes over a file that it cannot read, too.
    return [];
  }
}

export const isOn = (value: string | undefined): boolean => ["true", "yes", "1"].includes(value ?? "");
export const isOff = (value: string | undefined): boolean => ["false", "no", "0"].includes(value ?? "");
