import { isAbsolute } from "node:path";
import type { Span } from "../../nix/syntax/tree.js";
import type { StageFinding } from "../../report/report.js";
import { isUtf16, type SourceText, utf16Advice } from "../../system/text/source-text.js";
import { levels, type ShellCheckComment } from "./comments.js";
import type { Dependency } from "./dependencies.js";
import type { JobFailure } from "./invoke.js";

export type FindingPlace = Pick<StageFinding, "file" | "line" | "column" | "endLine" | "endColumn">;

export const carriageReturn = 1017;
export const brokenRcFile = 1134;

/** ShellCheck checks ash as dash, and then names dash. `shell` is what really runs the script. */
export function namingShell(comment: ShellCheckComment, shell: string | undefined): ShellCheckComment {
  if (shell !== "ash" && shell !== "busybox") return comment;
  return { ...comment, message: comment.message.replace(/^In dash,/, `In ${shell === "ash" ? "ash" : "busybox sh"},`) };
}

/** Shown, but no reason to fail, and nothing to fix. */
export function asAdvisory(finding: StageFinding, why: string): StageFinding {
  return { ...finding, level: "notice", message: `${finding.message}\n${why}`, advisory: true, fix: undefined };
}

export function toFinding(
  { code, level, message }: ShellCheckComment,
  place: FindingPlace & Pick<StageFinding, "fix">,
): StageFinding {
  return {
    rule: `SC${code}`,
    level: levels[level],
    message,
    url: `https://www.shellcheck.net/wiki/SC${code}`,
    ...place,
  };
}

/** A parse error can lie past the last line. It is put at that line's end. */
export function spanOf({ line, column, endLine, endColumn }: ShellCheckComment, checked: SourceText): Span {
  const last = checked.text.length - (checked.text.endsWith("\n") ? 1 : 0);
  const start = Math.min(checked.offset({ line, column }), last);
  return { start, end: Math.max(start, Math.min(checked.offset({ line: endLine, column: endColumn }), last)) };
}

/** ShellCheck reports Windows line endings once for every line, and blames the script for those of its rc file. */
export function withOneCarriageReturn(comments: readonly ShellCheckComment[], text: string): ShellCheckComment[] {
  const first = text.includes("\r") ? comments.find(({ code }) => code === carriageReturn) : undefined;
  return comments.filter((comment) => comment.code !== carriageReturn || comment === first);
}

/** ShellCheck blames every script's first line for a fault in the rc file. */
export function rcFileFinding(comment: ShellCheckComment, rc: Dependency | undefined): StageFinding {
  const [, line = "1", fault = comment.message] = /, line (\d+): (.*)$/s.exec(comment.message) ?? [];
  const message = `ShellCheck cannot read line ${line} of ${rc?.path}: ${encodingFault(rc?.text ?? "") ?? fault}`;
  return toFinding({ ...comment, message }, rc && !isAbsolute(rc.path) ? { file: rc.path, line: Number(line) } : {});
}

function encodingFault(text: string): string | undefined {
  if (isUtf16(text)) return utf16Advice;
  if (text.startsWith("\uFEFF")) return "It starts with a byte-order mark. Save it without one.";
  return /\r(?!\n)/.test(text) ? "Its lines end in carriage returns. Save it with LF." : undefined;
}

export function failureFinding({ failure, reason }: JobFailure, place: FindingPlace): StageFinding {
  const advice = {
    exhausted: 'Split the script, or add its file to "exclude".',
    refused: "Look at its excludeShellChecks and extraShellCheckFlags.",
    crashed: 'Try another version of ShellCheck, or add the file to "exclude".',
  }[failure];
  const message = `This script was not checked. ShellCheck ${reason.replace(/\.$/, "")}. ${advice}`;
  return { rule: failure === "exhausted" ? "shellcheck-limit" : "error", level: "error", message, ...place };
}
