import type { Binding, Expression, Node, Variable } from "./tree.js";
import { walk } from "./walk.js";

/** The value of a string that has no interpolation. */
export function stringValue(node: Node | undefined): string | undefined {
  if (node?.kind !== "string" || node.parts.length > 1) return undefined;
  const [part] = node.parts;
  return part?.kind === "interpolation" ? undefined : (part?.value ?? "");
}

/** `pkgs.lib.mkIf` as its names. A step that is computed is `undefined`, and any other expression has no steps. */
export function dottedName(node: Expression): (string | undefined)[] {
  if (node.kind === "variable") return [node.name];
  return node.kind === "select" ? [...dottedName(node.from), ...node.path.map((key) => key.name)] : [];
}

/** `mkIf` for a call of `lib.mkIf`. Empty for any other node. */
export function calleeName(node: Node | undefined): string {
  return node?.kind === "call" ? (dottedName(node.callee).at(-1) ?? "") : "";
}

/** The names of the attributes and of the called functions around a node, from the innermost out. */
export function namesAround(start: Node): string[] {
  const names: string[] = [];
  for (let node: Node | undefined = start; node; node = node.parent) {
    if (node.kind === "binding") names.push(...node.path.flatMap(({ name }) => name ?? []));
    if (node.kind === "call") names.push(calleeName(node));
  }
  return names;
}

/** The innermost attribute or `let` name whose value has this node in it. */
export function bindingAround({ parent }: Node): Binding | undefined {
  return !parent || parent.kind === "binding" ? parent : bindingAround(parent);
}

/** The keys of all the sets around a binding, outermost first, and then its own. A `let` name starts the path anew. */
export function attributePath(binding: Binding): (string | undefined)[] {
  let path: (string | undefined)[] = [];
  for (let node: Node | undefined = binding; node; node = node.parent) {
    if (node.kind !== "binding") continue;
    path = [...node.path.map((key) => key.name), ...path];
    if (node.parent?.kind === "let") break;
  }
  return path;
}

/** The expression that a `let` or a `rec` set gives to a name, where the source shows it. */
export function boundValue({ name, definition }: Variable): Expression | undefined {
  if (definition?.kind === "binding") return definition.path.length === 1 ? definition.value : undefined;
  if (definition?.kind !== "inherit" || definition.from) return undefined;
  return definition.names.find((inherited) => inherited.name === name);
}

/** The places that use the name which a `let` or a `rec` set binds. */
export function usesOf(binding: Binding): Variable[] {
  const uses: Variable[] = [];
  walk(binding.parent ?? binding, (node) => node.kind !== "variable" || node.definition !== binding || uses.push(node));
  return uses;
}
