import { basename, dirname, join, normalize } from "node:path";
import type { ShellCheckComment } from "../comments.js";
import { escaped, type Project } from "./project.js";

/**
 * Whether a shell file sources a script that should be in the repository and is not, as after a rename.
 * Any other file that cannot be followed is taken to exist when the script runs.
 */
export function sourcesLostFile(
  { message }: ShellCheckComment,
  written: string,
  { file, text }: { readonly file: string; readonly text: string },
  project: Project,
): boolean {
  const [, path] = /^Not following: ([^/].*\.(?:ba)?sh): .*does not exist/.exec(message) ?? [];
  const besideScript = /^["']*(?:\$\(dirname +"?\$\{?(?:0|BASH_SOURCE)|\$\{(?:0|BASH_SOURCE(?:\[0\])?)%\/\*\})/.test(
    written,
  );
  const isRelative = /^["']?\.\.?\/|^["']?[\w-]+\//.test(written) && !/^\s*(?:cd|pushd)\s/m.test(text);
  if (!path || !(besideScript || isRelative) || normalize(join(dirname(file), path)).startsWith("..")) return false;
  const name = basename(path);
  const [folder] = normalize(path).split("/");
  // A folder that is an entry is a submodule or a link.
  const isThere = project.entries.some((entry) => basename(entry) === name || basename(entry) === folder);
  const mayBeMade = new RegExp(`^(?!\\s*(?:source|\\.|#)\\s).*${escaped(name)}`, "m");
  const isMade = [{ text }, ...project.mentioning(name, file)].some((other) => mayBeMade.test(other.text));
  return !isThere && !isMade && ![path, join(dirname(file), path)].some((own) => project.isIgnored(own));
}
