import { interpreterOf } from "../../../system/text/shebang.js";
import type { Expression, NixString, Node } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { markedLanguage } from "../marks.js";
import { type Rendering, stringsIn } from "../rendering.js";
import { dialectOf, type Script } from "../script.js";
import { marked } from "../structure/table.js";
import { renderVariants } from "../text/render.js";
import type { Role } from "../text/stand-in.js";
import { unfold } from "../text/unfold.js";
import { type Likeness, likenessToShell } from "./recognise.js";
import { isProse, settingOf } from "./setting.js";

/** The expressions in known scripts whose text was not filled in there, and what they stand for. */
type Gaps = ReadonlyMap<Node, Role>;

/** Without one of these, one line of text is as likely a name, a sentence or the arguments of `exec`. */
const operator = /\S (?:&&|\|\|?|>>?) \S|\S .{0,200}\$\(|=\$\(\S+ |[<>]&\d|>\/|; (?:then|do) /;
const twoWords = /\S\s+\S|\n/;
const template = /\{\{ |\{%|<%/;
/** A guess must not take a shell file's findings for its own. */
const withoutFiles = (): undefined => undefined;

/** Whether a string has enough in it to be looked at. */
export function mayBeScript({ parts, indented }: NixString): boolean {
  return parts.some(
    (part) =>
      part.kind === "text" &&
      (indented
        ? twoWords.test(part.value)
        : part.value.includes("\n") || part.value.startsWith("#!") || operator.test(part.value)),
  );
}

/** The scripts that these strings of one file are part of, going by a shebang or else by their text. */
export function scriptsByContent(root: Expression, strings: readonly NixString[], gaps: Gaps): Script[] {
  const waiting = new Set(strings.filter((string) => !isProse(string) && !isMarkedAsOther(string)));
  const around = new Map<Node, NixString[]>();
  for (const string of waiting) {
    for (let node: Node | undefined = string; node; node = node.parent) {
      if (!around.get(node)?.push(string)) around.set(node, [string]);
    }
  }
  const scripts: Script[] = [];
  // The outermost expression that joins a string with others gives the most text to go by.
  walk(root, (node) => {
    const inside = around.get(node);
    if (!inside?.some((string) => waiting.has(string))) return false;
    if (!joinsText(node)) return true;
    const guess: Script = {
      dialect: "bash",
      extent: "fragment",
      evidence: "content",
      value: node,
      place: node,
      knowsItsVariables: false,
    };
    const renderings = renderVariants(guess, withoutFiles);
    const shown = new Set(renderings.flatMap(stringsIn));
    const [first] = inside.filter((string) => shown.has(string) && waiting.delete(string));
    const script = first && judge(guess, first, renderings, gaps);
    if (script) scripts.push(script);
    return true;
  });
  return scripts;
}

function isMarkedAsOther(string: NixString): boolean {
  // `# TODO` names no language.
  const language = markedLanguage(string);
  return /^[a-z]/.test(language) && !dialectOf([language]);
}

function joinsText(node: Node): node is Expression {
  const mayJoin = node.kind === "string" || node.kind === "binary" || node.kind === "call";
  return mayJoin && unfold(node) !== undefined;
}

function judge(guess: Script, first: NixString, renderings: readonly Rendering[], gaps: Gaps): Script | undefined {
  const text = renderings[0]?.text.trimStart() ?? "";
  const interpreter = interpreterOf(text);
  if (interpreter) {
    const dialect = dialectOf(interpreter);
    if (!dialect || !/^[ \t]*[^\s#]/m.test(text)) return undefined;
    // A template, or the text of a here-document, is not yet the script that will run.
    return template.test(text) || gaps.get(guess.value) === "word"
      ? { ...guess, dialect }
      : { ...guess, ...marked, dialect, evidence: undefined };
  }
  const setting = settingOf(first);
  if (setting === "other") return undefined;
  // A name alone is no evidence: games, editors and window managers have commands and hooks too.
  const enough: Likeness[] = setting ? ["clear", "plausible"] : ["clear"];
  const likenesses = renderings.map(likenessToShell);
  return !likenesses.includes("none") && likenesses.some((likeness) => enough.includes(likeness)) ? guess : undefined;
}
