import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import type { FlakeOutputs } from "../../nix/outputs.js";
import { batches } from "../../system/collections.js";
import type { Environment } from "../../system/processes/environment.js";
import type { Tool } from "./tool.js";

export interface Formatter {
  readonly program: string;
  readonly launcher: readonly string[];
  readonly derivation: string;
}

interface Built {
  readonly drvPath: string;
  readonly outputs: Readonly<Record<string, string>>;
}

/** With no arguments these read standard input, and with a folder they ignore .gitignore. So they get the files. */
const takesNixFiles = new Set(["nixfmt", "alejandra", "nixpkgs-fmt"]);
const knownArguments: ReadonlyMap<string, readonly string[]> = new Map([
  ["treefmt", ["--no-cache"]],
  ["shfmt", ["-w", "."]],
  ["prettier", ["--write", "."]],
]);
const filesPerCall = 500;

/** As `nix fmt` finds it. */
const programOfPackage = `package: package.outPath + "/bin/"
  + (package.meta.mainProgram or package.pname or (builtins.parseDrvName package.name).name)`;

/** Undefined when the flake has no formatter for this system. */
export async function buildFormatter(outputs: FlakeOutputs): Promise<Formatter | undefined> {
  const json = await outputs.ask(["build", "--no-link", "--json"], "formatter");
  const [built]: Built[] = JSON.parse(json ?? "[]");
  if (!built) return undefined;
  const paths = Object.values(built.outputs);
  const folders = paths.map((path) => join(path, "bin")).filter(existsSync);
  const programs = folders.flatMap((bin) => readdirSync(bin).map((name) => join(bin, name)));
  // A second evaluation of nixpkgs is worth it only when there is a choice.
  const visible = programs.filter((program) => !basename(program).startsWith("."));
  const program =
    visible.length === 1 ? visible[0] : await outputs.ask(["eval", "--raw", "--apply", programOfPackage], "formatter");
  return program ? { program, launcher: outputs.launcherFor(paths[0]), derivation: built.drvPath } : undefined;
}

/** Such a formatter has no use for ignored files. */
export function readsOnlyNixFiles({ program }: Formatter): boolean {
  return takesNixFiles.has(basename(program));
}

/** `files` are relative to the folder that it runs in. */
export function formatterTool(formatter: Formatter, files: readonly string[], env: Environment): Tool {
  const name = basename(formatter.program);
  // A wrapper that passes its arguments on would, without the dot, check nothing.
  const argumentLists = readsOnlyNixFiles(formatter) ? nixFileBatches(files) : [knownArguments.get(name) ?? ["."]];
  return {
    name,
    subject: `The formatter (${name})`,
    calls: argumentLists.map((args) => [...formatter.launcher, formatter.program, ...args]),
    bareCall: name === "treefmt" ? undefined : [...formatter.launcher, formatter.program],
    env,
    isKnown: takesNixFiles.has(name) || knownArguments.has(name),
    derivation: formatter.derivation,
  };
}

function nixFileBatches(files: readonly string[]): string[][] {
  const paths = files.filter((file) => file.endsWith(".nix")).map((file) => `./${file}`);
  return batches(paths, filesPerCall);
}
