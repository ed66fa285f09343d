import { basename, normalize } from "node:path";

/** Finds files by how their paths end, as a tool prints them from a folder that the log does not name. */
export class FileNames {
  private readonly byName = new Map<string, string[]>();

  constructor(files: readonly string[]) {
    for (const file of files) if (!this.byName.get(basename(file))?.push(file)) this.byName.set(basename(file), [file]);
  }

  endingIn(path: string): string[] {
    return (this.byName.get(basename(path)) ?? []).filter((file) => file === path || file.endsWith(`/${path}`));
  }
}

/** A relative path without the steps up, which a tool in a build folder prints. */
export function downward(path: string): string {
  return normalize(path).replace(/^(?:\.\.\/)+/, "");
}

/**
 * Which of the files that end in `path` a tool meant: the only one, or the one whose folder `script` names, as in
 * `cd backend`, or else the one in the folder where the tool started.
 */
export function choose(
  files: readonly string[],
  path: string,
  script: string,
  isAtStart: (file: string) => boolean,
): string | undefined {
  if (files.length < 2) return files[0];
  const words = new Set(script.split(/[\s"'`;&|()=,]+/).map((word) => word.replace(/^(?:.*source|\.)\/|\/$/g, "")));
  const entered = files.filter(
    (file) => !isAtStart(file) && file !== path && words.has(file.slice(0, -path.length - 1)),
  );
  const likely = entered.length > 0 ? entered : files.filter(isAtStart);
  return likely.length === 1 ? likely[0] : undefined;
}
