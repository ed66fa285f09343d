import type { Finding, Level } from "../../report/report.js";
import { count, withCommas } from "../../system/text/wording.js";
import { clip, code, link, quoted, text } from "./markdown.js";

const icons: Record<Level, string> = { error: "❌", warning: "⚠️", notice: "ℹ️" };
/** A longer page is slow to load, and nobody reads it. */
const mostFindings = 1000;
const mostRules = 10;

/** `filesUrl` is the page of the checked commit's root folder. */
function urlOf({ file = "", line, endLine = line }: Finding, filesUrl: string): string {
  const path = Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/");
  // GitHub shows a Markdown file rendered, without its lines, unless told otherwise.
  const plain = /\.(md|markdown|rst|adoc)$/i.test(file) ? "?plain=1" : "";
  return `${filesUrl}/${path}${line ? `${plain}#L${line}${endLine === line ? "" : `-L${endLine}`}` : ""}`;
}

function entry(finding: Finding, filesUrl: string): string {
  const { level, rule, url, file, line, message, advisory } = finding;
  const [first = "", ...rest] = clip(message, 3000).trim().split("\n");
  const place = file && link(line ? `line ${line}` : "file", urlOf(finding, filesUrl));
  const head = [place, link(code(rule), url), `${text(first)}${advisory ? " *(advisory)*" : ""}`].filter(Boolean);
  const language = rest.every((detail) => /^[-+]/.test(detail)) ? "diff" : "text";
  const details = rest.length > 0 ? `\n${quoted(rest.join("\n"), language)}`.replaceAll("\n", "\n  ") : "";
  return `- ${icons[level]} ${head.join(" · ")}${details}`;
}

function commonestRules(findings: readonly Finding[]): string {
  const tallies = new Map<string, { amount: number; url?: string }>();
  for (const { rule, url } of findings) tallies.set(rule, { amount: (tallies.get(rule)?.amount ?? 0) + 1, url });
  return [...tallies]
    .sort(([, a], [, b]) => b.amount - a.amount)
    .slice(0, mostRules)
    .map(([rule, { amount, url }]) => `${link(code(rule), url)} (${withCommas(amount)})`)
    .join(", ");
}

/** The findings by file, as many as fit in `bytes`. Files come in the order of their most important finding. */
export function findingsByFile(mostImportantFirst: readonly Finding[], filesUrl: string, bytes: number): string[] {
  const heading = (file: string | undefined): string => (file === undefined ? "#### The run" : `#### ${code(file)}`);
  const files = new Map<string | undefined, { finding: Finding; markdown: string }[]>();
  let left = bytes;
  let shown = 0;
  for (const finding of mostImportantFirst.slice(0, mostFindings)) {
    const markdown = entry(finding, filesUrl);
    const entries = files.get(finding.file) ?? [];
    left -= Buffer.byteLength(entries.length > 0 ? markdown : heading(finding.file) + markdown) + 4;
    if (left < 0) break;
    entries.push({ finding, markdown });
    files.set(finding.file, entries);
    shown++;
  }
  const sections = [...files].flatMap(([file, entries]) => {
    entries.sort(
      ({ finding: a }, { finding: b }) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
    );
    return [heading(file), entries.map(({ markdown }) => markdown).join("\n")];
  });
  const missing = mostImportantFirst.length - shown;
  if (missing === 0) return sections;
  const cut = `This page leaves out ${count(missing, "finding")}, which the log and the report list.`;
  return [`${cut} The commonest rules are ${commonestRules(mostImportantFirst)}.`, ...sections];
}
