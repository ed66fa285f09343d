import { paced } from "../../system/pace.js";
import { interpreterOf, parseShebang } from "../../system/text/shebang.js";
import type { Expression, NixString, Node } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { mayBeScript, scriptsByContent } from "./content/by-content.js";
import { dialectLines, likenessToShell } from "./content/recognise.js";
import { isForOtherShell, isProse, settingOf } from "./content/setting.js";
import { fileOf, linkFiles, type ParsedFile } from "./files.js";
import { disabledCodes, markedLanguage } from "./marks.js";
import { type Rendering, stringsIn } from "./rendering.js";
import { type Dialect, dialectOf, editorDialect, optionsIn, type Script } from "./script.js";
import { resolve } from "./sets.js";
import { attributeScripts } from "./structure/attribute-scripts.js";
import { Callers, usesIn } from "./structure/callers.js";
import { commandLineScript, listedScript } from "./structure/shell-arguments.js";
import { marked } from "./structure/table.js";
import { writerScript } from "./structure/writer-scripts.js";
import { type ReadFile, renderVariants } from "./text/render.js";
import type { Role } from "./text/stand-in.js";

export interface ScriptVariant {
  readonly rendering: Rendering;
  readonly dialect: Dialect;
}

export interface Extracted {
  readonly script: Script;
  /** At least one. */
  readonly variants: readonly ScriptVariant[];
}

/** Of one script. Functions that call each other could give any number. */
const maxInstances = 1000;
const otherLanguage = /^(?:python3?|fish|zsh|nu|nushell|perl|ruby|lua|text)$/;

/** Every script in these files: first those that the code around them shows to be shell, then those whose text does. */
export async function extractScripts(files: readonly ParsedFile[], readFile: ReadFile): Promise<Extracted[]> {
  linkFiles(files);
  const extraction = new Extraction(readFile);
  for await (const file of paced(files)) extraction.survey(file);
  for await (const script of paced(extraction.scripts)) extraction.addWithInstances(script);
  for await (const file of paced(files)) extraction.addByContent(file);
  return withoutRepeats(extraction.extracted);
}

class Extraction {
  readonly scripts: Script[] = [];
  readonly extracted: Extracted[] = [];
  private readonly callers = new Callers();
  private readonly candidates = new Map<ParsedFile, NixString[]>();
  /** The strings that need no guess: they are part of a script, or known to be in another language. */
  private readonly settled = new Set<NixString>();
  private readonly gaps = new Map<Node, Role>();

  constructor(private readonly readFile: ReadFile) {}

  survey(file: ParsedFile): void {
    const keep = (script: Script | undefined): unknown => script && this.scripts.push(script);
    const keepArgument = (script: Script | undefined): unknown => script && !isProse(script.place) && keep(script);
    const strings: NixString[] = [];
    if (file.isNixsh) this.surveyNixsh(file);
    walk(file.root, (node) => {
      if (node.kind === "set") for (const script of attributeScripts(node)) keep(script);
      else if (node.kind === "list") keepArgument(listedScript(node));
      else if (node.kind === "call") {
        for (const use of usesIn(node)) {
          keep(writerScript(use));
          this.callers.add(use);
        }
      } else if (node.kind === "string") {
        const dialect = file.comments.length > 0 && editorDialect(markedLanguage(node));
        if (dialect && !isOnlyColoured(node))
          keep({ ...marked, dialect, evidence: "mark", value: sumAround(node), place: node, knowsItsVariables: false });
        else if (mayBeScript(node)) strings.push(node);
        keepArgument(commandLineScript(node));
      }
    });
    this.candidates.set(file, strings);
  }

  private surveyNixsh({ root, source }: ParsedFile): void {
    const shebang = parseShebang(source.text);
    const command = shebang && /^nixshl?$/.test(shebang.name) ? shebang.args.map(({ text }) => text) : [];
    const lambda = resolve(root);
    if (lambda.kind !== "lambda") return;
    const { body: value, pattern = [] } = lambda;
    this.scripts.push({
      dialect: command.length > 0 ? dialectOf(command) : "bash",
      extent: "script",
      options: optionsIn(command),
      inputs: pattern.map(({ name }) => name),
      value,
      place: value,
      knowsItsVariables: true,
      isSealed: true,
      isForeign: command.length > 0 && !dialectOf(command),
    });
  }

  addWithInstances(written: Script): void {
    const scripts = [written];
    // Instances join the list as it is read, as a function may be called from another.
    for (const script of scripts) {
      const [rendering] = this.add(script);
      const instances = rendering ? this.callers.instancesOf(script, rendering) : [];
      scripts.push(...instances.slice(0, maxInstances + 1 - scripts.length));
    }
  }

  addByContent(file: ParsedFile): void {
    const strings = this.candidates.get(file)?.filter((string) => !this.settled.has(string)) ?? [];
    if (strings.length === 0) return;
    for (const script of scriptsByContent(file.root, strings, this.gaps)) this.add(script);
  }

  private add(found: Script): Rendering[] {
    const isGuess = found.evidence === "content";
    const renderings = renderVariants(found, isGuess ? () => undefined : this.readFile);
    const disabled = disabledCodes(found.place, found.value);
    const script = {
      ...withDefaultShell(found, renderings[0]),
      flags: [...(found.flags ?? []), ...disabled.map((codes) => `--exclude=${codes}`)],
    };
    const variants: ScriptVariant[] = [];
    for (const rendering of renderings) {
      const dialect = dialectFor(script, rendering.text);
      const holder = rendering.segments.find(({ role, run }) => !role && run.text.trim())?.holder;
      if (dialect && holder && !("kind" in holder && otherLanguage.test(markedLanguage(holder))))
        variants.push({ rendering, dialect });
      if (isGuess || !(dialect || script.isForeign || rendering.text.startsWith("#!"))) continue;
      for (const string of stringsIn(rendering)) this.settled.add(string);
      for (const { role, unknown } of dialect ? rendering.segments : []) {
        if (unknown && role) this.gaps.set(resolve(unknown), role);
      }
    }
    if (variants.length > 0 && !disabled.some((codes) => /\ball\b/.test(codes)))
      this.extracted.push({ script, variants });
    return renderings;
  }
}

/** Editors colour zsh and tmux's commands well as bash, so people mark them as that. */
function isOnlyColoured(string: NixString): boolean {
  const text = string.parts.map((part) => (part.kind === "text" ? part.value : "x")).join("");
  const { other, bash } = dialectLines(text);
  return isForOtherShell(string) || other > Math.max(1, bash);
}

/** A marked string may be only the first part of `''…'' + rest`. */
function sumAround(string: NixString): Expression {
  let sum: Expression = string;
  while (sum.parent?.kind === "binary" && sum.parent.operator === "+") sum = sum.parent;
  return sum;
}

/** An executable with no shebang is run by the shell that calls it, or is sourced. */
function withDefaultShell(script: Script, rendering: Rendering | undefined): Script {
  const first = rendering?.segments.find(({ run }) => run.text.trim());
  const mayHaveShebang = first?.role === "lines" || first?.run.text.trimStart().startsWith("#!");
  if (!script.isExecutable || !rendering || mayHaveShebang) return script;
  const isShell = settingOf(script.value) !== "other" && !["unclear", "none"].includes(likenessToShell(rendering));
  return isShell ? { ...script, dialect: "bash", extent: "snippet", knowsItsVariables: false } : script;
}

/** A writer runs its own shell whatever the text's first line says. Elsewhere the shebang decides. */
function dialectFor({ dialect, extent, isForeign }: Script, text: string): Dialect | undefined {
  const interpreter = isForeign || (dialect && extent !== "snippet") ? undefined : interpreterOf(text.trimStart());
  return interpreter ? dialectOf(interpreter) : dialect;
}

/** A string that is part of another script is checked there, where more is known about it. In source order. */
function withoutRepeats(all: readonly Extracted[]): Extracted[] {
  const rankOf = ({ script, variants }: Extracted): number => {
    const length = variants[0]?.rendering.text.length ?? 0;
    if (script.evidence === "content") return -1 / (length + 1);
    return script.extent === "snippet" && !script.isExecutable ? length : Number.POSITIVE_INFINITY;
  };
  const stringsOf = ({ variants }: Extracted): NixString[] => variants.flatMap(({ rendering }) => stringsIn(rendering));
  const owners = new Map<NixString, Extracted>();
  for (const extracted of all) {
    for (const string of stringsOf(extracted)) {
      const owner = owners.get(string);
      if (!owner || rankOf(extracted) > rankOf(owner)) owners.set(string, extracted);
    }
  }
  const kept = all.flatMap((extracted) => {
    if (rankOf(extracted) === Number.POSITIVE_INFINITY) return extracted;
    const own = stringsOf(extracted).filter((string) => owners.get(string) === extracted);
    if (own.length === 0) return [];
    return extracted.script.evidence === "content" ? { ...extracted, script: { ...extracted.script, own } } : extracted;
  });
  const files = new Map(kept.map((extracted) => [extracted, fileOf(extracted.script.place).file]));
  const byFile = (a = "", b = ""): number => Number(a > b) - Number(a < b);
  return kept.sort((a, b) => byFile(files.get(a), files.get(b)) || a.script.place.start - b.script.place.start);
}
