import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isAtLeast, type Nix, runNix } from "../../nix/nix.js";

/** Settings by their names as written, so `substituters` and `extra-substituters` are two. The last value counts. */
export type NixSettings = ReadonlyMap<string, string>;

const maxIncludeDepth = 8;

/** The user's files as Nix lists them, the one that wins first. NIX_USER_CONF_FILES replaces the default list. */
export function userFiles(): string[] {
  const { NIX_USER_CONF_FILES, NIX_CONFIG_HOME, XDG_CONFIG_HOME, XDG_CONFIG_DIRS, HOME } = process.env;
  if (NIX_USER_CONF_FILES !== undefined) return NIX_USER_CONF_FILES.split(":").filter(Boolean);
  const homes = [XDG_CONFIG_HOME || (HOME && join(HOME, ".config")), ...(XDG_CONFIG_DIRS || "/etc/xdg").split(":")];
  const folders = [NIX_CONFIG_HOME, ...homes.map((home) => home && join(home, "nix"))];
  return folders.flatMap((folder) => (folder ? [join(folder, "nix.conf")] : []));
}

/** What Nix reads without us. Unlike `nix config show`, this tells what was chosen from what is only a default. */
export function machineSettings(): NixSettings {
  const files = [join(process.env.NIX_CONF_DIR || "/etc/nix", "nix.conf"), ...userFiles().reverse()];
  return new Map([...files.flatMap((file) => readFile(file, 0)), ...parseSettings(process.env.NIX_CONFIG ?? "")]);
}

/** What Nix itself says that it uses, defaults included. */
export interface EffectiveSettings {
  readonly values: NixSettings;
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

export const isOff = (value: string | undefined): boolean => ["false", "no", "0"].includes(value ?? "");
