import { expect } from "vitest";
import type { Report } from "../../../src/report/report.js";
import { SourceText } from "../../../src/system/text/source-text.js";
import { type Files, Machine, type MachineOptions } from "../../rig/machine.js";
import { flags, only } from "../../rig/reports.js";

export const shellcheckOnly = flags(only("shellcheck"));

export async function check(files: Files, args: string[] = [], options?: MachineOptions) {
  const machine = new Machine(options).commit(files);
  return { ...(await machine.gate([...shellcheckOnly, ...args])), machine };
}

/** `«2086 $1»` marks the text `$1` as the exact range of a finding SC2086, and `«?2086 $1»` of an advisory one. */
const mark = /«(\??\d{4}) (.*?)»/gs;

const unmarked = (text: string) => text.replace(mark, "$2");

/** The file's text with a mark for each finding, so that a difference shows in its surroundings. */
function withMarks(file: string, text: string, { findings }: Report): string {
  const source = new SourceText(text);
  const insertions = findings
    .filter((finding) => finding.file === file)
    .flatMap(({ rule, advisory, line = 1, column = 1, endLine = line, endColumn = column }) => [
      { at: source.offset({ line, column }), text: `«${advisory ? "?" : ""}${rule.replace("SC", "")} ` },
      { at: source.offset({ line: endLine, column: endColumn }), text: "»" },
    ]);
  return insertions
    .sort((a, b) => a.at - b.at)
    .reduceRight((marked, { at, text }) => marked.slice(0, at) + text + marked.slice(at), text);
}

/** Checks the files without their marks, and expects exactly the findings that they mark. */
export async function expectMarks(marked: Record<string, string>, args?: string[], options?: MachineOptions) {
  const plain = Object.entries(marked).map(([file, text]) => [file, unmarked(text)] as const);
  const result = await check(Object.fromEntries(plain), args, options);
  expect(result.report.findings.filter(({ file }) => !file || !(file in marked))).toEqual([]);
  expect(Object.fromEntries(plain.map(([file, text]) => [file, withMarks(file, text, result.report)]))).toEqual(marked);
  return result;
}
