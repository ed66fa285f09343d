import { join } from "node:path";
import { readFileState } from "../system/files/file-state.js";
import { SourceText } from "../system/text/source-text.js";
import type { StageFinding } from "./report.js";

/** Enough of a line to tell it from others, so that generated files with huge lines stay cheap. */
const lineLength = 2000;

/** The file's text, or none if it is gone. */
export function readSource(root: string, file: string): SourceText {
  return new SourceText(readFileState(join(root, file))?.content.toString() ?? "");
}

/** Keeps the order, of the files and within each. Findings with no file are left out. */
export function byFile<Found extends StageFinding>(findings: readonly Found[]): Map<string, Found[]> {
  const files = new Map<string, Found[]>();
  for (const finding of findings) {
    const { file } = finding;
    if (file !== undefined && !files.get(file)?.push(finding)) files.set(file, [finding]);
  }
  return files;
}

/**
 * What makes a finding the same one in another version of its file: the rule, the message, the line's text and the
 * place in it. Neither moving nor re-indenting the line changes it, nor does renaming the file.
 */
export function identityOf({ rule, message, file = "", line, column = 1 }: StageFinding, source: SourceText): string {
  const text = line === undefined ? "" : source.line(line).slice(0, lineLength);
  const unspaced = (part: string): string => part.replace(/\s+/g, "");
  const place = unspaced([...text].slice(0, column - 1).join("")).length;
  const [headline = ""] = message.split("\n", 1);
  const gist = headline.replaceAll(file, "").replace(/(?<=\blines? |\bcolumn |:)\d+/g, "");
  return [rule, gist, unspaced(text), place].join("\0");
}
