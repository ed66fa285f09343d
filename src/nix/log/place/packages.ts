import { dottedName } from "../../syntax/query.js";
import type { Expression, Node } from "../../syntax/tree.js";
import type { FlakeSources } from "../sources.js";
import { isSystem } from "./bindings.js";
import { findSites, only, type Site, sitesIn } from "./sites.js";

/** What people call a set of packages or of functions. */
const collection = /pkgs|packages|plugins|extensions|stable|^(?:final|prev|super|lib|types|builtins)$/i;

/** An attribute may differ from its package's name in case and punctuation, as `_1password-cli` does. */
function withoutPunctuation(name: string): string {
  return name.toLowerCase().replace(/[_.-]/g, "");
}

/** Where the user's files take a package or a function out of nixpkgs by this name. */
export async function usesOfPackage(name: string, sources: FlakeSources): Promise<Site[]> {
  const wanted = withoutPunctuation(name);
  const isNamed = (node: Node): boolean => "name" in node && withoutPunctuation(node.name ?? "") === wanted;
  const [start = ""] = /[A-Za-z\d]+/.exec(name) ?? [];
  const mayHold = new RegExp(start, "i");
  const sites = await findSites(
    sources,
    (text) => wanted !== "" && mayHold.test(text),
    (node) => isNamed(node) && (isFromCollection(node) || isCallPackageArgument(node)),
  );
  // For an argument that is used once, as in `buildInputs = [ a ]`, that use is the line to edit.
  return sites.map(
    (site) =>
      only(
        sitesIn({ ...site, node: site.root }, (node) => node.kind === "variable" && node.definition === site.node),
      ) ?? site,
  );
}

/** Whether the name comes out of a set of packages: `pkgs.a`, `inherit (pkgs) a;` or `with pkgs; a`. */
function isFromCollection(node: Node): boolean {
  const { parent } = node;
  if (node.kind === "key" && parent?.kind === "select") {
    return isCollection(dottedName(parent).slice(0, parent.path.indexOf(node) - parent.path.length));
  }
  if (node.kind !== "variable") return false;
  if (parent?.kind === "inherit" && parent.from) return parent.from !== node && isCollection(dottedName(parent.from));
  return !node.definition && scopesAround(node).some((subject) => dottedName(subject)[0] !== "config");
}

function isCollection(names: readonly (string | undefined)[]): boolean {
  const [last, beforeLast] = names.toReversed();
  return names[0] !== "config" && collection.test((last === undefined || isSystem(last) ? beforeLast : last) ?? "");
}

function scopesAround({ parent }: Node): Expression[] {
  return parent ? [...(parent.kind === "with" ? [parent.subject] : []), ...scopesAround(parent)] : [];
}

/** An argument of a file that is written for `callPackage`. Modules end theirs with `...`. */
function isCallPackageArgument({ kind, parent }: Node): boolean {
  if (kind !== "parameter" || parent?.kind !== "lambda" || parent.parent || parent.ellipsis) return false;
  return parent.pattern !== undefined;
}
