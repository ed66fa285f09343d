import type { SourceText } from "../system/text/source-text.js";
import { differences, splitLines } from "./differences.js";
import { byFile, identityOf, readSource } from "./identity.js";
import type { StageFinding } from "./report.js";

/** The findings of `now` that the base had too. Each finding of the base accounts for at most one. */
export function findOld(
  now: readonly StageFinding[],
  root: string,
  before: readonly StageFinding[],
  base: { readonly root: string; readonly renames: ReadonlyMap<string, string> },
): Set<StageFinding> {
  const old = new Set<StageFinding>();
  const current = byFile(now);
  for (const [oldName, oldFindings] of byFile(before)) {
    const name = base.renames.get(oldName) ?? oldName;
    const findings = current.get(name);
    if (!findings) continue;
    const [oldSource, source] = [readSource(base.root, oldName), readSource(root, name)];
    const unclaimed = new Map<string, number>();
    for (const finding of oldFindings) {
      const identity = identityOf(finding, oldSource);
      unclaimed.set(identity, (unclaimed.get(identity) ?? 0) + 1);
    }
    for (const finding of likeliestOldFirst(findings, source, oldFindings, oldSource)) {
      const identity = identityOf(finding, source);
      const left = unclaimed.get(identity) ?? 0;
      if (left === 0) continue;
      unclaimed.set(identity, left - 1);
      old.add(finding);
    }
  }
  return old;
}

/** Of two lines that read the same, the old finding belongs to the one that was there before, and had it. */
function likeliestOldFirst(
  findings: readonly StageFinding[],
  source: SourceText,
  oldFindings: readonly StageFinding[],
  oldSource: SourceText,
): StageFinding[] {
  const linesOf = ({ text }: SourceText): string[] => splitLines(text).map((line) => line.trim());
  const changes = source.text === oldSource.text ? [] : differences(linesOf(oldSource), linesOf(source));
  const flagged = new Set(oldFindings.map(({ rule, line = 0 }) => `${rule} ${line}`));
  const wasFlagged = ({ rule, line = 0 }: StageFinding): boolean => {
    const above = changes.findLast(({ newFrom }) => newFrom < line) ?? { to: 0, newTo: 0 };
    return line > above.newTo && flagged.has(`${rule} ${line - above.newTo + above.to}`);
  };
  const stayed = new Set(findings.filter(wasFlagged));
  return [...stayed, ...findings.filter((finding) => !stayed.has(finding))];
}
