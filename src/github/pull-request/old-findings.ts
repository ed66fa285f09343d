import type { Finding, Report, StageName } from "../../report/report.js";
import { count } from "../../system/text/wording.js";
import { nearness, type Placement } from "./placement.js";

const comparedStages: readonly StageName[] = ["shellcheck", "lint"];

/** The failing findings that `only-new-findings` would hide, if the base had them too. */
export function hideableFindings({ findings }: Report): Finding[] {
  return findings.filter(
    ({ stage, rule, file, advisory }) => comparedStages.includes(stage) && file && rule !== "error" && !advisory,
  );
}

/** A first run is often red for what was there all along. Undefined unless some of these are known to be untouched. */
export function describeOldFindings(hideable: readonly Finding[], placement: Placement): string | undefined {
  const old = placement.fromBase ? hideable.filter((finding) => nearness(placement, finding) !== "line").length : 0;
  if (old === 0) return undefined;
  const where = `${count(old, "finding")} ${old === 1 ? "is on a line" : "are on lines"} that this change did not touch`;
  return `${where}: set "only-new-findings: true" to have shellcheck and lint count only what a change introduces.`;
}
