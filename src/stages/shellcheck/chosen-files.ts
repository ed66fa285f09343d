// `nixgate FILE` and `--staged` check some files only, and must find in them what a whole run would.
import { basename, dirname, join } from "node:path";
import { fileOf, type ParsedFile } from "../../nix/embedded/files.js";
import { includedFiles, stringsIn } from "../../nix/embedded/rendering.js";
import { calleeName } from "../../nix/syntax/query.js";
import { debug } from "../../system/debug.js";
import { count } from "../../system/text/wording.js";
import type { NixFiles } from "../../workspace/nix-files.js";
import { pathsIn, pathsTo } from "../../workspace/nix-paths.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Attempt } from "./nix-scripts.js";
import type { ShellFile } from "./shell-files/find.js";

/** The chosen Nix files, those that have a path to a chosen file, and all that these import. */
export function nixFilesBearingOn({ files, sources }: NixFiles, shellFiles: readonly ShellFile[]): ParsedFile[] {
  const found = new Set(files);
  for (const { file } of [...files, ...shellFiles]) {
    const target = basename(file) === "default.nix" ? dirname(file) : file;
    for (const other of sources.containing(`/${basename(target)}`))
      if (pathsTo(target, other).length + pathsTo(file, other).length > 0) found.add(other);
  }
  // Files join the set as it is read.
  for (const nix of found) {
    for (const [target, paths] of pathsIn(nix)) {
      if (!paths.some(({ parent }) => /^(?:import|callPackages?)$/.test(calleeName(parent)))) continue;
      const imported = sources.parsed(target) ?? sources.parsed(join(target, "default.nix"));
      if (imported) found.add(imported);
    }
  }
  debug(
    `Scripts are looked for in ${count(found.size, "Nix file")}: the chosen ones, and those linked to them by paths`,
  );
  return [...found];
}

/** Whether any of a script's text is written in a file that this run checks. */
export function touchesScannedFile({ nixFile, rendering }: Attempt, { choice }: Workspace): boolean {
  if (!choice) return true;
  const strings = stringsIn(rendering).map((string) => fileOf(string).file);
  return [nixFile.file, ...strings, ...includedFiles(rendering)].some((file) => choice.files.has(file));
}
