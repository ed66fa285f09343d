import type { Origin } from "../../nix/embedded/rendering.js";
import type { Script } from "../../nix/embedded/script.js";
import type { StageFinding } from "../../report/report.js";
import { asAdvisory } from "./findings.js";

const advice =
  "This string only looks like shell, so the finding is advisory. Put /* bash */ before the string to make it count, or /* text */ to leave the string alone.";
/** The parser's, less the carriage return, which is a fault of the file. And `local`, as a function may be around it. */
const needsWholeScript = /^SC(?:1(?!017)\d{3}|2168)$/;

export function isGuess({ evidence }: Script): boolean {
  return evidence === "content";
}

/** What a finding comes to in a string that only looks like shell: no failure, no fix and no syntax error. */
export function asGuess(finding: StageFinding, { own }: Script, { node }: Origin): StageFinding[] {
  if (needsWholeScript.test(finding.rule) || !own?.some((string) => string === node)) return [];
  return [asAdvisory(finding, advice)];
}
