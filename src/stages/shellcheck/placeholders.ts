import { stdenvVariables } from "../../nix/embedded/structure/table.js";
import type { Span } from "../../nix/syntax/tree.js";
import { hole } from "../../shell/outline.js";
import { aboutCases, aboutNames, aboutValues } from "./codes.js";
import { failedToParse, type ShellCheckComment } from "./comments.js";
import { logicalLine } from "./noise.js";
import type { Project } from "./sourced/project.js";

/** What `replaceVars`, `substituteAll`, autoconf and meson fill in. `$@` starts none, nor does sed's `s@a@b@`. */
const placeholder = /@(?<!(?:\$|(?<![\w@./-])s(?:@[^@\n]{0,200}){0,2})@)([A-Za-z_][\w-]*)@/g;
const otherTemplateName = /\.(?:j2|jinja2?|tmpl|tpl|tftpl|erb|mustache|hbs|tt)(?:\.sh)?$/;
const otherTemplateMark = /\{\{[-~ ]?[\w.$#/ ][^\n{},]*\}\}|\{%[-+ ].*?%\}|[<[]%[-= ].*?%[>\]]/g;
const inTemplateFolder = /(?:^|\/)templates?\//;
/** Unlike the `{{ .Name }}` that a script gives to docker or kubectl. */
const plainValueMark = /(?<!\$)\{\{ ?[a-z_][\w.]*(?: ?\}\}| \|)/;

/** A shell file whose `@name@` marks are filled in before it runs. */
export class Template {
  /** What ShellCheck gets: each mark is a word of the same length, so all positions hold. */
  readonly text: string;
  /** Where a mark stands for whole commands. */
  readonly unseenLines: number[] = [];
  private readonly marks: Span[] = [];

  /** A mark counts if the project names it anywhere else, as a value for it would. */
  constructor(
    file: string,
    private readonly written: string,
    project: Project,
  ) {
    const isFilled = (name: string): boolean =>
      /\.in(?:\.\w+)?$/.test(file) ||
      stdenvVariables.includes(name) ||
      project.mentioning(name, file).length > 0 ||
      project.marksOfPrograms().has(`@${name}@`);
    this.text = written.replace(placeholder, (mark, name: string, start: number) => {
      const before = written.slice(Math.max(0, start - 200), start);
      if (/(?:^|\n)#!.*$/.test(before) || !isFilled(name)) return mark;
      const end = start + mark.length;
      const isAlone = /(?:^|\n)[ \t]*$/.test(before) && /^[ \t]*(?:\n|$)/.test(written.slice(end, end + 200));
      if (isAlone) this.unseenLines.push(start);
      this.marks.push({ start, end });
      const isArms = isAlone && /(?:;;|\sin)\s*$/.test(before);
      return isArms ? "#".repeat(mark.length) : mark.toUpperCase().replace(/\W/g, "_");
    });
  }

  get hasUnseenLines(): boolean {
    return this.unseenLines.length > 0;
  }

  /** Whether a comment judges the word that stands for a mark. */
  isToBlame({ code }: ShellCheckComment, span: Span): boolean {
    // In `#!@bash@/bin/bash`, the build puts an absolute path.
    if (code === 2239 && /^#! *@[\w-]+@/.test(this.text)) return true;
    if (this.marks.length === 0) return false;
    const touches = ([from, to]: readonly [number, number]): boolean =>
      this.marks.some(({ start, end }) => start <= to && end >= from);
    if (aboutCases.has(code) || code === 2317) return this.hasUnseenLines || /\bcase +\S*@/.test(this.written);
    if (aboutValues.has(code)) return touches(logicalLine(this.text, span.start, span.end));
    return aboutNames.has(code) && touches([span.start, span.end]);
  }

  /** A message with the marks as they are written. */
  restored(message: string): string {
    return this.marks.reduce(
      (text, { start, end }) => text.replaceAll(this.text.slice(start, end), this.written.slice(start, end)),
      message,
    );
  }
}

/** The text with a `hole` in each character of anything that may be a mark. */
export function withHoles(text: string): string {
  return text.replace(placeholder, (mark) => hole.repeat(mark.length));
}

/** Whether a file is for Jinja, Go's templates or ERB, whose conditions only that tool can resolve. */
export function isOtherTemplate(file: string, text: string, comments: readonly ShellCheckComment[]): boolean {
  if (otherTemplateName.test(file) || (inTemplateFolder.test(file) && plainValueMark.test(text))) return true;
  const lines = text.split("\n");
  const stumbles = ({ code, line }: ShellCheckComment): boolean =>
    (code === 1083 || code === 1054 || code === 1036 || failedToParse(comments)) &&
    (lines[line - 1] ?? "").replace(/'[^']*'|"[^"]*"/g, "").search(otherTemplateMark) >= 0;
  return comments.some(stumbles);
}
