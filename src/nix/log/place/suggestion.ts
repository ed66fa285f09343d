import type { Range } from "../../../system/text/source-text.js";
import { nearMatch } from "../../../system/text/wording.js";
import { attributePath } from "../../flake.js";
import type { Node } from "../../syntax/tree.js";
import { pathsIn } from "./mentions.js";
import { only, type Site, sitesIn } from "./sites.js";

export interface SuggestedEdit extends Range {
  readonly text: string;
}

/** The edits that take up a message's "Did you mean", if one of its names is a near miss and nearer than the rest. */
export function suggestionFor(message: string, site: Site | undefined): SuggestedEdit[] | undefined {
  const [subject = "", offer] = message.split(/did you mean (?:one of )?/i);
  const wrong = pathsIn(
    subject.replace(/^(?:evaluation aborted.*?: ')?(?:[\w.]+: )?/, "").replace(/^function '.*?'/, ""),
  )
    .at(0)
    ?.at(-1);
  if (!site || !offer || wrong === undefined) return undefined;
  const offered = (offer.split("?", 1)[0] ?? "").split(/, | or /).map((name) => pathsIn(name)[0]?.at(-1) ?? name);
  const right = nearMatch(wrong, offered);
  if (right === undefined || right === wrong || right !== nearMatch(wrong, offered.toReversed())) return undefined;

  const isName = (node: Node): boolean => (node.kind === "key" || node.kind === "parameter") && node.name === wrong;
  const name = only(sitesIn(site, isName))?.node;
  if (!name) return undefined;
  // An argument is renamed with its uses.
  const uses = sitesIn({ ...site, node: site.root }, (node) => node.kind === "variable" && node.definition === name);
  return [name, ...uses.map(({ node }) => node)]
    .sort((a, b) => a.start - b.start)
    .map(({ start, end }) => ({ ...site.source.range(start, end), text: attributePath([right]) }));
}
