import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readTextOrEmpty } from "../system/files/read-text.js";
import { parseNix } from "./syntax/parse.js";
import { boundValue, stringValue } from "./syntax/query.js";
import type { Expression } from "./syntax/tree.js";

export type ConfigValue = string | number | boolean | readonly string[];
export type FlakeConfig = Readonly<Record<string, ConfigValue>>;

/** A setting's words, as nix.conf would have them. Undefined for a path, and for a value that is computed. */
export type FlakeSetting = readonly [name: string, words: readonly string[] | undefined];

const maxIndirections = 8;

/** The flake's `nixConfig`, read and not evaluated: Nix takes only plain values there, and no code of the flake runs. */
export function readFlakeConfig(file: string): FlakeSetting[] {
  return settingsIn(readTextOrEmpty(file)).map(([name, node]) => {
    const value = plainValue(node, 0);
    return [name, value === undefined ? undefined : ([value].flat().join(" ").match(/\S+/g) ?? [])];
  });
}

/** The same with each value as it is written. A path, such as a hook's, becomes that of the file in the checkout. */
export function readFlakeValues(file: string): FlakeConfig {
  const text = readTextOrEmpty(file);
  const entries = settingsIn(text).flatMap(([name, node]) => {
    const value =
      node?.kind === "path"
        ? resolve(dirname(realpathSync(file)), text.slice(node.start, node.end))
        : plainValue(node, 0);
    return value === undefined ? [] : [[name, value] as const];
  });
  return Object.fromEntries(entries);
}

function settingsIn(text: string): (readonly [name: string, value: Expression | undefined])[] {
  const root = text.includes("nixConfig") ? parseNix(text).tree?.root : undefined;
  return (root ? leaves(root, []) : []).flatMap(([[top, name], value]) =>
    top === "nixConfig" && name ? [[name, value] as const] : [],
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

function plainValue(node: Expression | undefined, depth: number): ConfigValue | undefined {
  if (!node || depth > maxIndirections) return undefined;
  if (node.kind === "variable" && node.definition) return plainValue(boundValue(node), depth + 1);
  if (node.kind === "variable") return node.name === "true" || node.name === "false" ? node.name === "true" : undefined;
  if (node.kind === "number") return Number.isSafeInteger(Number(node.text)) ? Number(node.text) : node.text;
  if (node.kind === "uri") return node.text;
  if (node.kind !== "list") return stringValue(node);
  const items = node.items.map((item) => plainValue(item, depth + 1));
  return items.every((item) => item !== undefined) ? items.flat().map(String) : undefined;
}
