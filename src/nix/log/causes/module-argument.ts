import type { Node } from "../../syntax/tree.js";
import type { NixError } from "../errors.js";
import { mentionsIn } from "../place/mentions.js";
import { only, placeOfSite, type Site, sitesIn } from "../place/sites.js";
import type { Trail } from "../place/trail.js";
import type { Explained } from "./explained.js";

const aboutArgument = /^while evaluating the module argument `(.+?)'(?: in "(.+)")?/;
/** flake-parts gives these to `perSystem`, and not to the module around it. */
const perSystem = new Set(["pkgs", "system", "self'", "inputs'"]);

/** All that Nix says of an argument that a module cannot have is "attribute missing" or "infinite recursion". */
export async function moduleArgument({ message, trace }: NixError, trail: Trail): Promise<Explained | undefined> {
  const { inner } = trail;
  const [, name, module = ""] = inner.map(({ text }) => aboutArgument.exec(text)).findLast(Boolean) ?? [];
  const isInImports =
    message.startsWith("infinite") && inner.some(({ text }) => text.includes("`config` in `imports`"));
  if (!name || !(isInImports || message.startsWith(`attribute '${name}' missing`))) return undefined;
  const told = (advice: string, site?: Site): Explained => ({
    rule: "evaluation",
    message: `${message}\n${advice}`,
    ...(site && placeOfSite(site)),
  });
  if (isInImports && name === "config") {
    const advice =
      'What a module imports or defines cannot depend on "config". Make the values conditional with lib.mkIf.';
    const spots = await Promise.all(trace.map((frame) => trail.spotAt(frame)));
    // `cfg = config.a` is innocent: it is its use that comes too early.
    return told(advice, spots.find((spot) => spot?.site && !isInLet(spot.site.node))?.site);
  }
  if (isInImports)
    return told(`The argument "${name}" is needed before the configuration exists. Pass it in specialArgs.`);
  const isPerSystem =
    perSystem.has(name) &&
    !module.includes(", via option") &&
    trace.some(({ text }) => text.includes("via option perSystem"));
  const advice = isPerSystem
    ? `flake-parts gives "${name}" only to perSystem. Move it to that function's arguments.`
    : `Nothing gives this module the argument "${name}". Pass it in specialArgs or _module.args, or remove it.`;
  return told(advice, await parameterOf(name, module, trail));
}

/** It may have many uses, and is one mistake. */
async function parameterOf(name: string, module: string, { sources }: Trail): Promise<Site | undefined> {
  const [mention] = await mentionsIn(module, sources);
  const parsed = mention && sources.parse(mention.file);
  if (!parsed) return undefined;
  const isIt = (node: Node): boolean =>
    node.kind === "parameter" && node.name === name && node.parent?.kind === "lambda" && node.parent.ellipsis;
  const parameters = sitesIn({ ...parsed, node: parsed.root }, isIt);
  const ofFile = parameters.filter(({ node }) => node.parent === parsed.root);
  const isInner = module.includes(", via option");
  return only(parameters.filter((site) => ofFile.includes(site) !== isInner)) ?? only(parameters);
}

function isInLet({ kind, parent }: Node): boolean {
  return parent !== undefined && ((kind === "binding" && parent.kind === "let") || isInLet(parent));
}
