import { dirname, resolve } from "node:path";
import type { Node } from "../../nix/syntax/tree.js";
import { walk } from "../../nix/syntax/walk.js";
import type { Interpreter } from "../launchers.js";
import { ScriptRefusal } from "../refusal.js";
import { interpreterOf, type NixSource, readHead, readNixSource } from "../script.js";

/** The files that a script names by a path, directly or through one another. Keys are the paths as Nix sees them. */
export interface NamedFiles {
  /** Those that may be imported and that need `nixsh` in scope. */
  readonly importable: Map<string, NixSource>;
  /** Those that may be called at run time. */
  readonly callable: Map<string, Interpreter>;
  /** Why a script could not be read, which matters only if it is imported. */
  readonly unreadable: Map<string, ScriptRefusal>;
}

/** The absolute path of a path literal without interpolations. */
export function literalPath(node: Node | undefined, file: string): string | undefined {
  const [part, ...more] = node?.kind === "path" ? node.parts : [];
  return part?.kind === "text" && more.length === 0 ? resolve(dirname(file), part.value) : undefined;
}

export function findNamedFiles(script: NixSource): NamedFiles {
  const namedFiles: NamedFiles = { importable: new Map(), callable: new Map(), unreadable: new Map() };
  const seen = new Set<string>();
  const pending = [script];
  for (const { root, file } of pending) {
    walk(root, (node) => {
      const path = literalPath(node, file);
      if (path === undefined || seen.has(path)) return;
      seen.add(path);
      const source = classify(path, namedFiles);
      if (source) pending.push(source);
    });
  }
  return namedFiles;
}

/** Notes what a file can be used for. Gives its source if it may name more files. */
function classify(path: string, { importable, callable, unreadable }: NamedFiles): NixSource | undefined {
  const head = readHead(path);
  if (head === undefined) return undefined;
  const interpreter = interpreterOf(path, head);
  if (interpreter) callable.set(path, interpreter);
  if (interpreter ? interpreter === "sbash" : !path.endsWith(".nix")) return undefined;
  try {
    const source = readNixSource(path);
    if (!interpreter && !source.source.text.includes("nixsh")) return undefined;
    importable.set(path, source);
    return source;
  } catch (error) {
    if (!(error instanceof ScriptRefusal)) throw error;
    unreadable.set(path, error);
    return undefined;
  }
}
