// What the Nix code gives to a name.
import { attributePath, boundValue, calleeName } from "../../../nix/syntax/query.js";
import type { Binding, Expression, Node } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";

const documentation = /^(example|examples|description|longDescription|defaultText)$/;
const quotingCall = /^literal(Expression|Example|MD|DocBook)$/;
/** Their last argument is their value. */
const transparentCall = /^(mkDefault|mkForce|mkOptionDefault|mkOverride|mkIf|optionalString)$/;
/** Ends the search for a name that is defined by itself. */
const maxHops = 8;

/** Every node but those of documentation, which may show any secret as an example. */
export function codeIn(root: Node): Node[] {
  const nodes: Node[] = [];
  walk(root, (node) => !isDocumentation(node) && nodes.push(node));
  return nodes;
}

function isDocumentation(node: Node): boolean {
  if (node.kind === "call") return quotingCall.test(calleeName(node));
  if (node.kind !== "binding" || !documentation.test(node.path.at(-1)?.name ?? "")) return false;
  // `services.example = { … }` is a service, and not an option's example.
  return node.value.kind === "string" || /Option$/.test(calleeName(node.parent?.parent));
}

/** The name and value of an attribute, a `let` name or an argument with a default, if the name may be a secret's. */
export function namedValue(node: Node): { name: string; value: Expression } | undefined {
  if (node.kind === "parameter") return node.fallback && { name: node.name, value: node.fallback };
  if (node.kind !== "binding") return undefined;
  const name = isWebLogin(node) ? "basicAuth password" : (node.path.at(-1)?.name ?? "");
  return /pass|psk|secret|token|key/i.test(name) && !isManaged(node) ? { name, value: node.value } : undefined;
}

/** nginx's `basicAuth` has users for names, and their passwords for values. Other programs' has settings. */
function isWebLogin(binding: Binding): boolean {
  if (binding.value.kind === "set") return false;
  const path = attributePath(binding);
  return path.at(-2) === "basicAuth" && path.some((name) => /^(nginx|virtualHosts?|locations)$/.test(name ?? ""));
}

/** Below these, a secret's name leads to where it is kept. */
function isManaged(binding: Binding): boolean {
  return attributePath(binding)
    .slice(0, -1)
    .some((key) => key === "sops" || key === "age" || key === "secrix");
}

/** What an expression may come to, past names, `if`, `mkDefault` and its kin, and an option's default. */
export function possibleValues(value: Expression | undefined, hops = 0): Expression[] {
  if (!value || hops > maxHops) return [];
  if (value.kind === "variable") return possibleValues(boundValue(value), hops + 1);
  if (value.kind === "if") return [value.whenTrue, value.whenFalse].flatMap((arm) => possibleValues(arm, hops + 1));
  const last = value.kind === "call" ? value.args.at(-1) : undefined;
  if (transparentCall.test(calleeName(value))) return possibleValues(last, hops + 1);
  if (calleeName(value) !== "mkOption" || last?.kind !== "set") return [value];
  const members = last.members.filter((member) => member.kind === "binding");
  return possibleValues(members.find(({ path }) => path[0]?.name === "default")?.value, hops + 1);
}
