import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { type Flags, subcommandNames } from "../settings/flags.js";
import { UsageError } from "../system/errors.js";
import { nearMatch } from "../system/text/wording.js";

export interface Operands {
  /** The NAMEs of `.#NAME`. */
  readonly targets: readonly string[];
  /** Absolute, with links resolved. */
  readonly files: readonly string[];
}

export function readOperands({ operands, switches, subcommand }: Flags): Operands {
  const staged = switches.has("staged");
  const words = operands.slice(subcommand ? 1 : 0);
  // A hook may be handed a file that is named like an output.
  const isTarget = (word: string): boolean => /^\.#./s.test(word) && !(staged && existsSync(word));
  const targets = words.filter(isTarget).map((word) => word.slice(".#".length));
  const names = words.filter((word) => !isTarget(word));
  if (subcommand && names.length > 0) {
    const advice = "An output is named as .#NAME, and a commit with --base.";
    throw new UsageError(`nixgate ${subcommand} does not take ${JSON.stringify(names[0])}. ${advice}`);
  }
  // The index may hold a file that the checkout does not.
  const files = names.map((name) => (staged && !existsSync(name) ? resolve(name) : findFile(name)));
  if ((staged || files.length > 0) && targets.length > 0) {
    throw new UsageError(".#NAME cannot go with files or --staged.");
  }
  return { targets, files };
}

function findFile(name: string): string {
  const quoted = JSON.stringify(name);
  if (!existsSync(name)) throw new UsageError(`There is no file ${quoted}.${adviceOn(name)}`);
  if (statSync(name).isFile()) return realpathSync(name);
  throw new UsageError(`${quoted} is not a file. A folder goes after --working-directory.`);
}

function adviceOn(name: string): string {
  const meant = nearMatch(name, subcommandNames);
  if (meant) return ` Did you mean nixgate ${meant}?`;
  return name.includes(".") && !name.includes("#") ? "" : " An output is named as .#NAME. See --help.";
}
