import { attributePath, boundValue, calleeName, stringValue } from "../../syntax/query.js";
import type { Binding, Expression, Node } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import type { FlakeSources, SourceFile } from "../sources.js";
import { importedFile, type Site, targetOf } from "./sites.js";

/**
 * A key or an entry of a list that defines an option, or holds its definition. An option's path is made of steps.
 * For `users.al.uid`, the key `al` in `users.al = f 1;` is a match with two `names` and one step `left`.
 */
export interface Match extends Site {
  /** How many steps of the path are written out on the way here. A computed key, `${name}`, counts as half. */
  readonly names: number;
  /** How many steps of the path come after it. With none, it is the option's own binding. */
  readonly left: number;
  /** Whether its keys start with the path's first step, or at the top of a module, and not inside some other set. */
  readonly isAnchored: boolean;
  readonly value: Expression | undefined;
  /** For an entry of a list: whether it has the number that the path gives. False inside one that has another. */
  readonly isCounted?: boolean;
}

/** How far a search has followed the path. */
interface Progress {
  readonly parsed: SourceFile;
  /** The index of the next step. */
  readonly at: number;
  readonly names: number;
  readonly isAnchored: boolean;
  /** It went through an entry of a list whose number is not the path's. */
  readonly isInOtherEntry?: boolean;
}

/** Keys that a path goes through without naming them, as `config` in `config.users.al`. */
const structural = new Set(["config", "options", "imports", "type", "value"]);
const listEntry = /^\[definition \d+-entry (\d+)\]$/;

/**
 * Every way to follow an option's path through a file. The file may be a submodule or hold many modules, so a walk
 * starts at each key that is a step. It goes into every call, branch and `let` name, since any of them may give the
 * set with the next step, and so needs no list of functions such as `mkIf`.
 */
export function matchPath(parsed: SourceFile, steps: readonly string[], sources: FlakeSources): Match[] {
  const search = new Search(steps, sources);
  walk(parsed.root, (node) => {
    if (node.kind !== "set") return;
    // An `inherit` at the top of a module has no key at which a walk would start.
    if (keysAround(node).length === 0) search.follow(node, { parsed, at: 0, names: 0, isAnchored: true });
    for (const binding of node.members.filter((member) => member.kind === "binding")) {
      for (const [index, { name }] of binding.path.entries()) {
        const at = name === undefined ? -1 : steps.indexOf(name);
        if (at < 0) continue;
        const above = attributePath(binding).slice(0, index - binding.path.length);
        const isAnchored = at === 0 || above.every((key) => structural.has(key ?? ""));
        for (const start of new Set([at, steps.lastIndexOf(name ?? "")])) {
          search.followKeys(binding, index, { parsed, at: start, names: 0, isAnchored });
        }
      }
    }
  });
  return search.matches;
}

class Search {
  readonly matches: Match[] = [];
  /** For each node and step, the best `names` with which a walk has been here. A worse one need not go on. */
  private readonly seen = new Map<Node, number[]>();

  constructor(
    private readonly steps: readonly string[],
    private readonly sources: FlakeSources,
  ) {}

  followKeys(binding: Binding, index: number, progress: Progress): void {
    const key = binding.path[index];
    const length = key ? this.stepsSpelledBy(key.name, progress.at) : 0;
    if (!key) this.follow(binding.value, progress);
    else if (length > 0) {
      const value = index === binding.path.length - 1 ? binding.value : undefined;
      const next = this.record(key, value, key.name === undefined ? 0.5 : length, skipping(progress, length - 1));
      this.followKeys(binding, index + 1, next);
      // flake-parts and flake-utils put the system in the path.
      if (isSystem(this.steps[next.at])) this.followKeys(binding, index + 1, skipping(next));
    } else if (structural.has(key.name ?? "")) {
      this.followKeys(binding, index + 1, progress);
      // Neither `attrsOf (submodule …)` nor an entry for `listToAttrs` has the member's name as a key.
      if (key.name === "type" || key.name === "value") this.followKeys(binding, index + 1, skipping(progress));
    }
  }

  follow(node: Expression | undefined, progress: Progress): void {
    const step = this.steps[progress.at];
    if (!node || step === undefined || !this.isNew(node, progress)) return;
    const followAll = (...nodes: (Expression | undefined)[]): void => {
      for (const each of nodes) this.follow(each, progress);
    };
    if (node.kind === "set") {
      for (const member of node.members) {
        if (member.kind === "binding") this.followKeys(member, 0, progress);
        const name = member.kind === "inherit" ? member.names.find((given) => given.name === step) : undefined;
        if (name) this.follow(name, this.record(name, undefined, 1, progress));
      }
    } else if (node.kind === "list") {
      const entry = listEntry.exec(step)?.[1];
      for (const [index, item] of node.items.entries()) {
        // What stands before `++` shifts the numbers by an unknown amount.
        const isCounted = index + 1 === Number(entry) && !isAppended(node);
        const next = entry && this.record(item, item, Number(isCounted), progress, isCounted);
        this.follow(item, next ? { ...next, isInOtherEntry: !isCounted && !isAppended(node) } : progress);
      }
    } else if (node.kind === "call") {
      followAll(node.callee, ...node.args);
      // `genAttrs` and `mapAttrs` make a step that is no key in the source.
      for (const argument of node.args) if (argument.kind === "lambda") this.follow(argument, skipping(progress));
      const [path] = node.args;
      const target = calleeName(node) === "import" && path?.kind === "path" && targetOf(path, progress.parsed.file);
      const parsed = target ? importedFile(target, this.sources) : undefined;
      if (parsed) this.follow(parsed.root, { ...progress, parsed });
    } else if (node.kind === "variable") followAll(boundValue(node));
    else if (node.kind === "if") followAll(node.whenTrue, node.whenFalse);
    else if (node.kind === "binary") followAll(node.left, node.right);
    else if ("body" in node) followAll(node.body);
  }

  /** Old releases of nixpkgs print `hosts."a.org"` as `hosts.a.org`, so a name with dots may be several steps. */
  private stepsSpelledBy(name: string | undefined, at: number): number {
    if (at >= this.steps.length) return 0;
    if (name === undefined || name === this.steps[at] || this.steps[at] === "<name>") return 1;
    const pieces = name.split(".").filter(Boolean);
    return pieces.every((piece, index) => piece === this.steps[at + index]) ? pieces.length : 0;
  }

  private isNew(node: Node, { at, names }: Progress): boolean {
    const best = this.seen.get(node) ?? [];
    if (names <= (best[at] ?? -1)) return false;
    best[at] = names;
    this.seen.set(node, best);
    return true;
  }

  private record(node: Node, value: Match["value"], worth: number, before: Progress, isCounted?: boolean): Progress {
    const { parsed, isAnchored, isInOtherEntry } = before;
    const [at, names] = [before.at + 1, before.names + worth];
    const left = this.steps.length - at;
    this.matches.push({ ...parsed, node, value, names, left, isAnchored, isCounted: !isInOtherEntry && isCounted });
    return { ...before, at, names };
  }
}

export function isSystem(name: string | undefined): boolean {
  return /^\w+-(?:linux|darwin|\w+bsd)$/.test(name ?? "");
}

function skipping(progress: Progress, steps = 1): Progress {
  return { ...progress, at: progress.at + steps };
}

/** Whether the list comes after a `++`. */
function isAppended(list: Node): boolean {
  for (let node = list; node.parent && node.parent.kind !== "binding"; node = node.parent) {
    if (node.parent.kind === "binary" && node.parent.right === node) return true;
  }
  return false;
}

/** The keys around a node, outermost first. */
export function keysAround(node: Node): (string | undefined)[] {
  let binding: Node | undefined = node;
  while (binding && binding.kind !== "binding") binding = binding.parent;
  if (!binding) return [];
  const index = node.kind === "key" ? binding.path.indexOf(node) : -1;
  return attributePath(binding).slice(0, index < 0 ? undefined : index - binding.path.length);
}

/** A literal as the module system prints it, also behind `mkForce` and its kin. */
export function printedLiteral(node: Expression | undefined): string | undefined {
  if (node?.kind === "call") return /^mk[A-Z]/.test(calleeName(node)) ? printedLiteral(node.args.at(-1)) : undefined;
  if (node?.kind === "number") return /^\d+$/.test(node.text) ? node.text : undefined;
  if (node?.kind === "variable") {
    if (/^(?:true|false|null)$/.test(node.name)) return node.name;
    const value = boundValue(node);
    return value?.kind === "string" || value?.kind === "number" ? printedLiteral(value) : undefined;
  }
  const text = stringValue(node);
  return text === undefined || /["\\\n$]/.test(text) ? undefined : `"${text}"`;
}
