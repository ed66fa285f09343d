import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import picomatch from "picomatch";
import { GateError } from "../../system/errors.js";
import { nearMatch } from "../../system/text/wording.js";
import type { Workspace } from "../../workspace/workspace.js";

export interface SelectedFile {
  readonly kind: "file";
  /** Relative to the git root. */
  readonly name: string;
  readonly path: string;
}

export interface SelectedApp {
  readonly kind: "app";
  /** As written, such as `.#deploy`. */
  readonly name: string;
  readonly flake: string;
  readonly attribute: string;
  readonly names: readonly string[];
}

export type Selected = SelectedFile | SelectedApp;

/** What one line of the input `scripts` stands for. A file that exists wins over every other reading. */
export async function select(line: string, workspace: Workspace): Promise<Selected[]> {
  const file = (path: string): SelectedFile => ({ kind: "file", name: relative(workspace.root, path), path });
  const path = resolve(workspace.directory, line);
  if (isFile(path)) return [file(path)];
  const [, flake, attribute = "", rest = ""] = /^([^\s#]+)#(\S*)(.*)$/.exec(line) ?? [];
  if (flake)
    return [{ kind: "app", name: `${flake}#${attribute}`, flake, attribute, names: rest.match(/[^\s,]+/g) ?? [] }];
  if (existsSync(path))
    throw new GateError(
      `Input "scripts" names ${line}, which is not a file. For a folder's scripts, write a glob such as ${join(line, "*.nixsh")}.`,
    );

  const { isGlob, base, glob } = picomatch.scan(line, { nonegate: true });
  if (!isGlob)
    throw new GateError(
      `Input "scripts" names ${line}, but there is no such file in ${workspace.directory}.${suggestion(line, path)}`,
    );
  const folder = resolve(workspace.directory, base);
  const isMatch = picomatch(glob, { nonegate: true });
  const matches = (await workspace.entries())
    .map((entry) => join(workspace.root, entry))
    .filter((entry) => entry.startsWith(`${folder}/`) && isMatch(relative(folder, entry)) && isFile(entry));
  if (matches.length > 0) return matches.sort().map(file);
  throw new GateError(
    `Input "scripts" has the pattern ${line}, which matches no file in ${workspace.directory}. Files that git ignores do not count.`,
  );
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function suggestion(line: string, path: string): string {
  const folder = dirname(path);
  const siblings = existsSync(folder) && !isFile(folder) ? readdirSync(folder) : [];
  const near = nearMatch(
    line,
    siblings.map((name) => join(dirname(line), name)),
  );
  if (near) return ` Did you mean ${near}?`;
  return /[\s,]/.test(line) ? " It takes one script a line, without arguments." : "";
}
