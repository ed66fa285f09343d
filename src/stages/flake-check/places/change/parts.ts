import { attributePath, bindingAround, boundValue } from "../../../../nix/syntax/query.js";
import type { Expression, List, Member, Node, Span } from "../../../../nix/syntax/tree.js";
import { forEachChild } from "../../../../nix/syntax/walk.js";
import { differences } from "../../../../report/differences.js";
import type { FileState } from "../../../../system/files/file-state.js";

/** Takes a part back: by an edit of the file's new text, or by restoring the whole file, which may have been absent. */
export type Undo = { readonly file: string } & ((Span & { readonly text: string }) | { readonly state?: FileState });

/** A piece of a change that can be left out by itself: a binding, an entry of a list, a value or a file. */
export interface ChangePart {
  readonly file: string;
  /** The code in the file's new text that stands for it. Absent for a file that is gone. */
  readonly span?: Span;
  readonly undo: readonly Undo[];
  /** The part that holds it, and without which it is not there either. */
  readonly parent?: ChangePart | undefined;
  /** What others may refer to has to come `first`, and can only be taken away `last`. */
  readonly turn?: "first" | "last" | undefined;
  /** It only brings in other code, as an import and `enable = true` do. The mistake may well be in that code. */
  readonly isSwitch?: boolean;
  /** It is a path in a list, or a call such as `callPackage ./a.nix { }`. */
  readonly isImport?: boolean;
  /** It is the flake's inputs, with their lock. */
  readonly isInputs?: boolean;
  /** What it removes, in words. */
  readonly removes?: string;
}

export interface FileVersion {
  readonly text: string;
  readonly root: Expression;
}

/** The parts in which two versions of a Nix file differ, each before those that it holds. Layout is no difference. */
export function partsOfFile(file: string, now: FileVersion, old?: FileVersion, parent?: ChangePart): ChangePart[] {
  const comparison = new Comparison(file, now.text, old?.text ?? "");
  if (old) comparison.compare(old.root, now.root, parent);
  else comparison.addInside(now.root, parent);
  return comparison.parts;
}

class Comparison {
  readonly parts: ChangePart[] = [];

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly oldText: string,
  ) {}

  compare(old: Expression, now: Expression, parent: ChangePart | undefined): void {
    if (textOf(old, this.oldText) === textOf(now, this.text)) return;
    const [oldBody, body] = [bodyOf(old), bodyOf(now)];
    if (old.kind === "list" && now.kind === "list") this.compareEntries(old, now, parent);
    else if (old.kind === "set" && now.kind === "set" && old.recursive === now.recursive) {
      this.compareMembers(old.members, now, parent);
    } else if (old.kind === "let" && now.kind === "let") {
      this.compareMembers(old.members, now, parent);
      this.compare(old.body, now.body, parent);
    } else if (old.kind === "binary" && now.kind === "binary" && old.operator === now.operator) {
      this.compare(old.left, now.left, parent);
      this.compare(old.right, now.right, parent);
    } else if (isContainer(innermost(old)) && innermost(old).kind === innermost(now).kind && (oldBody || body)) {
      // One side may have a layer more, as when a module gets arguments or a `let`.
      const surplus = old.kind === now.kind ? 0 : depthOf(now) - depthOf(old);
      const [oldInner, inner] = [surplus > 0 ? old : (oldBody ?? old), surplus < 0 ? now : (body ?? now)];
      this.compareLayers(old, oldInner, now, inner, parent);
    } else {
      const text = `(${textOf(old, this.oldText)})`;
      const span = firstDifference(now, this.text, textOf(old, this.oldText));
      this.addInside(now, this.add(now, { span, undo: [this.edit(now, text)], parent }));
    }
  }

  /** Makes a part of each binding and each entry of a list inside code that is new. */
  addInside(node: Node, parent: ChangePart | undefined): void {
    if (node.kind === "list") for (const item of node.items) this.addNew(item, parent);
    // A name of a `let` or a `rec` set is in use, and cannot be left out.
    else if (node.kind === "set" && !node.recursive) for (const member of node.members) this.addNew(member, parent);
    else forEachChild(node, (child) => this.addInside(child, parent));
  }

  private addNew(node: Node, parent: ChangePart | undefined): void {
    const undo = [this.edit(withParentheses(node, this.text), "")];
    const part = this.add(node, { span: node, undo, parent, turn: isReferredTo(node) ? "first" : undefined });
    this.addInside(node, part);
  }

  /** Compares what stands around the two bodies, such as `{ pkgs, ... }:` or `mkIf a`, and then the bodies. */
  private compareLayers(old: Span, oldBody: Expression, now: Expression, body: Expression, parent?: ChangePart): void {
    const sides = (outer: Span, inner: Span): Span[] => [
      { start: outer.start, end: inner.start },
      { start: inner.end, end: outer.end },
    ];
    const oldSides = sides(old, oldBody).map((side) => textOf(side, this.oldText));
    const newSides = sides(now, body);
    if (newSides.some((side, index) => textOf(side, this.text).trim() !== oldSides[index]?.trim())) {
      const undo = newSides.map((side, index) => this.edit(side, `${oldSides[index]} `));
      const span = firstDifference({ start: now.start, end: body.start }, this.text, oldSides[0] ?? "");
      const part = this.add(now, { span, undo, parent, turn: now.kind === "call" ? undefined : "first" });
      if (now.kind === "let" && now !== body) for (const member of now.members) this.addInside(member, part);
    }
    this.compare(oldBody, body, parent);
  }

  private compareMembers(
    old: readonly Member[],
    now: Expression & { members: readonly Member[] },
    parent?: ChangePart,
  ) {
    const [before, after] = [byName(old, this.oldText), byName(now.members, this.text)];
    const [oldNames, names] = [[...before.keys()], [...after.keys()]];
    const start = now.kind === "set" ? now.end - 1 : now.start + "let".length;
    for (const [index, member] of old.entries()) {
      if (after.has(oldNames[index] ?? "")) continue;
      // A new member in the very same place is the old one renamed, as a rule.
      const next = names[names.indexOf(oldNames.slice(0, index).findLast((name) => after.has(name)) ?? "") + 1] ?? "";
      const successor = before.has(next) ? undefined : after.get(next);
      const undo = [this.edit({ start, end: start }, ` ${textOf(member, this.oldText)} `)];
      const removes = `"${nameOf(member, this.oldText)}"`;
      const span = successor ?? bindingAround(now) ?? after.get(next) ?? now;
      this.add(now, { span, undo, parent, removes, turn: isReferredTo(member) ? "last" : undefined });
    }
    for (const [name, member] of after) {
      const earlier = before.get(name);
      if (!earlier) this.addNew(member, parent);
      else if (earlier.kind === "binding" && member.kind === "binding")
        this.compare(earlier.value, member.value, parent);
    }
  }

  private compareEntries(old: List, now: List, parent: ChangePart | undefined): void {
    const oldTexts = old.items.map((item) => textOf(item, this.oldText));
    const texts = now.items.map((item) => textOf(item, this.text));
    for (const { from, to, newFrom, newTo } of differences(oldTexts, texts)) {
      const [gone, added] = [old.items.slice(from, to), now.items.slice(newFrom, newTo)];
      if (gone.length === added.length) {
        for (const [index, item] of added.entries()) this.compare(gone[index] ?? item, item, parent);
        continue;
      }
      const next = now.items[newFrom];
      const start = next ? withParentheses(next, this.text).start : now.end - 1;
      for (const text of oldTexts.slice(from, to)) {
        const undo = [this.edit({ start, end: start }, ` (${text}) `)];
        this.add(now, { span: added[0] ?? bindingAround(now) ?? now, undo, parent, removes: "an entry of this list" });
      }
      for (const item of added) this.addNew(item, parent);
    }
  }

  private add(node: Node, details: Omit<ChangePart, "file">): ChangePart {
    const roles = details.removes ? {} : { isImport: isImport(node), isSwitch: isSwitch(node) };
    const part = { file: this.file, ...roles, ...details };
    this.parts.push(part);
    return part;
  }

  private edit({ start, end }: Span, text: string): Undo {
    return { file: this.file, start, end, text };
  }
}

function textOf({ start, end }: Span, text: string): string {
  return text.slice(start, end);
}

/** From the first line on which the code differs from `oldCode`, as it may be a long string. */
function firstDifference({ start, end }: Span, text: string, oldCode: string): Span {
  let same = 0;
  while (start + same < end - 1 && text[start + same] === oldCode[same]) same++;
  return { start: start + text.slice(start, start + same).lastIndexOf("\n") + 1, end };
}

/** Parentheses leave no node, and an entry cannot go without its own. */
function withParentheses({ start, end }: Span, text: string): Span {
  let [open, close] = [start - 1, end];
  while (/\s/.test(text[open] ?? "")) open--;
  while (/\s/.test(text[close] ?? "")) close++;
  const isEnclosed = text[open] === "(" && text[close] === ")";
  return isEnclosed ? withParentheses({ start: open, end: close + 1 }, text) : { start, end };
}

function nameOf(member: Member, text: string): string {
  if (member.kind === "inherit") return textOf(member, text).replace(/\s+/g, " ");
  return member.path.map((key) => key.name ?? textOf(key, text)).join(".");
}

/** Nix lets a set be given twice, so a repeated name gets a mark. */
function byName(members: readonly Member[], text: string): Map<string, Member> {
  const named = new Map<string, Member>();
  for (const member of members) {
    let name = nameOf(member, text);
    while (named.has(name)) name += "\0";
    named.set(name, member);
  }
  return named;
}

/** What a function, a `let`, a `with` or a call is put around. */
function bodyOf(node: Expression): Expression | undefined {
  if (node.kind !== "call") return "body" in node ? node.body : undefined;
  return node.args.at(-1);
}

function innermost(node: Expression): Expression {
  const body = bodyOf(node);
  return body ? innermost(body) : node;
}

function depthOf(node: Expression): number {
  const body = bodyOf(node);
  return body ? depthOf(body) + 1 : 0;
}

function isContainer({ kind }: Node): boolean {
  return kind === "set" || kind === "list";
}

/** A name of a `let`, or the declaration of an option. */
function isReferredTo(node: Node): boolean {
  return node.parent?.kind === "let" || (node.kind === "binding" && attributePath(node)[0] === "options");
}

function isImport(node: Node): boolean {
  const value = node.kind === "binding" ? node.value : node;
  return value.kind === "call"
    ? value.args[0]?.kind === "path"
    : value.kind === "path" && value.parent?.kind === "list";
}

/** An entry of `imports`, an `enable`, or a binding that passes on what is set elsewhere, as `a = cfg.settings` does. */
function isSwitch(node: Node): boolean {
  const binding = node.kind === "binding" ? node : node.parent;
  if (binding?.kind !== "binding") return node.kind === "path";
  const value = innermost(binding.value);
  const source = value.kind === "select" ? value.from : value;
  const isPassedOn = source.kind === "variable" && (source.name === "config" || boundValue(source) !== undefined);
  return isPassedOn || binding.path.at(-1)?.name === "enable";
}
