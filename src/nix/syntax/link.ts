import { refuseDuplicateMembers, refuseDuplicateParameters } from "./duplicates.js";
import { maxNesting, nestedTooDeeply } from "./problem.js";
import type { AttributeSet, Definition, Expression, Lambda, Let, Member, Node, Variable } from "./tree.js";
import { forEachChild } from "./walk.js";

interface Scope {
  readonly names: ReadonlyMap<string, Definition>;
  readonly outer: Scope | undefined;
  /** Inside a `with`, any name may turn out to exist. */
  readonly open: boolean;
}

/** Every other built-in is global with two underscores in front, and which there are depends on the version. */
const globals = new Set(
  `abort baseNameOf break builtins derivation derivationStrict dirOf false fetchGit fetchMercurial fetchTarball
  fetchTree fromTOML import isNull map null placeholder removeAttrs scopedImport throw toString true`.split(/\s+/),
);
const countsAsNoLevel = new Set<Node["kind"]>(["binding", "inherit", "interpolation", "key", "parameter"]);

/** Sets each node's `parent` and each variable's `definition`, refuses duplicates, and gives the unbound variables. */
export function link(root: Expression): Variable[] {
  const unbound: Variable[] = [];
  let scope: Scope = { names: new Map(), outer: undefined, open: false };
  let parent: Node | undefined;
  let depth = 0;

  const visitIn = (inner: Scope, node: Node): void => {
    const outer = scope;
    scope = inner;
    visit(node);
    scope = outer;
  };

  const visit = (node: Node): void => {
    node.parent = parent;
    if (node.kind === "variable") {
      if (parent?.kind === "inherit" && parent.from && parent.from !== node) return;
      node.definition = lookUp(node.name, scope);
      if (!node.definition && !scope.open && !globals.has(node.name) && !node.name.startsWith("__")) unbound.push(node);
      return;
    }
    const levels = countsAsNoLevel.has(node.kind) ? 0 : 1;
    depth += levels;
    if (depth > maxNesting) throw nestedTooDeeply(node);
    parent = node;
    if (node.kind === "set" || node.kind === "let") refuseDuplicateMembers(node);
    if (node.kind === "lambda") refuseDuplicateParameters(node);
    if (node.kind === "with") {
      visit(node.subject);
      visitIn({ ...scope, open: true }, node.body);
    } else if (node.kind === "lambda" || node.kind === "let" || node.kind === "set") visitBinder(node);
    else forEachChild(node, visit);
    parent = node.parent;
    depth -= levels;
  };

  const visitBinder = (node: Lambda | Let | AttributeSet): void => {
    const binds = node.kind !== "set" || node.recursive;
    const inner: Scope = binds ? { names: definitionsOf(node), outer: scope, open: scope.open } : scope;
    const merged = node.kind === "lambda" ? undefined : mergedIntoRecursiveSets(node.members);
    forEachChild(node, (child) => {
      if (child.kind === "inherit" && !child.from) visit(child);
      else
        visitIn(child.kind === "binding" && merged?.has(child.path[0]?.name) ? { ...inner, open: true } : inner, child);
    });
  };

  visit(root);
  return unbound;
}

function lookUp(name: string, innermost: Scope): Definition | undefined {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) {
    const definition = scope.names.get(name);
    if (definition) return definition;
  }
  return undefined;
}

export function definitionsOf(node: Lambda | Let | AttributeSet): Map<string, Definition> {
  const names = new Map<string, Definition>();
  if (node.kind === "lambda") {
    for (const parameter of [node.argument, ...(node.pattern ?? [])]) {
      if (parameter) names.set(parameter.name, parameter);
    }
    return names;
  }
  for (const member of node.members) {
    for (const { name } of member.kind === "inherit" ? member.names : member.path.slice(0, 1)) {
      if (name !== undefined && !names.has(name)) names.set(name, member);
    }
  }
  return names;
}

/** In `a = rec { x = y; }; a.y = 1;` Nix moves `y` into the recursive set, so names appear that no one place shows. */
function mergedIntoRecursiveSets(members: readonly Member[]): Set<string | undefined> | undefined {
  const isRecursive = (member: Member): boolean =>
    member.kind === "binding" && member.value.kind === "set" && member.value.recursive;
  if (!members.some(isRecursive)) return undefined;
  const recursive = new Set<string | undefined>();
  const merged = new Set<string | undefined>();
  for (const member of members) {
    if (member.kind !== "binding") continue;
    const name = member.path[0]?.name;
    if (recursive.has(name)) merged.add(name);
    if (isRecursive(member)) recursive.add(name);
  }
  return merged;
}
