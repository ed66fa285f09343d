import { commandDefaults, switches } from "../settings/flags.js";
import { describeInput, inputNames } from "../settings/inputs.js";

const meaningColumn = 34;
const meaningLines = /\S.{0,84}(?=\s|$)/g;

function entry(flag: string, meaning: string): string {
  const nextLine = `\n${" ".repeat(meaningColumn)}`;
  const head = flag.length + 4 > meaningColumn ? `  ${flag}${nextLine}` : `  ${flag}`.padEnd(meaningColumn);
  return head + meaning.replaceAll("`", "").match(meaningLines)?.join(nextLine);
}

export function renderHelp(): string {
  const own = Object.entries(switches).map(([name, meaning]) => entry(`--${name}`, meaning));
  const flags = inputNames.flatMap((name) => {
    const { kind, meaning, actionOnly, default: usual } = describeInput(name);
    const fallback = commandDefaults[name] ?? usual;
    const flag = `--${name} ${kind.value}${kind.list ? "..." : ""}`;
    return actionOnly ? [] : entry(flag, fallback ? `${meaning} Default: ${fallback}` : meaning);
  });
  return `Usage: nixgate [FLAG]...            check everything, as the workflow does
       nixgate [FLAG]... .#NAME...  evaluate those hosts, or build those outputs
       nixgate [FLAG]... FILE...    run format, shellcheck and lint on those files
       nixgate --staged [FLAG]...   run shellcheck and lint on what would be committed
       nixgate init                 write a nixgate.toml and a workflow that fit this repository

Runs the whole CI of a Nix repository: nix flake check, the formatter, ShellCheck (inside Nix strings too), its own
rules, and then your scripts. It takes its settings from the nixgate.toml in this folder or above. It changes no file
without --fix, and installs nothing without --install-from.

${own.join("\n")}

The action's inputs, which win over nixgate.toml. Repeat a flag that ends in ... to give more values. "auto" runs a
stage where it applies, and "true" fails where it does not.

${flags.join("\n")}

Examples:
  nixgate --fix
  nixgate .#web1
  nixgate --flake-check false --shellcheck-severity warning --exclude 'vendor/'
  TOKEN=... nixgate --scripts ci/deploy.nixsh --vars STAGE=test --secrets TOKEN

Exit status: 0 passed, 1 failed, 2 bad usage.
`;
}
