import { readTextOrEmpty } from "../system/files/read-text.js";
import { parseNix } from "./syntax/parse.js";
import { boundValue, stringValue } from "./syntax/query.js";
import type { Expression } from "./syntax/tree.js";

/** A setting's words, as nix.conf would have them. Undefined for a path, and for a value that is computed. */
export type FlakeSetting = readonly [name: string, words: readonly string[] | undefined];

const maxIndirections = 8;

/** The flake's `nixConfig`, read and not evaluated: Nix takes only plain values there, and no code of the flake runs. */
export function readFlakeConfig(file: string): FlakeSetting[] {
  const text = readTextOrEmpty(file);
  const root = text.includes("nixConfig") ? parseNix(text).tree?.root : undefined;
  return (root ? leaves(root, []) : []).flatMap(([[top, name], value]): FlakeSetting[] =>
    top === "nixConfig" && name ? [[name, words(value, 0)]] : [],
  );
}

type Leaf = readonly [path: readonly (string | undefined)[], value: Expression | undefined];

/** The values two keys deep, however the keys are grouped. */
function leaves(node: Expression, path: Leaf[0]): Leaf[] {
  if (path.length >= 2 || node.kind !== "set") return [[path, node]];
  return node.members.flatMap((member): Leaf[] =>
    member.kind === "binding"
      ? leaves(member.value, [...path, ...member.path.map(({ name }) => name)])
      : member.names.map(({ name }) => [[...path, name], undefined]),
  );
}

function words(node: Expression | undefined, depth: number): string[] | undefined {
  if (!node || depth > maxIndirections) return undefined;
  if (node.kind === "variable" && node.definition) return words(boundValue(node), depth + 1);
  if (node.kind === "variable") return node.name === "true" || node.name === "false" ? [node.name] : undefined;
  if (node.kind === "number" || node.kind === "uri") return [node.text];
  if (node.kind !== "list") return stringValue(node)?.split(/\s+/).filter(Boolean);
  const items = node.items.map((item) => words(item, depth + 1));
  return items.every((item) => item !== undefined) ? items.flat() : undefined;
}
