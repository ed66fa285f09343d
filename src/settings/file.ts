import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { describeError, UsageError } from "../system/errors.js";
import { isUtf16, utf16Advice } from "../system/text/source-text.js";
import { byteSize, nearMatch } from "../system/text/wording.js";
import { describeInput, type InputName, inputNames } from "./inputs.js";

export const settingsFileName = "nixgate.toml";
const maxBytes = 256 << 10;

export interface SettingsFile {
  /** Absolute. */
  readonly path: string;
  /** What messages call it. */
  readonly name: string;
  /** Each value is the text that the input of that name would have. */
  readonly entries: ReadonlyMap<InputName, { readonly text: string; readonly line: number }>;
}

type FileNames = Pick<SettingsFile, "path" | "name">;

/** A fault on a line of nixgate.toml. */
export class SettingsFileError extends UsageError {
  constructor(
    readonly file: FileNames,
    readonly line: number,
    readonly fault: string,
  ) {
    super(`${file.name}:${line}: ${fault}`);
  }
}

/** Checks the file's keys and the types of its values. What the values say is checked as for any input. */
export function readSettingsFile(file: FileNames): SettingsFile {
  const entries = parse(file, readText(file)).map((node) => {
    const refuse = (fault: string, { loc }: AST.TOMLNode = node): never => {
      throw new SettingsFileError(file, loc.start.line, fault);
    };
    const key = node.key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value)).join(".");
    if (node.type === "TOMLTable") return refuse(`Settings stand at the top of the file. Remove the line [${key}].`);
    const name = inputNames.find((candidate) => candidate === key) ?? refuse(unknownKey(key));
    const { notInFile, valueNotInFile } = describeInput(name);
    const elsewhere = "Give it in the workflow, or as a flag.";
    if (notInFile) refuse(`This file cannot hold "${name}", as ${notInFile}. ${elsewhere}`);
    const text = textOf(name, node.value, refuse);
    if (text.trim().toLowerCase() === valueNotInFile?.[0]) {
      refuse(
        `This file cannot set "${name}" to "${valueNotInFile[0]}", as ${valueNotInFile[1]}. Set that in the workflow.`,
      );
    }
    return [name, { text, line: node.loc.start.line }] as const;
  });
  return { ...file, entries: new Map(entries) };
}

function readText(file: FileNames): string {
  const bytes = readBytes(file);
  const text = bytes.toString();
  if (isUtf16(text)) throw new SettingsFileError(file, 1, utf16Advice);
  if (!isUtf8(bytes)) {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new SettingsFileError(file, line, "This line is not UTF-8. Save the file as UTF-8.");
  }
  return text.replace(/^\uFEFF/, "");
}

function readBytes({ path, name }: FileNames): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a file.");
    if (stats.size > maxBytes) throw new Error(`it is past the limit of ${byteSize(maxBytes)}.`);
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read the settings in ${name}: ${describeError(error)}`);
  }
}

function parse(file: FileNames, text: string): (AST.TOMLKeyValue | AST.TOMLTable)[] {
  try {
    return parseTOML(text).body[0].body;
  } catch (error) {
    // Thousands of nested brackets overflow the parser's stack.
    const line = error instanceof ParseError ? error.lineNumber : 1;
    const advice = syntaxAdvice(text.split("\n")[line - 1] ?? "");
    throw new SettingsFileError(file, line, `This is not valid TOML: ${describeError(error)}.${advice}`);
  }
}

/** People come to this file from a workflow's YAML and from Nix. */
function syntaxAdvice(line: string): string {
  if (/^(?:<{7}|={7}|>{7})/.test(line)) return " Resolve the merge conflict.";
  if (line.startsWith("```")) return " Remove the Markdown fence.";
  const blank = /[^\S \t]|\p{Cf}/u.exec(line.replace(/\r$/, ""))?.[0].codePointAt(0);
  if (blank) return ` The line holds the invisible character U+${blank.toString(16).toUpperCase().padStart(4, "0")}.`;
  if (/^\s*[\w-]+\s*:/.test(line)) return ' Write name = "value", with no colon.';
  if (/;\s*$/.test(line)) return " A line ends with no semicolon.";
  if (/^\s*[\w-]+\s*=[\s[]*(?!true\b|false\b)[^\s"'[\d]/.test(line)) return ' Put text in straight "quotes".';
  return "";
}

function unknownKey(key: string): string {
  const near = nearMatch(key, inputNames);
  const known = inputNames.filter((name) => !describeInput(name).notInFile);
  const advice = near ? `Did you mean "${near}"?` : `The settings are: ${known.join(", ")}.`;
  return `There is no setting ${JSON.stringify(key)}. ${advice}`;
}

function textOf(
  name: InputName,
  node: AST.TOMLContentNode,
  refuse: (fault: string, node: AST.TOMLNode) => never,
): string {
  const { list, choices, numeric } = describeInput(name).kind;
  if (node.type === "TOMLArray" && list) {
    const lines = node.elements.map((item) =>
      item.type === "TOMLValue" && item.kind === "string"
        ? item.value
        : refuse(`Each item of "${name}" must be text in quotes.`, item),
    );
    return lines.join("\n");
  }
  const fits = (kind: string): boolean =>
    kind === "string" || choices !== undefined || (numeric === true && kind === "integer");
  if (node.type === "TOMLValue" && fits(node.kind)) return String(node.value);
  const oneValue = choices?.join(", ") ?? (numeric ? "a whole number" : "text in quotes");
  return refuse(`"${name}" must be ${list ? "text in quotes, or an array of that" : `one value: ${oneValue}`}.`, node);
}
