import { isUtf8 } from "node:buffer";
import { join, relative, resolve } from "node:path";
import { hunkFindings } from "../../report/hunks.js";
import type { FileChange, StageFinding } from "../../report/report.js";
import { readFileState } from "../../system/files/file-state.js";
import { describeExit } from "../../system/processes/process.js";
import { SourceText } from "../../system/text/source-text.js";
import { count, listed } from "../../system/text/wording.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Scratch } from "./scratch.js";
import type { Ran, Tool } from "./tool.js";

/** Past this a file is data, and one finding says as much as thousands. */
const largestComparedBytes = 4 << 20;
const quotedLines = 15;
const namedFiles = 10;

type Place = Pick<StageFinding, "file" | "line" | "column">;

export function changeFindings({ file, before, after }: FileChange, subject: string): StageFinding[] {
  const whole = (what: string): StageFinding[] => [
    { rule: "unformatted", level: "error", message: `${subject} ${what}.`, file, ...(before && { line: 1 }) },
  ];
  if (!before) return whole("creates this file. Commit it, or have git ignore it");
  if (!after) return whole("deletes this file");
  if ([before, after].some(({ mode }) => mode === "120000")) return whole("changes this link");
  const modeChange =
    before.mode === after.mode ? [] : whole(`makes this file ${after.mode === "100755" ? "" : "not "}executable`);
  if (before.content.equals(after.content)) return modeChange;
  const contents = [before.content, after.content];
  if (contents.some((content) => content.includes(0))) return whole("changes this binary file");
  if (contents.some((content) => content.length > largestComparedBytes)) return whole("changes this file");
  const hunks = hunkFindings(file, before.content.toString(), after.content.toString(), subject);
  if (contents.every(isUtf8)) return [...modeChange, ...hunks];
  // The patch has the bytes. A fix made from decoded text would damage them.
  return hunks.length > 0 ? hunks.map((hunk) => ({ ...hunk, fix: undefined })) : whole("changes this file");
}

/** A tool that failed is annotated where its output points, as it does for a file that it cannot parse. */
export async function failureFinding(
  tool: Tool,
  ran: Ran,
  workspace: Workspace,
  scratch: Scratch,
): Promise<StageFinding> {
  const output = ran.output.replaceAll(`${scratch.root}/`, "").split("\n").slice(-quotedLines).join("\n");
  const message = `${tool.subject} ${describeExit(ran)}${output ? `:\n${output}` : "."}`;
  const place = (await placeNamedBy(ran, workspace, scratch)) ?? (tool.derivation && formatterPlace(workspace));
  return { rule: "formatter-failed", level: "error", message, ...place };
}

/** The first line of the repository that a tool's output names. */
export async function placeNamedBy(
  { output }: Ran,
  workspace: Workspace,
  scratch: Scratch,
): Promise<Place | undefined> {
  const files = new Set(await workspace.files());
  const fileOf = (path: string): string | undefined =>
    [scratch.directory, scratch.root]
      .map((folder) => relative(scratch.root, resolve(folder, path)))
      .find((name) => files.has(name));
  const anyPlace = /([^\s:'"[(]+)(?::(\d+)(?::(\d+))?|: .* \((\d+):(\d+)\)$)/gm;
  const mentioned = [...output.matchAll(anyPlace)].map(([, path = "", ...numbers]) => {
    const [line, column] = numbers.filter(Boolean).map(Number);
    return { path, line, column };
  });
  const { readLog } = await import("../../readers/index.js");
  for (const { path, line, column } of [...readLog(output), ...mentioned]) {
    const file = fileOf(path);
    if (file && line) return { file, line, column: column || undefined };
  }
  return undefined;
}

/** A formatter such as treefmt works on the whole repository, from whichever folder it is started in. */
export function outsideFinding(subject: string, files: readonly string[], { prefix }: Workspace): StageFinding {
  const more = files.length > namedFiles ? [count(files.length - namedFiles, "more file")] : [];
  const message =
    `${subject} also changes ${listed([...files.slice(0, namedFiles), ...more])}, outside the working directory ${prefix}. ` +
    'Those changes are not judged. To check them, add "nix fmt" to "format-commands". To ignore them, add the files to "exclude".';
  return { rule: "outside-working-directory", level: "warning", message, advisory: true };
}

/** Where flake.nix defines the formatter, as far as its text shows. */
export function formatterPlace({ root, flakeFile: file }: Workspace): Place {
  const source = new SourceText((file && readFileState(join(root, file))?.content.toString()) ?? "");
  const match = /^[^#\n]*?(?=\bformatter(?:\.\S+)?\s*=)/m.exec(source.text);
  return { file, ...source.position(match ? match.index + match[0].length : 0) };
}
