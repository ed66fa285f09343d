import type { InputChange, LockedInput } from "../../report/plan.js";
import { count } from "../../system/text/wording.js";
import type { Block, Line } from "./blocks.js";

const shownInputs = 12;
const spans = [
  ["year", 730 * 86_400, 365.25 * 86_400],
  ["month", 90 * 86_400, 30.44 * 86_400],
  ["day", 86_400, 86_400],
  ["hour", 3600, 3600],
  ["minute", 60, 60],
  ["second", 1, 1],
] as const;

/** One that comes from elsewhere is first, and is never folded. */
export function inputLines(inputs: readonly InputChange[]): Block[] {
  if (inputs.length === 0) return [];
  const repointed = inputs.filter(({ isRepointed }) => isRepointed);
  const lines = [...repointed, ...inputs.filter(({ isRepointed }) => !isRepointed)].map(inputLine);
  const rest = lines.splice(Math.max(shownInputs, repointed.length));
  const more: Block = {
    kind: "fold",
    line: [count(rest.length, "more input")],
    blocks: [{ kind: "list", lines: rest }],
  };
  return [{ kind: "heading", line: ["Inputs"] }, { kind: "list", lines }, ...(rest.length > 0 ? [more] : [])];
}

function inputLine({ name, from, to, isRepointed, compareUrl }: InputChange): Line {
  if (!to || !from) {
    const only = to ?? from;
    return [{ code: name }, to ? " is new, from " : " is gone, and came from ", { code: only?.source ?? "" }];
  }
  const source: Line = [
    " ",
    { warning: "now comes from" },
    " ",
    { code: to.source },
    ", and no longer from ",
    { code: from.source },
    ":",
  ];
  const branch = from.ref === to.ref ? "" : `, ${from.ref ?? "the default branch"} → ${to.ref ?? "the default branch"}`;
  const link: Line = compareUrl ? [" (", { link: "compare", url: compareUrl }, ")"] : [];
  return [
    { code: name },
    ...(isRepointed ? source : []),
    ` ${shortName(from)} → ${shortName(to)}${branch}`,
    ...age(from, to),
    ...link,
  ];
}

function shortName({ rev, narHash }: LockedInput): string {
  return rev?.slice(0, 7) ?? narHash?.slice(0, 14) ?? "unlocked";
}

function age(from: LockedInput, to: LockedInput): Line {
  const seconds = from.lastModified && to.lastModified ? to.lastModified - from.lastModified : 0;
  const [unit, , length] = spans.find(([, least]) => Math.abs(seconds) >= least) ?? [];
  if (!unit || !length) return [];
  const span = count(Math.round(Math.abs(seconds) / length), unit);
  return [", ", seconds > 0 ? `${span} newer` : { warning: `${span} older` }];
}
