import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { parseNix } from "../nix/syntax/parse.js";
import type { Expression, Lambda, Parameter } from "../nix/syntax/tree.js";
import { parseShebang } from "../system/text/shebang.js";
import { SourceText } from "../system/text/source-text.js";
import { byteSize } from "../system/text/wording.js";
import { type Interpreter, isInterpreter } from "./launchers.js";
import { type ScriptLocation, ScriptRefusal } from "./refusal.js";

/** A variable that a script asks for. */
export interface Declaration {
  readonly name: string;
  readonly required: boolean;
  /** Absent for a name that is not written in a file. */
  readonly place?: ScriptLocation;
}

/** A Nix file, with its line endings as Nix needs them and without a byte-order mark. */
export interface NixSource {
  /** Absolute, with links resolved. */
  readonly file: string;
  readonly source: SourceText;
  readonly root: Expression;
}

export interface NixScript extends NixSource {
  readonly lambda: Lambda;
  readonly declarations: readonly Declaration[];
  /** The interpreter and its flags. */
  readonly command: readonly string[];
}

const maxScriptBytes = 4 << 20;
const headBytes = 4096;

/** The start of a regular file. Undefined for anything else. */
export function readHead(file: string): string | undefined {
  try {
    if (!statSync(file).isFile()) return undefined;
    const descriptor = openSync(file, "r");
    const head = Buffer.alloc(headBytes);
    const length = readSync(descriptor, head);
    closeSync(descriptor);
    return head.toString("utf8", 0, length);
  } catch {
    return undefined;
  }
}

/** Which of our interpreters a file is for: the shebang decides, and without one the extension. */
export function interpreterOf(file: string, head: string): Interpreter | undefined {
  const name = parseShebang(head)?.name ?? /\.(\w+)$/.exec(file)?.[1];
  return isInterpreter(name) ? name : undefined;
}

export function invalidScript(place: ScriptLocation, message: string): ScriptRefusal {
  return new ScriptRefusal({ ...place, rule: "invalid-script", message });
}

export function readNixSource(path: string): NixSource {
  const file = realpathSync(path);
  if (statSync(file).size > maxScriptBytes) {
    throw invalidScript({ file, line: 1 }, `This script is larger than the limit of ${byteSize(maxScriptBytes)}.`);
  }
  const bytes = readFileSync(file);
  const source = new SourceText(
    bytes
      .toString()
      .replace(/^\uFEFF/, "")
      .replace(/\r\n?/g, "\n"),
  );
  if (!isUtf8(bytes) || bytes.includes(0)) {
    const place = source.position(source.text.search(/[\uFFFD\0]/));
    throw invalidScript({ file, ...place }, "This script is not UTF-8 text. Save it as UTF-8.");
  }
  const { tree, problem } = parseNix(source.text, ["nixsh"]);
  if (tree && !problem) return { file, source, root: tree.root };
  throw invalidScript({ file, ...(problem && source.range(problem.start, problem.end)) }, problem?.message ?? "");
}

/** What an expression gives once its `let`, `with` and `assert` are passed. */
export function resultOf(node: Expression): Expression {
  return node.kind === "let" || node.kind === "with" || node.kind === "assert" ? resultOf(node.body) : node;
}

/** The names of the pattern that are variables: `nixsh` is the library. */
export function variablesOf({ pattern = [] }: Lambda): Parameter[] {
  return pattern.filter(({ name }) => name !== "nixsh");
}

/** `command` overrides the interpreter that the shebang names. */
export function readNixScript(path: string, command: readonly string[] = []): NixScript {
  const { file, source, root } = readNixSource(path);
  const lambda = resultOf(root);
  if (lambda.kind !== "lambda" || !lambda.pattern) {
    const message = "A nixsh script must be a function with a set pattern, such as { PATH }: '' … '', or { }: '' … ''.";
    throw invalidScript({ file, ...source.position(lambda.start) }, message);
  }
  const declarations = variablesOf(lambda).map(({ name, fallback, start, end }) => ({
    name,
    required: !fallback,
    place: { file, ...source.range(start, end) },
  }));
  return { file, source, root, lambda, declarations, command: commandOf(source.text, command) };
}

/** The interpreter and its flags: `chosen`, else those in the shebang, else bash. */
export function commandOf(text: string, chosen: readonly string[] = []): string[] {
  const shebang = parseShebang(text);
  const named = shebang?.name.startsWith("nixsh") ? shebang.args.map((arg) => arg.text) : [];
  const words = chosen.length > 0 ? chosen : named;
  // `nixsh -eu` names flags alone.
  return words[0]?.startsWith("-") === false ? [...words] : ["bash", ...words];
}

/** Whether it is a shell whose syntax we know well enough to put variables in place of values. */
export function isShell(name: string): boolean {
  return /^(?:ba|da)?sh$/.test(name);
}
