import type { Expression, NixString, Node, Parameter } from "../syntax/tree.js";

export type Dialect = "bash" | "sh" | "dash" | "ksh" | "busybox";

/**
 * How much of a program a string is.
 * - `script`: all of it.
 * - `snippet`: surely shell, with surroundings that we do not know.
 * - `fragment`: a build phase, or lines that a module joins with others.
 */
export type Extent = "script" | "snippet" | "fragment";

/** How a kind of string is run. */
export interface Profile {
  /** Without one, the string is shell only if its shebang says so. */
  readonly dialect?: Dialect;
  readonly extent: Extent;
  /** It is made to be run, so without a shebang it is most likely shell too. */
  readonly isExecutable?: boolean;
  /** stdenv runs it: inside a function, and among paths that hold no spaces. */
  readonly inBuild?: true;
  /** No caller gives it variables that the source does not show, or its own build refuses one that is unassigned. */
  readonly isSealed?: true;
  /** Names for `set -o`. */
  readonly options?: readonly string[];
  /** Variables that hold one plain word, such as a store path. */
  readonly given?: readonly string[];
}

/** A Nix expression whose value is shell. */
export interface Script extends Profile {
  readonly value: Expression;
  /** The call or attribute that makes it shell. */
  readonly place: Node;
  /** What one caller gives to the functions that it is written in. */
  readonly arguments?: ReadonlyMap<Parameter, Expression>;
  /** The same script for a caller, who may also choose its variables and ShellCheck's flags. */
  readonly withArguments?: (given: ReadonlyMap<Parameter, Expression>) => Script | undefined;
  /** Variables that may hold anything. */
  readonly inputs?: readonly string[];
  /** Whether a variable that is neither given nor set is surely empty. */
  readonly knowsItsVariables: boolean;
  /** Code that runs in the same shell, such as a derivation's other phases. */
  readonly neighbours?: readonly Expression[];
  /** What the author asks of ShellCheck, as its command-line arguments. */
  readonly flags?: readonly string[];
  /**
   * Absent if the string is surely shell.
   * - `mark`: a comment says so, which may be there only for an editor's colours.
   * - `name`: only its attribute's name says so.
   * - `content`: only its text does. That is a guess, which must fail no job.
   */
  readonly evidence?: "mark" | "name" | "content";
  /** For a guess, its strings that no better known script has. */
  readonly own?: readonly NixString[];
  /** The author replaced the check in which its writer runs ShellCheck. */
  readonly isOptedOut?: boolean;
  /** It stands in quotes inside a longer string, where an edit could mean something to the outer language. */
  readonly isQuoted?: boolean;
  /** Another interpreter is chosen for it, so it is no shell whatever it looks like. */
  readonly isForeign?: boolean;
}

const dialects: Readonly<Record<string, Dialect>> = {
  bash: "bash",
  bats: "bash",
  sbash: "bash",
  sh: "sh",
  dash: "dash",
  ash: "dash",
  ksh: "ksh",
  ksh88: "ksh",
  ksh93: "ksh",
  oksh: "ksh",
  // What nixpkgs calls bash, in `#!${pkgs.runtimeShell}` and `#!@shell@`.
  runtimeShell: "bash",
  shell: "bash",
  bashInteractive: "bash",
  bashNonInteractive: "bash",
};

/** The dialect of a program and its arguments, if that is a shell which ShellCheck knows. */
export function dialectOf([program = "", applet]: readonly string[]): Dialect | undefined {
  // The `sh` of a package is that package's shell.
  const [, owner] = /[/@](bash|dash|busybox)\w*@?\/bin\/a?sh$/.exec(program) ?? [];
  if (owner) return owner === "busybox" ? owner : dialects[owner];
  const name = program.slice(program.lastIndexOf("/") + 1).replace(/^@(\w+)@$/, "$1");
  if (name === "busybox") return applet === "sh" || applet === "ash" ? "busybox" : undefined;
  return Object.hasOwn(dialects, name) ? dialects[name] : undefined;
}

/** The dialect of an editor's name for a language. Editors call every shell `sh`, so that does not ask for POSIX. */
export function editorDialect(language: string): Dialect | undefined {
  return language === "sh" ? "bash" : dialectOf([language]);
}

/** The options among a shell's arguments that change what ShellCheck reports. */
export function optionsIn(args: readonly string[]): string[] {
  const errexit = args.some((arg) => /^-[a-zA-Z]*e/.test(arg) || arg === "errexit");
  return [...(errexit ? ["errexit"] : []), ...args.filter((arg) => arg === "pipefail")];
}
