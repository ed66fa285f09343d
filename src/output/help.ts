import { commandDefaults } from "../settings/flags.js";
import { describeInput, inputNames } from "../settings/inputs.js";

const meaningColumn = 34;

function entry(flag: string, meaning: string): string {
  const gap =
    flag.length + 4 > meaningColumn ? `\n${" ".repeat(meaningColumn)}` : " ".repeat(meaningColumn - flag.length - 2);
  return `  ${flag}${gap}${meaning}`;
}

export function renderHelp(): string {
  const flags = inputNames.flatMap((name) => {
    const input = describeInput(name);
    const fallback = commandDefaults[name] ?? input.default;
    const meaning = `${input.meaning.replaceAll("`", "")}${fallback ? ` (default: ${fallback})` : ""}`;
    return input.actionOnly ? [] : [entry(`--${name} ${input.kind.value}${input.kind.list ? "..." : ""}`, meaning)];
  });
  return `Usage: nixgate [FLAG]...

Runs the whole CI of the Nix repository in this folder: nix flake check, the formatter, ShellCheck (inside Nix strings
too), its own rules, and then your scripts. It changes no file without --fix, and installs nothing without
--install-from.

${entry("--fix", "apply every automatic fix, and check again")}
${entry("--json", "print the report as JSON")}
${entry("--verbose", "log every command that is run, and each decision")}
${entry("-h, --help", "print this")}
${entry("--version", "print the version")}

The action's inputs. Repeat a flag that ends in ... to give more values. "auto" runs a stage where it applies, and
"true" fails where it does not.

${flags.join("\n")}

Examples:
  nixgate --fix
  nixgate --flake-check false --shellcheck-severity warning --exclude 'vendor/'
  TOKEN=... nixgate --scripts ci/deploy.nixsh --vars STAGE=test --secrets TOKEN

Exit status: 0 passed, 1 failed, 2 bad usage.
`;
}
