import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ignore, { type Ignore } from "ignore";

interface IgnoreFile {
  /** The folder it stands in, relative to the root, with a final slash unless it is the root. */
  readonly folder: string;
  readonly rules: Ignore;
}

/** The files and links that git would list if `root` were a repository. Links are not followed. */
export function listUnignored(root: string): string[] {
  return listTree(root).files;
}

/** An ignored folder is listed with a final slash, and not entered. */
export function listTree(root: string): { files: string[]; ignored: string[] } {
  const files: string[] = [];
  const ignored: string[] = [];
  const visit = (folder: string, inherited: readonly IgnoreFile[]): void => {
    const entries = readdirSync(join(root, folder), { withFileTypes: true });
    const ignoreFiles = [...inherited];
    if (entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) {
      const text = readFileSync(join(root, folder, ".gitignore"), "utf8");
      ignoreFiles.unshift({ folder, rules: ignore({ ignoreCase: false, allowRelativePaths: true }).add(text) });
    }
    for (const entry of entries) {
      const path = folder + entry.name + (entry.isDirectory() ? "/" : "");
      if (entry.name === ".git") continue;
      if (isIgnored(path, ignoreFiles)) ignored.push(path);
      else if (entry.isDirectory()) visit(path, ignoreFiles);
      else if (entry.isFile() || entry.isSymbolicLink()) files.push(path);
    }
  };
  visit("", []);
  return { files, ignored };
}

/** The nearest file that has an opinion decides. */
function isIgnored(path: string, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of nearestFirst) {
    const { ignored, unignored } = rules.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
