import { basename, dirname } from "node:path";
import { isSetupHook } from "../../../nix/embedded/structure/writer-scripts.js";
import { calleeName, namesAround } from "../../../nix/syntax/query.js";
import type { Node } from "../../../nix/syntax/tree.js";
import { parseShebang } from "../../../system/text/shebang.js";
import { destinationsOf, pathsTo } from "../../../workspace/nix-paths.js";
import { escaped, type Project, type ProjectFile } from "./project.js";

/** What the project does with a shell file. */
export interface ScriptUsage {
  /** It runs in a shell that something else started: through `source`, as a setup hook or as a start-up file. */
  readonly isSourced: boolean;
  /** stdenv's variables are set where it runs. */
  readonly inBuild: boolean;
  /** stdenv sources it, or it sources stdenv, so `set -e` is on. */
  readonly stopsOnError: boolean;
  /** Its text may run after other code: a Nix function gets it, or what sources it may have `set -e`. */
  readonly mayStopOnError: boolean;
  /** The Nix files that name it. */
  readonly namedBy: readonly ProjectFile[];
  /** A Nix function gets it, and may put a shebang and more before it. */
  readonly mayBeWrapped: boolean;
  /** Only options of zsh or fish take it. */
  readonly isForOtherShell: boolean;
}

const startUpFile =
  /(?:^|\/)(?:\.?(?:bashrc|bash_\w+|profile|direnvrc)|[^/]*\.envrc[^/]*)$|(?:^|\/)(?:profile|bashrc)\.d\//;
const hookPlace = /^(?:makeSetupHook|setupHooks?|\w*[bB]uildInputs)$/;
const hookText = /^\s*(?:\w+Hooks\+=\(|addEnvHooks\s)/m;
const sourcesStdenv = /\$\{?stdenv\}?"?\/setup\b/;
const builderPlace = /^(?:builder|args|buildCommandPath|\w+Phase|buildCommand|runCommand\w*)$/;
const startUpPlace = /^(?:shellHook|enterShell|\w*[sS]hellInit|(?:init|bashrc|profile)Extra|initContent)$/;
const setsErrexit = /^(?:#!.*|[^#\n]*\bset)[ \t](?:.*[ \t])?(?:-[a-zA-Z]*e|errexit)/m;
/** These give the path back, and nothing of the file. */
const keepsPath = /^(?:toString|mk(?:Default|Force|If|Override|OutOfStoreSymlink))$/;
const setsAnyName = /^[^#\n]*?\b(?:eval +\S|(?:export|declare|local|read|printf +-v)(?: +-[^\Wpdtnu]+)* +["\w]*\$)/m;

export function usageOf(file: string, text: string, project: Project): ScriptUsage {
  const name = basename(file);
  const mentions = project.mentioning(name, file);
  const sources = new RegExp(
    `(?:(?:^|[;&|({"']|\\b(?:then|else|do))[ \\t]*(?:source|\\.)[ \\t]+(?:[^\\n#;&|]{0,200}[/"'])?|\\bsource=(?:\\S*/)?)${escaped(name)}(?![\\w.-])`,
    "m",
  );
  const references = mentions.map((other) => ({ other, places: placesOf(file, other) }));
  const places = references.flatMap((reference) => reference.places.map(namesAround));
  const readers = project.mentioning(basename(dirname(file))).filter((other) => readsFolderOf(file, other));
  const isIn = (place: RegExp): boolean => places.some((names) => names.some((own) => place.test(own)));
  const isHook = isIn(hookPlace) || hookText.test(text) || /^setup-?hook/i.test(name);
  const isLibrary = !parseShebang(text) && looksSourced(text);
  const sourcers = references.filter(({ other }) => sources.test(other.text));
  return {
    isSourced: isHook || isIn(startUpPlace) || startUpFile.test(file) || sourcers.length > 0 || isLibrary,
    inBuild: isHook || isIn(builderPlace) || sourcesStdenv.test(text),
    stopsOnError:
      hookText.test(text) || sourcesStdenv.test(text) || references.some(({ places }) => places.some(isSetupHook)),
    mayStopOnError:
      references.some(({ places }) => places.flatMap(destinationsOf).some(mayJoinOtherText)) ||
      readers.some((other) => /\b(?:readFile|fileContents)\b/.test(other.text)) ||
      (sourcers.length > 0
        ? sourcers.some(({ other }) => other.file.endsWith(".nix") || setsErrexit.test(other.text))
        : isLibrary),
    namedBy: references.flatMap(({ other, places: own }) => (own.length > 0 ? other : [])).concat(readers),
    mayBeWrapped: readers.length > 0 || references.some(({ places }) => places.some(isArgument)),
    isForOtherShell: places.length > 0 && places.every((names) => names.includes("zsh") || names.includes("fish")),
  };
}

function placesOf(target: string, { text, parsed }: ProjectFile): readonly Node[] {
  // Many files have a word such as `lib` in them, and need not be parsed for that.
  const nix = text.includes(`/${basename(target)}`) || text.includes(`${basename(target)}/`) ? parsed?.() : undefined;
  return nix ? pathsTo(target, nix) : [];
}

/** As `readFile ./scripts/${name}` and `scriptsIn ./scripts` do, for every file there. */
function readsFolderOf(file: string, other: ProjectFile): boolean {
  return placesOf(dirname(file), other).some(
    (path) => isArgument(path) && !/^(?:import|callPackages?)$/.test(calleeName(path.parent)),
  );
}

function isArgument({ parent }: Node): boolean {
  return parent?.kind === "call";
}

function mayJoinOtherText(path: Node): boolean {
  return isArgument(path) && !keepsPath.test(calleeName(path.parent));
}

/** Whether a script's own text hints that it is sourced, or may be: enough to keep `exit` out of it. */
export function looksSourced(text: string): boolean {
  const saysSo = /^[ \t]*#(?! *shellcheck).*\b(?:sourced|sourcing|source (?:this|me|it|\S+\.(?:ba)?sh))\b/im;
  const asksIfSourced = /BASH_SOURCE.*\$\{?0\b|\$\{?0\b.*BASH_SOURCE|^\(?return\b/m;
  if (saysSo.test(text) || asksIfSourced.test(text.replace(/\$\{BASH_SOURCE(?:\[0\])?:?-\$0\}/g, ""))) return true;
  // A function that nothing here calls is for another script.
  const defined = [...text.matchAll(/^(?:function +([\w:.-]+)|([\w:.-]+) *\(\))/gm)].map(([, a, b]) => a ?? b ?? "");
  const counts = new Map<string, number>();
  for (const [word] of text.matchAll(/[\w:.-]+/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return defined.some((name) => counts.get(name) === 1) && !/^"?\$\{?[@1]/m.test(text);
}

/** How many files a script reads code from, as with `source` and bats' `load`. With `eval` there is no telling. */
export function sourceCount(text: string): number {
  return setsAnyName.test(text) ? Infinity : sourceStatements(text);
}

export function sourceStatements(text: string): number {
  return text.match(/(?:^|[;&|{(]|\b(?:then|else|do))[ \t]*(?:source|\\?\.|load)[ \t]+[^\s|=]/gm)?.length ?? 0;
}
