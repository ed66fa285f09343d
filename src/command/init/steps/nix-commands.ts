// What one call of Nix, or of a tool that builds with it, does to this repository.
import { basename, join } from "node:path";
import { hole } from "../../../shell/outline.js";
import { nameOr } from "../secrets.js";
import { type Command, type Doing, other, type Work } from "./doings.js";
import { type NixArguments, readNixArguments } from "./nix-arguments.js";

export interface Call {
  /** From the program on, without quotes. What only a run can know is a `hole`. */
  readonly words: readonly string[];
  /** The same words, as they are written. */
  readonly written: readonly string[];
  /** The call as a command of nixgate's. */
  readonly command: Command;
  readonly place: Place;
}

export interface Place {
  /** Of the flake, relative to the git root. */
  readonly folder: string;
  readonly hasFlake: boolean;
}

const builders: Readonly<Record<string, string>> = {
  "nixos-rebuild": "nixosConfigurations",
  "darwin-rebuild": "darwinConfigurations",
  "nix-darwin": "darwinConfigurations",
  "home-manager": "homeConfigurations",
};
const isBuilder = (name: string): boolean => name === "nix-fast-build" || Object.hasOwn(builders, name);

/** Undefined for any other program. */
export function readNixCall(call: Call): Doing[] | undefined {
  const [path = "", ...args] = call.words;
  const program = basename(path);
  const read = readNixArguments(args);
  if (program === "nix" || program === "nom") return readSubcommand(call, read);
  if (program === "nix-build") return readNixBuild(call, read);
  if (program === "nix-shell") return readNixShell(call, read);
  return isBuilder(program) ? readBuilder(program, call, read) : undefined;
}

/** What follows the `#`, if this names the repository's flake. */
function ownAttribute(installable: string, { command, place }: Call): string | undefined {
  const [, path = "", attribute = ""] =
    /^(?:path:|git\+file:)?([^#?]*)(?:\?submodules=\w+)?(?:#(.*))?$/s.exec(installable) ?? [];
  const isPath = path.startsWith(".") || /^path:\w/.test(installable) || installable.startsWith("#");
  const isOwn = join("/", place.folder, command.folder, path, "/") === join("/", place.folder, "/");
  return place.hasFlake && isPath && isOwn ? attribute : undefined;
}

/** The work, if every flag is one that it accounts for. */
function unlessOtherFlags(read: NixArguments, known: readonly string[], name: string, work: Work[]): Doing[] {
  const flag = [...read.flags.keys()].find((each) => !known.includes(each));
  const { doings, overrides } = read;
  if (flag) return [...doings, ...other(`runs ${name} with ${nameOr(flag.replace(/=.*/s, ""), "a computed flag")}`)];
  return [...doings, ...work.map((each) => ({ ...each, overrides }))];
}

function asItIs({ command }: Call, program: string): Doing[] {
  return [{ ...command, program }];
}

function readSubcommand(call: Call, read: NixArguments): Doing[] {
  const length = read.operands[0] === "flake" ? 2 : 1;
  const name = read.operands.slice(0, length).join(" ");
  const [first = ".", ...more] = read.operands.slice(length);
  const program = `nix ${nameOr(name, "")}`.trim();
  const isOnFile = ["-f", "--file", "-E", "--expr"].some((flag) => read.flags.has(flag));
  const attribute = isOnFile ? undefined : ownAttribute(first, call);
  // A setting or `--impure` for another flake says nothing about this one.
  const own = attribute === undefined ? [] : read.doings;
  const after = (): Call => ({ ...call, words: call.words.slice(read.rest + 1) });

  if (name === "fmt") return call.command.folder === "." ? [...read.doings, { kind: "format" }] : asItIs(call, program);
  if (/^(?:|--version|config|show-config|flake (?:metadata|info))$/.test(name) && read.operands[1] !== "check")
    return [];
  if ((name === "build" || name === "flake check") && [first, ...more].some((each) => each.includes(hole)))
    return [...own, ...other(`runs ${program} on what only a run can work out`)];
  if (name === "flake show" && attribute === "") return unlessOtherFlags(read, [], program, [check(false)]);
  if (name === "flake check" && attribute === "")
    return unlessOtherFlags(read, ["--all-systems", "--no-build"], program, [check(read.flags.has("--all-systems"))]);
  const attributes = [attribute, ...more.map((each) => ownAttribute(each, call))];
  const isDerivation = name === "eval" && /\.(?:drvPath|outPath)$/.test(first);
  if ((name === "build" || isDerivation) && attributes.every((each) => each !== undefined)) {
    const onlyEvaluates = isDerivation || read.flags.has("--dry-run");
    const builds = attributes.map((each) => build(each.replace(/\.(?:drvPath|outPath)$|\^.*/, ""), onlyEvaluates));
    return unlessOtherFlags(read, ["--dry-run"], program, builds);
  }
  const tool = /([\w-]+)(?:\/(?:master|release-[\d.]+|v?[\d.]+))?$/.exec(first)?.[1] ?? "";
  if (name === "run" && attribute?.startsWith("formatter.")) return [...own, { kind: "format" }];
  if (name === "run" && isBuilder(tool)) return readBuilder(tool, call, readNixArguments(after().words));
  if (name === "run") return [...own, ...asItIs(call, nameOr(`nix run ${first}`, program))];
  if (name === "develop" || name === "shell") {
    // Inside a shell, Nix does what it does outside.
    const nested = after().words.length > 0 ? readNixCall(after()) : undefined;
    if (nested?.every(({ kind }) => kind !== "command")) return [...own, ...nested];
    const isPlain = name === "develop" && attribute !== undefined && read.flags.size + read.overrides.length === 0;
    const text = call.written.slice(read.rest + 1).join(" ") || "true";
    const shell = attribute?.replace(/^devShells\.[^.]+\./, "") || "default";
    const inner = isPlain ? { shell, text } : undefined;
    return [...own, { ...call.command, program: nameOr(after().words[0] ?? "", program), inner }];
  }
  return [...own, ...(/^(?:build|eval|flake check)$/.test(name) ? asItIs(call, program) : other(`runs ${program}`))];
}

const check = (allSystems: boolean): Work => ({ kind: "check", allSystems });
const build = (attribute: string, onlyEvaluates = false): Work => ({ kind: "build", attribute, onlyEvaluates });

function readBuilder(tool: string, call: Call, read: NixArguments): Doing[] {
  const [target] = read.flags.get("--flake") ?? read.flags.get("-f") ?? [];
  const attribute = ownAttribute(target ?? ".#checks", call);
  const known = ["--flake", "-f"];
  if (attribute?.includes(hole)) return [...read.doings, ...other(`runs ${tool} on what only a run can work out`)];
  if (tool === "nix-fast-build" && attribute) return unlessOtherFlags(read, known, tool, [build(attribute)]);
  const [action = ""] = read.operands;
  if (!target || !attribute || !/^(?:dry-)?build$/.test(action))
    return other(`runs ${tool} ${nameOr(action, "")}`.trim());
  const host = `${builders[tool]}.${/^[\w-]+$|^"/.test(attribute) ? attribute : `"${attribute}"`}`;
  return unlessOtherFlags(read, known, tool, [build(host, action === "dry-build")]);
}

function readNixBuild(call: Call, read: NixArguments): Doing[] {
  const [path = ".", ...more] = read.operands;
  const attributes = [...(read.flags.get("-A") ?? []), ...(read.flags.get("--attr") ?? [])];
  const isPlain = [...read.flags.keys()].every((flag) => flag === "-A" || flag === "--attr");
  const isOurs = /^[\w./-]+$/.test(path) && !path.startsWith("/") && !attributes.join().includes(hole);
  if (call.place.hasFlake || more.length > 0 || !isPlain || !isOurs) return asItIs(call, "nix-build");
  const file = join(call.command.folder, path, path.endsWith(".nix") ? "" : "default.nix");
  return [...read.doings, { kind: "file", file, attributes }];
}

function readNixShell(call: Call, read: NixArguments): Doing[] {
  const text = read.flags.get("--run")?.[0] ?? call.words[read.rest + 1] ?? "true";
  const isPlain = [...read.flags.keys()].every((flag) => flag === "--run") && read.operands.length === 0;
  const isOurs = isPlain && !call.place.hasFlake && call.command.folder === ".";
  const program = nameOr(text.trim().split(/\s/)[0] ?? "", "nix-shell");
  return [{ ...call.command, program, inner: isOurs ? { shell: "default", text } : undefined }];
}
