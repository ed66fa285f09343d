import type { Level } from "../../report/report.js";
import type { Severity } from "../../settings/settings.js";
import type { Range } from "../../system/text/source-text.js";

export interface FixReplacement extends Range {
  readonly replacement: string;
  readonly precedence: number;
  readonly insertionPoint: "beforeStart" | "afterEnd";
}

/** One entry of ShellCheck's json1 output. Cached results hold these. */
export interface ShellCheckComment extends Range {
  readonly level: Severity;
  readonly code: number;
  readonly message: string;
  readonly fix: { readonly replacements: readonly FixReplacement[] } | null;
}

export const levels: Readonly<Record<Severity, Level>> = {
  error: "error",
  warning: "warning",
  info: "notice",
  style: "notice",
};

/** After one of these, ShellCheck has not read the script to its end. */
const parseFailures = new Set([1009, 1070, 1072, 1073, 1088, 1089]);

export function failedToParse(comments: readonly ShellCheckComment[]): boolean {
  return comments.some(({ code }) => parseFailures.has(code));
}

/** The variable or function that a message says is unassigned or unused. */
export function subjectOf(message: string): string | undefined {
  return /([\w:.-]+) (?:is referenced|may not be|appears unused|references arg|"\$@" if)/.exec(message)?.[1];
}

/** The comments of a JSON text such as `{"comments": […]}`, or nothing if it is not one. */
export function readComments(json: string): (ShellCheckComment & { readonly file?: string })[] | undefined {
  try {
    const { comments }: { comments: unknown } = JSON.parse(json);
    return Array.isArray(comments) && comments.every(isComment) ? comments : undefined;
  } catch {
    return undefined;
  }
}

function isComment({ line, column, endLine, endColumn, code, level, message }: Partial<ShellCheckComment>): boolean {
  const numbers = [line, column, endLine, endColumn, code];
  return numbers.every(Number.isInteger) && typeof message === "string" && Object.hasOwn(levels, level ?? "");
}
