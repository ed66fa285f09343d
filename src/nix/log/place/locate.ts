import { basename, dirname } from "node:path";
import { readRefusal } from "../causes/refusal.js";
import type { NixError } from "../errors.js";
import { allDerivations, attributeOf, withoutVersion } from "./derivations.js";
import { mentionsIn } from "./mentions.js";
import { usesOf } from "./packages.js";
import { pathTo } from "./paths.js";
import { contains, type FindingPlace, isBoundName, only, type Site, sitesIn, spotOf } from "./sites.js";
import { namedFile, namedSpots, optionSpot, usesOfSubject } from "./statement.js";
import { derivationIn, type Trail } from "./trail.js";

/** The lines to edit for an error, where something tells them better than the innermost frame does. */
export async function locateError(error: NixError, trail: Trail): Promise<FindingPlace[]> {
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

/** Nix points at the function. If the caller spells the argument, that is where it came in. */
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
  for (const name of new Set(names)) candidates.push(await usesOf(name, sources));
  const [anchor] = trail.anchors;
  const reach = anchor && candidates.some((sites) => sites.length > 0) ? await trail.reach(anchor) : undefined;
  const reached = candidates.find((sites) => sites.some((site) => reach?.has(site)));
  // Out of reach, the name alone has to carry it.
  const sites = reached ?? (refusal || alias || isGone ? candidates.find(({ length }) => length > 0) : undefined);
  return sites && only(await trail.narrow(sites));
}

/** An overlay of the user's may drop a package as nixpkgs does. The `throw` is then meant, and its use is not. */
async function useOfOwnAlias(trail: Trail): Promise<Site | undefined> {
  const { spot, output, sources } = trail;
  const binding = spot?.site?.node.parent;
  if (!spot?.site || binding?.kind !== "binding" || (output && contains(output, spot.site))) return undefined;
  return only(await trail.narrow(await usesOf(binding.path.at(-1)?.name ?? "", sources)));
}

/** A path where something else belongs. The file that it names is innocent. */
async function misplacedPath(message: string, trail: Trail): Promise<Site | undefined> {
  const [mention] = await mentionsIn(/ but found a path: (.+)/.exec(message)?.[1] ?? "", trail.sources);
  return mention && pathTo(mention.file, trail);
}

/** A derivation that fails before it has a name is in no frame, but the output may lead to just one. */
async function outputsDerivation({ message }: NixError, trail: Trail): Promise<FindingPlace | undefined> {
  const { inner, spot, isOutput } = trail;
  const anchor = spot?.site;
  const isMaking =
    message.startsWith("derivation name") ||
    inner.some(({ text, position }) => /derivationStrict|make-derivation/.test(text + position?.path));
  const isHost = inner.some(({ text }) => text.startsWith("while evaluating the option"));
  if (!anchor || !isMaking || isHost || !(isOutput || anchor.node.kind === "call")) return undefined;
  const reach = await trail.reach(anchor);
  const reached = (await allDerivations(trail.sources)).filter((site) => reach.has(site));
  const derivation = only(await trail.narrow(reached));
  if (!derivation) return undefined;
  // Of a package that the derivation needs, nothing is known but the list that has it.
  const [outermost, ...deeper] = inner
    .flatMap(({ text }) => /attribute '(.+?)' of .*derivation/.exec(text)?.[1] ?? [])
    .reverse();
  const isOwnFault =
    deeper.length === 0 && !inner.some(({ position }) => /check-meta|aliases/.test(position?.path ?? ""));
  const site = (outermost && isOwnFault && attributeOf(derivation, outermost)) || derivation;
  return site === derivation && contains(anchor, derivation) ? undefined : spotOf(site, "near");
}

/** `mkDerivation` counts the entry of a list that is no package. */
function numberedEntry(message: string, site: Site): Site | undefined {
  const number = /: (?:element \d+ of )*?element (\d+) of \w+ for /.exec(message)?.[1];
  const value = site.node.kind === "binding" ? site.node.value : undefined;
  const list = value?.kind === "with" ? value.body : value;
  const node = list?.kind === "list" ? list.items[Number(number) - 1] : undefined;
  return node && { ...site, node };
}
