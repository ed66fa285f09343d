import { resolve } from "node:path";
import { UsageError } from "../system/errors.js";
import type { Environment } from "../system/processes/environment.js";
import type { InputText } from "./input-text.js";
import { readSecrets, readVars } from "./values.js";

export interface ReadingContext {
  /** Paths are relative to it. */
  readonly folder: string;
  /** Secrets that are only named take their values from it. */
  readonly environment: Environment;
  warn(message: string): void;
}

/** A kind of value that inputs take, and how its text is read. */
export interface ValueKind<Value> {
  /** Names the value in `--help`. */
  readonly value: string;
  /** Words that it may be, for completions and the schema. */
  readonly choices?: readonly string[];
  /** As a flag it may be repeated, and in nixgate.toml it may be an array. */
  readonly list?: true;
  /** In nixgate.toml it may be a number. */
  readonly numeric?: true;
  read(input: InputText, context: ReadingContext): Value;
}

export interface Shard {
  /** From 1 to `total`. */
  readonly index: number;
  readonly total: number;
}

export function choice<const Choice extends string>(choices: readonly Choice[]): ValueKind<Choice> {
  return { value: choices.join("|"), choices, read: (input) => input.oneOf(choices) };
}

export function text(value: string): ValueKind<string | undefined> {
  return { value, read: (input) => input.text || undefined };
}

export function list(value: string, split: "names" | "items" | "commands" | "arguments"): ValueKind<readonly string[]> {
  return { value, list: true, read: (input) => input[split]() };
}

export function secrets(name: "secrets" | "push-secrets"): ValueKind<ReadonlyMap<string, string>> {
  return {
    value: "NAMES",
    list: true,
    read: (input, { environment, warn }) => readSecrets(input.given, environment, name, warn),
  };
}

export const variables: ValueKind<ReadonlyMap<string, string>> = {
  value: "NAME=VALUE",
  list: true,
  read: (input, { warn }) => readVars(input.given, warn),
};

export const mode = choice(["auto", "true", "false"]);

export const yesOrNo: ValueKind<boolean> = {
  ...choice(["true", "false"]),
  read: (input) => input.oneOf(["true", "false"]) === "true",
};

/** Read as an absolute path. */
export const folder: ValueKind<string> = {
  value: "DIR",
  read: (input, context) => resolve(context.folder, input.text),
};

/** Read as an absolute path. */
export const outputFile: ValueKind<string | undefined> = {
  value: "FILE",
  read: (input, context) => (input.text ? resolve(context.folder, input.text) : undefined),
};

const sourceNames = ["existing", "release", "apt"] as const;

export const installSources: ValueKind<readonly (typeof sourceNames)[number][]> = {
  value: "SOURCES",
  choices: sourceNames,
  list: true,
  read: (input) => {
    const names = input.names().length > 0 ? input.names() : input.fallback.split(" ");
    return [...new Set(names.map((name) => input.oneOf(sourceNames, name)))];
  },
};

export const version: ValueKind<string | undefined> = {
  value: "VERSION",
  read: (input) => input.matching(/^v?(\d+\.\d+\.\d+)$/, "an exact version, such as 2.35.2")?.[1],
};

/** Read without a final slash. */
export const url: ValueKind<string> = {
  value: "URL",
  read: (input) => {
    if (!/^https?:\/\/\S+$/.test(input.text) || !URL.canParse(input.text)) input.refuse("an http or https URL");
    return input.text.replace(/\/+$/, "");
  },
};

/** Read as lower-case hex. */
export const sha256: ValueKind<string | undefined> = {
  value: "HASH",
  read: (input) => {
    const forms = /^(?:(?:sha256:)?([0-9a-f]{64})|sha256-([a-z0-9+/]{43}=))$/i;
    const [, hex, base64] = input.matching(forms, "64 hexadecimal digits, or an SRI hash (sha256-…)") ?? [];
    return base64 ? Buffer.from(base64, "base64").toString("hex") : hex?.toLowerCase();
  },
};

export const nixConfigLines: ValueKind<readonly string[]> = {
  value: "LINE",
  list: true,
  read: (input) =>
    input.lines().map((line, index) => {
      if (/^!?include\s/.test(line)) return line;
      const [, name, value] = /^([\w-]+)\s*=\s*(.*)$/.exec(line) ?? [];
      // Nix insists on the spaces.
      if (name) return `${name} = ${value}`;
      // The line is not quoted, as it may hold an access token.
      throw new UsageError(`Input "nix-config" must hold "name = value" lines, and setting ${index + 1} is not one.`);
    }),
};

/** Read as bytes. */
export const size: ValueKind<number> = {
  value: "SIZE",
  read: (input) => {
    const accepted = "a size above zero, such as 500M or 2G";
    const [, amount, unit] = input.matching(/^(\d+(?:\.\d+)?) ?(?:([kmgt])i?)?b?$/i, accepted) ?? [];
    const bytes = Math.floor(Number(amount) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0));
    return bytes > 0 ? bytes : input.refuse(accepted);
  },
};

export const shard: ValueKind<Shard | undefined> = {
  value: "I/N",
  read: (input) => {
    const accepted = "a part and a total, such as 2/4, with the part from 1 to the total";
    const match = input.matching(/^(\d{1,6}) *\/ *(\d{1,6})$/, accepted);
    if (!match) return undefined;
    const [index, total] = [Number(match[1]), Number(match[2])];
    return index >= 1 && index <= total ? { index, total } : input.refuse(accepted);
  },
};

export const jobs: ValueKind<number | "auto"> = {
  value: "auto|N",
  numeric: true,
  read: (input) => {
    input.matching(/^(?:auto|[1-9]\d{0,3})$/i, "auto or a number above zero");
    return Number(input.text) || "auto";
  },
};

export const limit: ValueKind<number | undefined> = {
  value: "N",
  numeric: true,
  read: (input) => input.matching(/^\d{1,9}$/, "a whole number, such as 0 or 200") && Number(input.text),
};

/** Read as names, or as just "all". */
export const systems: ValueKind<readonly string[]> = {
  value: "SYSTEMS",
  list: true,
  read: (input) => {
    const names = [...new Set(input.names())];
    return names.some((name) => name.toLowerCase() === "all") ? ["all"] : names;
  },
};

export const revision: ValueKind<string | undefined> = {
  value: "REV",
  // Git would take a leading dash for an option.
  read: (input) => input.matching(/^[^-\n].*$/, "a git revision, such as origin/main")?.[0],
};

/** `.#ci` is how `nix develop` names it. */
export const shellName: ValueKind<string> = { value: "NAME", read: (input) => input.text.replace(/^\.?#(?=.)/, "") };

/** In the order in which a plan tells them. */
export const riskKinds = [
  "data",
  "lockout",
  "access",
  "exposure",
  "boot",
  "insecure",
  "source",
  "compile",
  "unknown",
] as const;
export type RiskKind = (typeof riskKinds)[number];

/** A list that only excludes starts from all. */
export const risks: ValueKind<readonly RiskKind[]> = {
  value: "KINDS",
  choices: ["all", ...riskKinds],
  list: true,
  read: (input) => {
    const kindsIn = (names: readonly string[]): RiskKind[] =>
      names.flatMap((name) => {
        const kind = input.oneOf(["all", ...riskKinds], name);
        return kind === "all" ? riskKinds : kind;
      });
    const names = input.names();
    const excluded = kindsIn(names.flatMap((name) => (name.startsWith("!") ? name.slice(1) : [])));
    const named = kindsIn(names.filter((name) => !name.startsWith("!")));
    const chosen = named.length === 0 && excluded.length > 0 ? riskKinds : named;
    return riskKinds.filter((kind) => chosen.includes(kind) && !excluded.includes(kind));
  },
};
