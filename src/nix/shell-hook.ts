import { describeExit, type Exit } from "../system/processes/process.js";
import type { Explained } from "./log/causes/explained.js";
import type { FlakeSources } from "./log/sources.js";

/** `exec` with a program, and not with redirections alone. */
const replacesShell = /(?:^|[\s;&|])(exec +(?![\d{]*[<>&])[^;&|#]+)/;
const storePath = /\S*\/[0-9a-z]{32}-[^\s/]+/;

/** Says why a shellHook left no shell for commands, on its line. `script` is what `nix print-dev-env` printed. */
export async function explainEndedHook(
  script: string,
  exit: Exit,
  sources: FlakeSources,
): Promise<Omit<Explained, "rule">> {
  const hook = /^shellHook='([^']*(?:'\\''[^']*)*)'$/m.exec(script)?.[1]?.replaceAll("'\\''", "'") ?? "";
  const lines = hook.split("\n").flatMap((line) => (/^\s*(#|$)/.test(line) ? [] : line.trim()));
  const exits = new RegExp(String.raw`\bexit(?: +${exit.code}\b| *(?:;|$))`);
  const leaving = lines.find((line) => exits.test(line)) ?? lines.find((line) => replacesShell.test(line));
  const exec = leaving && !exits.test(leaving) && replacesShell.exec(leaving)?.[1]?.trim();
  const message = exec
    ? `The dev shell's shellHook runs "${exec}", which takes the shell's place, so no command can run, ` +
      `as with "nix develop --command". Do that for people only: if [[ $- == *i* ]]; then ${exec}; fi`
    : `The dev shell's shellHook ${describeExit(exit)} before any command could run.`;
  return { message, ...(await placeOfLine(leaving ?? lines[0] ?? "", sources)) };
}

/** Where a line of the hook was written, else where the shell is. Store paths in it were interpolations there. */
async function placeOfLine(line: string, sources: FlakeSources): Promise<Pick<Explained, "file" | "line">> {
  const { flakeFile } = sources;
  const pieces = line.split(storePath).map((piece) => piece.trim());
  const isLine = (text: string): boolean => line !== "" && pieces.every((piece) => text.includes(piece));
  const files = [flakeFile, ...(await sources.files()).filter((file) => file.endsWith(".nix"))];
  for (const file of files) {
    const lines = sources.read(file)?.text.split("\n") ?? [];
    const hookStart = lines.findIndex((text) => /\bshellHook\b/.test(text));
    const index = hookStart < 0 ? -1 : lines.findIndex((text, at) => at >= hookStart && isLine(text));
    if (index >= 0) return { file, line: index + 1 };
  }
  return placeOfShell(sources);
}

/** Where flake.nix first speaks of a dev shell, as far as its text shows. */
export function placeOfShell(sources: FlakeSources): Pick<Explained, "file" | "line"> {
  const source = sources.read(sources.flakeFile);
  const start = Math.max(source?.text.search(/^[^#\n]*\bdev[sS]hells?\b/m) ?? 0, 0);
  return source ? { file: sources.flakeFile, line: source.position(start).line } : {};
}
