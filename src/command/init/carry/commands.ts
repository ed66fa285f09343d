// Which old commands are safe to run on every pull request, and on a laptop.
import { words } from "../../../nix/secret-names.js";
import { hole } from "../../../shell/outline.js";
import { shellWord } from "../../../shell/quote.js";
import { mayBeSecret, maySpellSecret, nameOr } from "../secrets.js";
import type { Command } from "../steps/doings.js";
import { isKnown } from "../workflows/expressions.js";

const changesTheWorld =
  /\b(?:sudo|ssh|rm|switch|activate|apply|deploy|publish|push|upload|update|upgrade|bootstrap|setup|install|login|commit|destroy|provision|release)\b/;
/** These install into the project. */
const getsDependencies = /\b(?:npm|pnpm|yarn|bun|bundle|poetry|composer) install\b(?! (?:-g|--global))/g;
/** A dev shell is for working on the project. Any other program must say that it checks. */
const checks =
  /test|check|lint|fmt|format|statix|deadnix|alejandra|typos|\b(?:nix(?: \S+)?[ -]build|nix eval|version|help)\b/;
/** They are about the log, or nixgate's step has them. */
const needless = /COLOR|^(?:CI|TERM|RUST_BACKTRACE|CARGO_INCREMENTAL|NIX_PATH|NIX_CONFIG|NIXPKGS_ALLOW_\w+)$/;
const plainValue = /^(?:true|false|yes|no|on|off|debug|info|warn|\d{1,2}|-[DW] ?[a-z_]+)?$/;

export function quoted(word: string): string {
  return /^[\w./:=+@-]+$/.test(word) ? word : shellWord(word);
}

function variables({ env }: Command): [string, string][] {
  return Object.entries(env).filter(([name]) => !needless.test(name));
}

/** Why a command is not carried over, to follow its name. */
export function objectionTo(command: Command): string | undefined {
  const { whole, inner, folder } = command;
  const text = inner?.text ?? whole;
  const [variable] =
    variables(command).find(
      ([name, value]) => maySpellSecret(name) || !plainValue.test(value) || !/^\w+$/.test(name),
    ) ?? [];
  if (variable) return `with the variable ${nameOr(variable, "of its own")}`;
  if (/[$`]/.test(whole) || !isKnown(whole) || (whole + folder).includes(hole))
    return "with values that only a run has";
  if (/(?<![\w-])result(?:-\w+)?(?![\w.-])/.test(whole)) return "on the result of a build";
  if (mayBeSecret(whole)) return "with what may be a secret";
  if (whole.includes("\n")) return "over several lines";
  if (/[^\P{Cc}\t]|\\$/u.test(whole + folder)) return "with characters that a line cannot hold";
  if (changesTheWorld.test(words(text.replace(getsDependencies, "").replace(/\s--release\b|\s--no-[\w-]+/g, ""))))
    return "in a way that may change more than the checkout";
  return inner || checks.test(text.toLowerCase()) ? undefined : "on what may not be a test";
}

/** Its line in `commands`, which run in `devShell`. */
export function commandLine(command: Command, devShell: string | undefined): string {
  const { whole, inner, folder } = command;
  const assigned = variables(command).map(([name, value]) => `${name}=${quoted(value)}`);
  return [
    ...(folder === "." ? [] : [`cd ${quoted(folder)}`]),
    ...(assigned.length > 0 ? [`export ${assigned.join(" ")}`] : []),
    inner && inner.shell === devShell ? inner.text : whole,
  ].join(" && ");
}
