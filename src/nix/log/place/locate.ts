import { basename, dirname } from "node:path";
import { readRefusal } from "../causes/refusal.js";
import type { NixError } from "../errors.js";
import { allDerivations, attributeOf, withoutVersion } from "./derivations.js";
import { mentionsIn } from "./mentions.js";
import { usesOfPackage } from "./packages.js";
import { pathTo } from "./paths.js";
import { contains, type FindingSpot, isBoundName, only, type Site, sitesIn, spotOf } from "./sites.js";
import { namedFile, namedSpots, optionSpot, usesOfSubject } from "./statement.js";
import { derivationIn, type Trail } from "./trail.js";

/** The lines to edit for an error. Empty if nothing gives a better place than the trace does. */
export async function locateError(error: NixError, trail: Trail): Promise<FindingSpot[]> {
  const { message } = error;
  const argument = await unexpectedArgument(error, trail);
  if (argument) return [spotOf(argument)];
  // The user's own `throw` may name a file too, but the call is its place.
  const isOwn = !trail.isIndirect && !/`[^\n]*'|\.nix:\d+(?![\d:])/.test(message);
  const named = isOwn ? [] : await namedSpots(message, trail);
  if (named.length > 0) return named;
  const site = await packageAtFault(error, trail);
  if (site) return [spotOf(site, "near")];
  if (!trail.isIndirect) return [];
  const path = await misplacedPath(message, trail);
  if (path) return [spotOf(path)];
  const spot =
    (await namedFile(message, trail)) ??
    (/\boption [^\n]*`/.test(message) && !message.includes("\n- In `")
      ? await optionSpot(message, trail)
      : undefined) ??
    (await outputsDerivation(error, trail));
  const within = (spot ?? trail.spot)?.site;
  const entry = within && numberedEntry(message, within);
  return entry ? [spotOf(entry)] : spot ? [spot] : [];
}

/** Nix points at the function that refuses an argument. The line to edit is the one that passes it. */
async function unexpectedArgument({ message, trace }: NixError, trail: Trail): Promise<Site | undefined> {
  const name = /called with unexpected argument '(.+?)'/.exec(message)?.[1];
  if (name === undefined) return undefined;
  const isPassed = (site: Site): Site[] =>
    sitesIn(site, (node) => isBoundName(node, name) && node.parent?.parent?.parent?.kind === "call");
  for (const frame of trace) {
    const site = (await trail.spotAt(frame))?.site;
    if (site && site.node.kind !== "lambda") return only(isPassed(site));
  }
  return trail.output && only(isPassed(trail.output));
}

/** Where the user asks for a package that nixpkgs refuses or has dropped, or for one that needs it. */
async function packageAtFault(error: NixError, trail: Trail): Promise<Site | undefined> {
  const { sources, inner } = trail;
  const refusal = readRefusal(error.message);
  const isGone = /\b(?:removed|renamed|replaced|dropped)\b/.test(error.message);
  if (!trail.isIndirect && !refusal) return isGone ? useOfOwnAlias(trail) : undefined;
  // An alias is `name = throw "…"`, whose message need not have the name.
  const thrower = inner.find(({ position }) => position);
  const alias = /^\s*([\w-]+) =\s+throw\b/.exec(thrower?.quoted ?? "")?.[1];
  const names = [
    ...(refusal ? [withoutVersion(refusal.name), basename(dirname(refusal.path))] : []),
    ...(alias ? [alias] : []),
    ...inner.flatMap((frame) => derivationIn(frame) ?? []).map(withoutVersion),
  ].flatMap((name) => [name, name.replace(/^[a-z]+\d[\d.]*-|-(?:unwrapped|wrapped|bin)$/g, "")]);
  const candidates: (readonly Site[])[] = isGone ? [await usesOfSubject(error.message, sources)] : [];
  for (const name of new Set(names)) candidates.push(await usesOfPackage(name, sources));
  const [code] = trail.evaluatedCode;
  const reach = code && candidates.some((sites) => sites.length > 0) ? await trail.reach(code) : undefined;
  const reached = candidates.find((sites) => sites.some((site) => reach?.has(site)));
  // A use that the failing code does not seem to reach counts only if the error is surely about that package.
  const sites = reached ?? (refusal || alias || isGone ? candidates.find(({ length }) => length > 0) : undefined);
  return sites && only(await trail.narrow(sites));
}

/** With `old = throw "removed"` in the user's overlay, the line to edit is the one that still uses `old`. */
async function useOfOwnAlias(trail: Trail): Promise<Site | undefined> {
  const { spot, output, sources } = trail;
  const binding = spot?.site?.node.parent;
  if (!spot?.site || binding?.kind !== "binding" || (output && contains(output, spot.site))) return undefined;
  return only(await trail.narrow(await usesOfPackage(binding.path.at(-1)?.name ?? "", sources)));
}

/** A path where something else belongs, as in `imports = ./a.nix`. The mistake is not in the file that it names. */
async function misplacedPath(message: string, trail: Trail): Promise<Site | undefined> {
  const [mention] = await mentionsIn(/ but found a path: (.+)/.exec(message)?.[1] ?? "", trail.sources);
  return mention && pathTo(mention.file, trail);
}

/** The trace cannot name a derivation that fails before it has a name. If the output leads to just one, that is it. */
async function outputsDerivation({ message }: NixError, trail: Trail): Promise<FindingSpot | undefined> {
  const { inner, spot, isOutput } = trail;
  const code = spot?.site;
  const isMaking =
    /^derivation name|'derivationStrict'/.test(message) ||
    inner.some(({ text, position }) => /derivationStrict|make-derivation/.test(text + position?.path));
  const isHost = inner.some(({ text }) => text.startsWith("while evaluating the option"));
  if (!code || !isMaking || isHost || !(isOutput || code.node.kind === "call")) return undefined;
  const reach = await trail.reach(code);
  const reached = (await allDerivations(trail.sources)).filter((site) => reach.has(site));
  const derivation = only(await trail.narrow(reached));
  if (!derivation) return undefined;
  // The attribute is the place only if the error arose in it, and not in a package that it lists.
  const [outermost, ...deeper] = inner
    .flatMap(({ text }) => /attribute '(.+?)' of .*derivation/.exec(text)?.[1] ?? [])
    .reverse();
  const isOwnFault =
    deeper.length === 0 && !inner.some(({ position }) => /check-meta|aliases/.test(position?.path ?? ""));
  const site = (outermost && isOwnFault && attributeOf(derivation, outermost)) || derivation;
  return site === derivation && contains(code, derivation) ? undefined : spotOf(site, "near");
}

/** The entry of a list that `mkDerivation` names by its number, as in "element 2 of buildInputs". */
function numberedEntry(message: string, site: Site): Site | undefined {
  const number = /: (?:element \d+ of )*?element (\d+) of \w+ for /.exec(message)?.[1];
  const value = site.node.kind === "binding" ? site.node.value : undefined;
  const list = value?.kind === "with" ? value.body : value;
  const node = list?.kind === "list" ? list.items[Number(number) - 1] : undefined;
  return node && { ...site, node };
}
