import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { StageFinding } from "../../../report/report.js";
import { debug } from "../../../system/debug.js";
import { once } from "../../../system/once.js";
import { parseShebang } from "../../../system/text/shebang.js";
import { isUtf16, SourceText, utf16Advice, whyNotSource } from "../../../system/text/source-text.js";
import type { Checker, ShellCheckJob } from "../checker.js";
import type { ShellCheckComment } from "../comments.js";
import { withoutCoproc } from "../coprocess.js";
import type { Dependency } from "../dependencies.js";
import { asAdvisory, namingShell, spanOf, toFinding } from "../findings.js";
import { splicesOf, toEdits } from "../fixes/edits.js";
import { FixReview } from "../fixes/review.js";
import { isOtherTemplate, Template, withHoles } from "../placeholders.js";
import { indirectCalls } from "../sourced/called.js";
import { elsewhereFor } from "../sourced/elsewhere.js";
import type { Project } from "../sourced/project.js";
import { looksSourced, type ScriptUsage, usageOf } from "../sourced/usage.js";
import { verdictsFor } from "../sourced/verdict.js";
import { readScript, type ShellFile } from "./find.js";
import { withoutPayload } from "./payload.js";

const namesItsShell = /^\uFEFF?#!|(?:^|\n)[ \t]*# *shellcheck .*shell=/;
/** `configure`, libtool, and the helpers that automake copies in, such as `install-sh` and `config.guess`. */
const fromAutotools = /^# Generated (?:by GNU Autoconf|from ltmain)|^(?:scriptversion=|timestamp=')\d{4}-\d\d-\d\d/m;
const headLength = 2000;

/** One shell file: what ShellCheck gets of it, and what its comments come to. */
export class FileCheck {
  readonly job: ShellCheckJob;
  /** It is encrypted or binary. */
  private readonly whyUnreadable: string | undefined;
  private readonly text: string;
  private readonly hasPayload: boolean;
  private readonly template: Template;
  private readonly usage: () => ScriptUsage;
  private readonly sourced: () => Dependency[];

  constructor(
    private readonly shellFile: ShellFile,
    private readonly root: string,
    private readonly project: Project,
    checker: Checker,
  ) {
    const { file, dialect } = shellFile;
    const { dependencies } = checker;
    const folder = dirname(file);
    const whole = readScript(root, file);
    this.whyUnreadable = whyNotSource(whole);
    this.text = this.whyUnreadable ? "" : withoutPayload(whole);
    this.hasPayload = this.text !== whole;
    this.template = new Template(file, this.text, project);
    this.usage = once(() => usageOf(file, this.text, project));
    this.sourced = once(() => dependencies.sourcedBy(this.text, folder, dependencies.rcFile(folder)));

    const text = withoutCoproc(this.template.text);
    const isCopy = text !== whole;
    // A copy has lost the name that tells its dialect, and the folder that it sources from.
    const named = isCopy && !namesItsShell.test(text) ? /\.(bash|dash|ksh)$/.exec(file)?.[1] : undefined;
    const shell = dialect ? checker.shellFor(dialect) : named;
    const flags = [
      ...(shell ? [`--shell=${shell}`] : []),
      ...(isCopy && this.sourced().length > 0 ? [`--source-path=${folder}`] : []),
    ];
    this.job = { file: isCopy ? undefined : file, text, folder, flags };
  }

  /** Why ShellCheck's answer says nothing about this file, if so. */
  whyNotChecked(all: readonly ShellCheckComment[]): string | undefined {
    if (this.whyUnreadable || all.length === 0) return this.whyUnreadable;
    if (fromAutotools.test(this.text.slice(0, headLength))) return "GNU Autotools wrote it";
    if (isOtherTemplate(this.shellFile.file, this.text, all)) return "it is a template for another tool";
    return !namesItsShell.test(this.text) && this.usage().isForOtherShell ? "only zsh or fish reads it" : undefined;
  }

  /** `all` has also the comments that are below the severity. */
  findings(reported: readonly ShellCheckComment[], all: readonly ShellCheckComment[]): StageFinding[] {
    const { text, template, project, usage, hasPayload } = this;
    const { file, declared } = this.shellFile;
    if (isUtf16(text)) return [{ rule: "encoding", level: "error", message: utf16Advice, file, line: 1 }];
    const source = new SourceText(text);
    const shebang = parseShebang(text);
    const isProgram = !!shebang || ((statSync(join(this.root, file)).mode & 0o100) !== 0 && !usage().mayBeWrapped);
    const { unseenLines } = template;
    const followed = this.sourced().length;
    const verdictOn = verdictsFor({ file, text, usage, isProgram, followed, declared, unseenLines }, all, project);
    const isCalledIndirectly = indirectCalls(text);
    const fixes = new FixReview({
      text: withHoles(text),
      mayBeSourced: () => !shebang || usage().isSourced || looksSourced(text),
      elsewhere: elsewhereFor(project, file, this.sourced),
      hasPayload,
    });
    return reported.flatMap((given) => {
      const span = spanOf(given, source);
      const verdict =
        template.isToBlame(given, span) || isCalledIndirectly(given, span) ? "false" : verdictOn(given, span);
      if (verdict === "false") {
        debug(
          `${file}:${given.line}: SC${given.code} is dropped, as it does not hold for how the project uses this file`,
        );
        return [];
      }
      const worded = namingShell({ ...given, message: template.restored(given.message) }, shebang?.name);
      const { comment, splices } = fixes.review(worded, span, splicesOf(given, source));
      const finding = toFinding(comment, {
        file,
        ...source.range(span.start, span.end),
        fix: toEdits(source, splices),
      });
      return verdict === "true" ? finding : asAdvisory(finding, verdict.doubt);
    });
  }
}
