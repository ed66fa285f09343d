import { boundValue, calleeName, stringValue } from "../../syntax/query.js";
import type { Call, Expression, Node } from "../../syntax/tree.js";
import type { FlakeSources } from "../sources.js";
import { findSites, isBoundKey, only, type Site, sitesIn } from "./sites.js";

/** Where the user's files give a derivation this name: `name`, `pname`, or the first argument of a small builder. */
export function namings(name: string, sources: FlakeSources): Promise<Site[]> {
  const stem = withoutVersion(name);
  // A builder may put its interpreter in front, as in "python3.12-requests".
  const pnames = [stem, stem.replace(/^[a-z]+\d[\d.]*-/, "")];
  return findSites(
    sources,
    (text) => [name, ...pnames].some((wanted) => text.includes(`"${wanted}"`)),
    (node) => {
      if (node.kind === "call") return /^(?:runCommand|write)/.test(calleeName(node)) && textOf(node.args[0]) === name;
      if (node.kind !== "binding" || node.path.length > 1 || !callAround(node)) return false;
      const [key, text] = [node.path[0]?.name, textOf(node.value) ?? ""];
      return key === "name" ? text === name : key === "pname" && pnames.includes(text);
    },
  );
}

/** The one place that gives a derivation this name, if there is just one. */
export async function derivationNamed(name: string, sources: FlakeSources): Promise<Site | undefined> {
  return only(await namings(name, sources));
}

/** `hello` for `hello-2.12`, as `builtins.parseDrvName` splits it. */
export function withoutVersion(name: string): string {
  return name.replace(/-[^A-Za-z].*$/, "");
}

function textOf(node: Expression | undefined): string | undefined {
  return stringValue(node?.kind === "variable" ? boundValue(node) : node);
}

/** The call that takes a binding's set, also through `finalAttrs: { … }`. */
function callAround({ parent: set }: Node): Call | undefined {
  const around = set?.parent?.kind === "lambda" ? set.parent.parent : set?.parent;
  return set?.kind === "set" && around?.kind === "call" ? around : undefined;
}

/** The calls of `mkDerivation`, `mkShell`, `buildGoModule` and their kin. */
export function allDerivations(sources: FlakeSources): Promise<Site[]> {
  const builder = /\b(?:mkDerivation|mkShell|build[A-Z])/;
  return findSites(
    sources,
    (text) => builder.test(text),
    (node) => node.kind === "call" && builder.test(calleeName(node)),
  );
}

/** The whole call of the builder, for a site that `namings` gave. */
export function derivationOf(naming: Site): Site {
  return { ...naming, node: (naming.node.kind === "binding" && callAround(naming.node)) || naming.node };
}

/** The binding of an attribute in a derivation's call, or in its `env`. */
export function attributeOf(derivation: Site, name: string): Site | undefined {
  const isOwn = (binding: Node): boolean => {
    const outer = binding.parent?.parent;
    const isEnv = outer?.kind === "binding" && outer.path.at(-1)?.name === "env";
    return callAround(isEnv ? outer : binding) === derivation.node;
  };
  const named = (wanted: string): Site | undefined =>
    sitesIn(
      derivation,
      (node) => node.kind === "binding" && node.path.some((key) => isBoundKey(key, wanted)) && isOwn(node),
    )[0];
  if (name !== "nativeBuildInputs") return named(name);
  // `mkShell` adds its `packages` to `nativeBuildInputs`.
  return only([named(name), named("packages")].filter((site) => site !== undefined));
}
