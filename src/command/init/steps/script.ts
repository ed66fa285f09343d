// Reads the script of a `run:` step.
import { basename, join, relative } from "node:path";
import { outlineShell } from "../../../shell/commands.js";
import {
  assignment,
  hole,
  invocation,
  type Outline,
  type ShellCommand,
  type Word,
  type WordPart,
} from "../../../shell/outline.js";
import { GateError } from "../../../system/errors.js";
import { nameOr, withoutSecretValues } from "../secrets.js";
import { expressions, mapping } from "../workflows/expressions.js";
import type { Step, Texts } from "../workflows/jobs.js";
import { freesDisk } from "./actions.js";
import { aside, type Command, type Doing, isWork, other, settingsIn } from "./doings.js";
import { type Place, readNixCall } from "./nix-commands.js";

/** `git diff --exit-code`, which makes the commands before it generators. */
export const comparesCheckout = "fails if a file has changed";

const onlyPrints = /^(?:echo|printf|set|true|:|ls|pwd|df|du|free|uname|date|readlink)$/;
/** nixgate opens /dev/kvm and allows the sandbox by itself. */
const preparesKernel =
  /^(?:echo '[^']*' \| )?sudo (?:udevadm|sysctl\b.*apparmor|tee \/etc\/udev\/\S*kvm|chmod.*\/dev\/kvm).*$/gm;

/** `inDevShell` is for the steps after an action that enters it. */
export function readScript(step: Step, place: Place, inDevShell: boolean): Doing[] {
  const [, prefix = inDevShell ? "nix develop -c" : "", shell = "bash"] =
    /^(nix develop\b.*? (?:-c|--command))?\s*(\S+)/.exec(step.shell) ?? [];
  if (!/^(?:ba)?sh$/.test(basename(shell))) return other(`runs a script in ${nameOr(shell, "another shell")}`);
  const text = (step.run ?? "").replaceAll("\r\n", "\n").replace(expressions, hole).replace(preparesKernel, "");
  const outline = outlineOrNothing(text);
  if (!outline) return other("runs a script that is nested too deeply");

  let folder = relative(join("/", place.folder), join("/", step.folder.replace(expressions, hole))) || ".";
  let env = step.env;
  const doings = outline.commands.flatMap((command): Doing[] => {
    const called = invocation(command);
    const assigned = command.words.filter((word) => !called.includes(word));
    const own = { ...env, ...assignedIn(assigned, env) };
    const words = called.map(({ parts }) => wordValue(parts, env));
    const [program = "", operand = ""] = words;
    if (program === "cd") folder = operand.startsWith("/") ? hole : join(folder, operand).replace(/\/$/, "");
    if (program === "export") env = { ...env, ...assignedIn(called.slice(1), env) };
    if (called.length === 0) env = own;
    if (program === "cd" || program === "export" || called.length === 0) return [];
    const lines = linesForNixConf(command, env);
    if (lines !== undefined) return settingsIn(lines);
    if (program === "mkdir" && /(?:config|etc)\/nix\/?$/.test(words.at(-1) ?? "")) return [];
    if (onlyPrints.test(program))
      return typeof command.output === "object" && isFile(command.output) ? writes(command.output) : [];
    if (
      /^git (?:--no-pager )?diff(?:(?: --exit-code| --quiet| HEAD| --color\S*)+)$/.test(words.join(" ")) &&
      /--exit|--quiet/.test(words.join(" "))
    )
      return aside(comparesCheckout);
    if (/^git lfs (?:pull|checkout|install|fetch)\b/.test(words.join(" ")))
      return [{ kind: "checkout", lfs: true, history: false }];
    if (/^rm -rf .*\/(?:usr|opt)\//.test(words.join(" "))) return aside(freesDisk);
    const name = nameOr(basename(program) === "git" ? `git ${operand}` : program, "a command");
    const wrapper = assigned.find(({ text }) => !assignment.test(text));
    const before = prefix.split(/\s+/).filter(Boolean);
    const written = [...before, ...called.map(({ text }) => text.replaceAll("\\\n", ""))];
    const whole: Command = { kind: "command", program: name, whole: written.join(" "), folder, env: own };
    const read = readNixCall({ words: [...before, ...words], written, command: whole, place });
    const isAlone = !command.input && !command.output && !command.feeder && !wrapper;
    // Without its pipe or its `timeout`, a build is still that build. A command may be another.
    return (read ?? other(`runs ${name}`)).flatMap((doing) => {
      if (doing.kind === "command" && !isAlone) return other(`runs ${doing.program} as part of a longer command`);
      return isWork(doing) ? [doing, ...variablesForNix(own)] : doing;
    });
  });
  if (isStraight(text, outline)) return doings;
  // Its flags still say what the flake needs. Which of its commands run, only a run can tell.
  return [
    ...other("runs a script with logic of its own"),
    ...doings.filter((doing) => !isWork(doing) && doing.kind !== "other"),
  ];
}

function outlineOrNothing(text: string): Outline | undefined {
  try {
    return outlineShell(text);
  } catch (error) {
    if (error instanceof GateError) return undefined;
    throw error;
  }
}

/** Whether each command runs, and fails the step if it fails. */
function isStraight(text: string, { commands, compounds, regions }: Outline): boolean {
  const code = [...text.split("")];
  for (const { kind, start, end } of regions) if (kind !== "commands") code.fill(" ", start, end);
  const ignoresFailure = ({ words }: ShellCommand): boolean =>
    words[0]?.text === "set" && /^\+\w*e/.test(words[1]?.text ?? "");
  const hasLogic = /\|\||(?<![&>|])&(?![&>])|(?:^|[\s;])!\s/.test(code.join(""));
  return compounds.length === 0 && !hasLogic && !commands.some(ignoresFailure);
}

function wordValue(parts: readonly WordPart[], env: Texts): string {
  const known = mapping(withoutSecretValues(env));
  const pieces = parts.map((part) => {
    if (part.kind === "text") return part.text;
    if (part.kind !== "parameter" || part.operator) return hole;
    const value = /^(?:PWD|GITHUB_WORKSPACE)$/.test(part.name) ? "." : known[part.name];
    // Without quotes, a value with spaces is several words.
    return typeof value === "string" && (part.isQuoted || !/\s/.test(value)) ? value.replace(expressions, hole) : hole;
  });
  return pieces.join("");
}

function assignedIn(words: ShellCommand["words"], env: Texts): Texts {
  const pairs = words.filter(({ text }) => assignment.test(text)).map(({ parts }) => wordValue(parts, env));
  return Object.fromEntries(pairs.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]));
}

function variablesForNix(env: Texts): Doing[] {
  const plain = Object.entries(env).filter(([name]) => /^(?:NIX_PATH|NIXPKGS_ALLOW_\w+)$/.test(name));
  return [
    ...settingsIn(env.NIX_CONFIG ?? ""),
    ...plain.map(([name, value]): Doing => ({ kind: "variable", name, value })),
  ];
}

/** The lines that `echo … >> nix.conf`, `echo … | tee nix.conf` or a here-document put there. */
function linesForNixConf(command: ShellCommand, env: Texts): string | undefined {
  const { output, input, feeder } = command;
  const [program, ...args] = invocation(command);
  const target = program?.text === "tee" ? args.at(-1) : output;
  if (typeof target !== "object" || !/\/nix(?:\.custom)?\.conf["']?$/.test(target.text)) return undefined;
  const document = input ?? feeder?.input;
  if (document) return document.isFile ? undefined : wordValue(document.word.parts, env);
  const [source, ...words] = (feeder ?? command).words;
  return source?.text === "echo" ? words.map(({ parts }) => wordValue(parts, env)).join(" ") : undefined;
}

function isFile({ text }: Word): boolean {
  return !/^[12]$|^\/dev\/|GITHUB_STEP_SUMMARY/.test(text);
}

function writes({ text }: Word): Doing[] {
  return other(/GITHUB_(?:ENV|OUTPUT|PATH)/.test(text) ? "hands values to later steps" : "writes a file");
}
