import { maxNesting, nestedTooDeeply, SyntaxProblem } from "./problem.js";
import type { AttributeSet, Key, Lambda, Let, Member, Variable } from "./tree.js";

/** The names of a set. One that is itself a set has what is known of it: its members, or their names once needed. */
type Names = Map<string, Names | AttributeSet | undefined>;

/** Nix merges `a.b = 1; a = { c = 2; };`, and refuses any other name that is given twice. */
export function refuseDuplicateMembers({ kind, members }: AttributeSet | Let): void {
  addMembers(new Map(), members);
  if (kind !== "let") return;
  for (const member of members) {
    const key = member.kind === "binding" ? member.path[0] : undefined;
    if (key?.expression) throw new SyntaxProblem('"let" cannot bind a computed name.', key);
  }
}

function addMembers(names: Names, members: readonly Member[]): Names {
  for (const member of members) {
    if (member.kind === "inherit") for (const name of member.names) add(names, [name], undefined);
    else add(names, member.path, member.value.kind === "set" ? member.value : undefined);
  }
  return names;
}

function add(outermost: Names, path: readonly (Key | Variable)[], value: AttributeSet | undefined): void {
  let names = outermost;
  for (const [index, key] of path.entries()) {
    if (key.name === undefined) return;
    if (index > maxNesting) throw nestedTooDeeply(key);
    const last = index === path.length - 1;
    if (last && !names.has(key.name)) {
      names.set(key.name, value);
      return;
    }
    const known = names.has(key.name) ? names.get(key.name) : new Map();
    if (!known || (last && !value)) {
      const shown = path.slice(0, index + 1).map(({ name }) => name);
      const place = { start: path[0]?.start ?? key.start, end: key.end };
      throw new SyntaxProblem(`The attribute "${shown.join(".")}" is already defined.`, place);
    }
    const inner = known instanceof Map ? known : addMembers(new Map(), known.members);
    names.set(key.name, inner);
    names = inner;
  }
  if (!value) return;
  // Its members move into the earlier set, and its own `rec` is lost.
  value.recursive = false;
  addMembers(names, value.members);
}

export function refuseDuplicateParameters({ argument, pattern = [] }: Lambda): void {
  const seen = new Set([argument?.name]);
  for (const parameter of pattern) {
    if (seen.has(parameter.name))
      throw new SyntaxProblem(`The argument "${parameter.name}" is named twice.`, parameter);
    seen.add(parameter.name);
  }
}
