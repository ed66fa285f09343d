import { basename, dirname, relative } from "node:path";
import { calleeName } from "../nix/syntax/query.js";
import type { Node, Span } from "../nix/syntax/tree.js";
import { destinationsOf, pathsTo, readsText } from "./nix-paths.js";
import type { NixSources } from "./nix-sources.js";
import { programTexts } from "./program-texts.js";
import { isSampleFile } from "./samples.js";

/** A file that Nix would refuse, and the span of its text at which Nix would stop. */
export interface Refused extends Span {
  readonly file: string;
  readonly text: string;
  readonly message: string;
}

export interface Surroundings {
  readonly sources: NixSources;
  readonly root: string;
  readonly allFiles: () => readonly string[];
  /** Where Nix starts, so no path needs to lead to the flake.nix, default.nix or shell.nix there. */
  readonly folder: string;
}

const comment = /#[^\r\n]*|\/\*.*?(?:\*\/|$)/gs;
const tabStop = /\$\{?\d/;
/** Nix's own function, and haumea's loader that calls it. */
const addsNames = /\bscopedImport\b|\bloaders\.scoped\b/;
/** What sed, `replaceVars` and template engines fill in. */
const mark = /@[A-Za-z_][\w-]*@|%[A-Z_]+%|\{\{[^\n{}=]+\}\}|\{%.*?%\}|<%.*?%>/g;

/** Why a file that Nix would refuse by itself may be as it was meant, if so. Nix itself reports what it does import. */
export function excuseFor(refused: Refused, project: Surroundings): string | undefined {
  const { file, text, message } = refused;
  const { sources } = project;
  if (/snippets?\//.test(file) && tabStop.test(text) && !isInUse(file, sources))
    return "the file is an editor's snippet";
  const isFlake = basename(file) === "flake.nix";
  const isUndefined = !isFlake && message.startsWith("Undefined variable");
  if (isUndefined && sources.containing("scoped").some(({ source }) => addsNames.test(source.text)))
    return "the project uses scopedImport, which can define it";
  const what = whyText(refused, project) ?? (isFlake ? undefined : whatElse(file, text));
  return what && !isInUse(file, sources)
    ? `the file ${what}, and the project's own code does not import it`
    : undefined;
}

function whyText({ file, text, start, end }: Refused, project: Surroundings): string | undefined {
  if (/^(?:flake|default|shell)\.nix$/.test(relative(project.folder, file))) return undefined;
  if ([...text.matchAll(mark)].some(({ 0: found, index }) => index <= end && start <= index + found.length))
    return "has a template's mark there";
  const isRead = project.sources.containing("/").some((other) => {
    const own = pathsTo(file, other).flatMap(destinationsOf);
    const inFolder = pathsTo(dirname(file), other).flatMap(destinationsOf);
    return own.some(takesText) || inFolder.some(({ parent }) => readsText(parent));
  });
  if (isRead) return "is read as text";
  const program = programNaming(file, project);
  return program && `may be text for ${program}`;
}

function whatElse(file: string, text: string): string | undefined {
  if (text.replace(comment, "").trim() === "") return "has no code";
  // As `Dockerfile.nix` is the Dockerfile that uses Nix.
  if (/^[A-Z][a-z]+file\./.test(basename(file))) return "is named after another format";
  return isSampleFile(file) ? "is a test or an example" : undefined;
}

/** Whether what takes a path reads, fills in or copies the file. Anything else may import it. */
function takesText({ parent }: Node): boolean {
  if (parent?.kind === "binding") return /^(?:source|src)$/.test(parent.path.at(-1)?.name ?? "");
  if (parent?.kind !== "interpolation") return readsText(parent) || /^replaceVars/.test(calleeName(parent));
  // `"${./a.nix}"` is a path again, and any longer string is a script or a setting.
  const string = parent.parent;
  return string?.kind === "string" && (string.parts.length > 1 || destinationsOf(string).every(takesText));
}

/** A file in another language that has the way to this one in quotes, as `include_str!("a.nix")` does. */
function programNaming(file: string, { root, allFiles }: Surroundings): string | undefined {
  return programTexts(root, allFiles()).find(({ file: program, text }) => {
    const way = relative(dirname(program), file);
    return [`"${way}"`, `"./${way}"`, `'${way}'`, `'./${way}'`].some((quoted) => text.includes(quoted));
  })?.file;
}

/** A flake's template names a folder, which `nix flake init` only copies. */
function isTemplateFolder({ parent }: Node): boolean {
  return parent?.kind === "binding" && parent.path.at(-1)?.name === "path";
}

/** Whether paths that may be imported lead to it from a file that is no sample. */
function isInUse(start: string, files: NixSources): boolean {
  const reached = new Set([start]);
  for (const file of reached) {
    for (const other of files.containing("/")) {
      const folders = basename(file) === "default.nix" ? pathsTo(dirname(file), other) : [];
      const paths = [...pathsTo(file, other), ...folders.filter((path) => !isTemplateFolder(path))];
      if (paths.flatMap(destinationsOf).every(takesText)) continue;
      if (!isSampleFile(other.file)) return true;
      reached.add(other.file);
    }
  }
  return false;
}
