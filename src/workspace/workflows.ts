import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { LineCounter, parseDocument } from "yaml";
import { errorCode } from "../system/errors.js";
import { isUtf16 } from "../system/text/source-text.js";

/** A workflow, or an action's action.yml. */
export interface Workflow {
  /** Relative to the git root. */
  readonly file: string;
  readonly content: Readonly<Record<string, unknown>>;
  /** Why the content is empty. It never quotes the file, where a slip may put a secret anywhere. */
  readonly problem?: string;
  readonly isMissing?: boolean;
}

export const workflowFolder = ".github/workflows";

export function readWorkflows(root: string): Workflow[] {
  const folder = join(root, workflowFolder);
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder).sort() : [];
  return names.filter((name) => /\.ya?ml$/.test(name)).map((name) => readYaml(root, join(workflowFolder, name)));
}

export function readYaml(root: string, file: string): Workflow {
  const unread = (problem: string): Workflow => ({ file, content: {}, problem });
  let text: string;
  try {
    if (file.startsWith("../")) return unread("it is outside the repository");
    if (!statSync(join(root, file)).isFile()) return unread("it is not a file");
    text = readFileSync(join(root, file), "utf8");
  } catch (error) {
    const isMissing = errorCode(error) === "ENOENT";
    return { ...unread(isMissing ? "there is no such file" : `opening it gives ${errorCode(error)}`), isMissing };
  }
  if (isUtf16(text)) return unread("it is saved as UTF-16, and not as UTF-8");
  const conflict = text.split("\n").findIndex((line) => line.startsWith("<<<<<<< "));
  if (conflict >= 0) return unread(`line ${conflict + 1} starts a merge conflict`);

  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, schema: "core", logLevel: "silent" });
  const [error] = document.errors;
  if (error) {
    const cause = error.code.toLowerCase().replaceAll("_", " ");
    return unread(`line ${lineCounter.linePos(error.pos[0]).line} is not valid YAML: ${cause}`);
  }
  try {
    // An alias inside its own anchor makes a cycle, which JSON refuses.
    const content: unknown = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 10_000 })));
    const isMapping = typeof content === "object" && !Array.isArray(content);
    return isMapping ? { file, content: { ...content } } : unread("it is not a YAML mapping");
  } catch {
    return unread("a YAML alias has no anchor before it, or repeats too much");
  }
}

/** The inputs of each step that uses nixgate. */
export function nixgateSteps({ content }: Workflow): Readonly<Record<string, unknown>>[] {
  const steps = Object.values(Object(content.jobs)).flatMap((job): unknown => Object(job).steps);
  return steps.flatMap((step) => (/\/nixgate@/.test(Object(step).uses) ? [Object(Object(step).with)] : []));
}
