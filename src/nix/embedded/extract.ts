import { interpreterOf, parseShebang } from "../../system/shebang.js";
import type { Comment, Expression, NixString, Node, Span, Tree } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import type { Rendering } from "./rendering.js";
import { type Dialect, dialectOf, optionsIn, type Script } from "./script.js";
import { resolve } from "./sets.js";
import { attributeScripts } from "./structure/attribute-scripts.js";
import { Callers, usesIn } from "./structure/callers.js";
import { marked } from "./structure/table.js";
import { writerScript } from "./structure/writer-scripts.js";
import { renderVariants, type Surroundings } from "./text/render.js";

export interface Variant {
  readonly rendering: Rendering;
  readonly dialect: Dialect;
}

export interface Extracted {
  readonly script: Script;
  /** At least one. */
  readonly variants: readonly Variant[];
}

/** In one file. Functions that call each other could give any number. */
const maxInstances = 1000;
const marker = /^(?:lang(?:uage)?\s*[=:]\s*|syntax:\s*)?(\w+)$/;
const otherLanguage = /^(?:python3?|fish|zsh|nu|nushell|perl|ruby|lua)$/;
const directive = /^shellcheck\s+disable=([\w,]+)/;

/** Every script in a Nix file, in source order. With `isNixsh`, the file's own value is one. */
export function extractScripts(tree: Tree, surroundings: Surroundings, isNixsh = false): Extracted[] {
  const comments = commentsByNextToken(tree.comments, surroundings.source);
  const languageOf = (string: NixString): string =>
    marker.exec(comments.get(string.start)?.at(-1)?.text ?? "")?.[1] ?? "";
  const scripts = isNixsh ? nixshScript(tree.root, surroundings.source) : [];
  const callers = new Callers();
  walk(tree.root, (node) => {
    for (const use of node.kind === "call" ? usesIn(node) : []) {
      const script = writerScript(use);
      if (script) scripts.push(script);
      callers.add(use);
    }
    if (node.kind === "set") for (const found of attributeScripts(node)) scripts.push(found);
    if (node.kind !== "string" || !comments.has(node.start)) return;
    const dialect = dialectOf([languageOf(node)]);
    if (dialect) scripts.push({ ...marked, dialect, value: sumAround(node), place: node, knowsItsVariables: false });
  });

  const variantsOf = (script: Script, renderings: readonly Rendering[]): Variant[] =>
    renderings.flatMap((rendering) => {
      const holder = rendering.segments.find(({ role, run }) => !role && run.text.trim())?.holder;
      if (!holder || ("kind" in holder && otherLanguage.test(languageOf(holder)))) return [];
      const dialect = dialectFor(script, rendering.text);
      return dialect ? [{ rendering, dialect }] : [];
    });
  const disabled = ({ place, value }: Script): string[] =>
    [place, value, enclosingBinding(place), enclosingBinding(value)]
      .flatMap((node) => (node && comments.get(node.start)) ?? [])
      .flatMap(({ text }) => directive.exec(text)?.[1] ?? []);
  const extracted: Extracted[] = [];
  const limit = scripts.length + maxInstances;
  // Instances join the list as it is read, as a function may be called from another.
  for (const found of scripts) {
    const flags = [...(found.flags ?? []), ...new Set(disabled(found).map((codes) => `--exclude=${codes}`))];
    const script = { ...found, flags };
    const renderings = renderVariants(script, surroundings);
    const instances = renderings[0] ? callers.instancesOf(script, renderings[0]) : [];
    scripts.push(...instances.slice(0, limit - scripts.length));
    extracted.push({ script, variants: variantsOf(script, renderings) });
  }
  return withoutRepeatedSnippets(extracted.filter(({ variants }) => variants.length > 0)).sort(
    (a, b) => a.script.place.start - b.script.place.start,
  );
}

/** The comments that stand directly before each token. */
function commentsByNextToken(comments: readonly Comment[], source: string): Map<number, Comment[]> {
  const groups = new Map<number, Comment[]>();
  // Parentheses leave no node, so what follows them is the next token.
  const blank = /[\s(]*/y;
  for (const comment of comments) {
    const group = groups.get(comment.start) ?? [];
    groups.delete(comment.start);
    group.push(comment);
    blank.lastIndex = comment.end;
    blank.test(source);
    groups.set(blank.lastIndex, group);
  }
  return groups;
}

function nixshScript(root: Expression, source: string): Script[] {
  const shebang = parseShebang(source);
  const command = shebang && /^nixshl?$/.test(shebang.name) ? shebang.args.map(({ text }) => text) : [];
  const dialect = command.length > 0 ? dialectOf(command) : "bash";
  const lambda = resolve(root);
  if (!dialect || lambda.kind !== "lambda") return [];
  const { body: value, pattern = [] } = lambda;
  const inputs = pattern.map(({ name }) => name);
  return [
    { dialect, extent: "script", options: optionsIn(command), inputs, value, place: value, knowsItsVariables: true },
  ];
}

/** A marked string may be only the first part of `''…'' + rest`. */
function sumAround(string: NixString): Expression {
  let sum: Expression = string;
  while (sum.parent?.kind === "binary" && sum.parent.operator === "+") sum = sum.parent;
  return sum;
}

function enclosingBinding(value: Node): Span | undefined {
  let node = value.parent;
  while (node && node.kind !== "binding") node = node.parent;
  return node;
}

/** A writer runs its own shell whatever the text's first line says. Elsewhere the shebang decides. */
function dialectFor({ dialect, extent }: Script, text: string): Dialect | undefined {
  const interpreter = dialect && extent !== "snippet" ? undefined : interpreterOf(text);
  return interpreter ? dialectOf(interpreter) : dialect;
}

/** A marked string that is part of another script is checked there, where more is known about it. */
function withoutRepeatedSnippets(all: readonly Extracted[]): Extracted[] {
  if (all.every(({ script }) => script.extent !== "snippet")) return [...all];
  const owners = new Map<unknown, Extracted>();
  const size = ({ script, variants }: Extracted): number =>
    script.extent === "snippet" ? (variants[0]?.rendering.text.length ?? 0) : Number.POSITIVE_INFINITY;
  for (const extracted of all) {
    for (const { holder } of extracted.variants.flatMap(({ rendering }) => rendering.segments)) {
      const owner = owners.get(holder);
      if (!owner || size(extracted) > size(owner)) owners.set(holder, extracted);
    }
  }
  return all.filter(
    (extracted) => extracted.script.extent !== "snippet" || owners.get(extracted.script.place) === extracted,
  );
}
