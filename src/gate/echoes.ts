import type { Finding } from "../report/report.js";

/** What each stage calls a line that Nix cannot get past. */
const unreadable = new Set(["nix-syntax", "evaluation", "merge-conflict", "formatter-failed"]);

/** Shows once what two stages found. Each of them still fails. */
export function withoutEchoes(findings: readonly Finding[]): Finding[] {
  const finders = new Map<string, Finding["stage"]>();
  return findings
    .toSorted((a, b) => Number(isSecondHand(a)) - Number(isSecondHand(b)))
    .flatMap((finding): Finding[] => {
      const { stage, rule, file, line, endLine, column, fails, advisory } = finding;
      // An advisory must not stand in for the reason why another stage fails.
      const kind = line !== undefined && unreadable.has(rule) && !advisory ? "unreadable" : rule;
      // Below its first line, each stage says what a fault of the machine has cost it.
      const subject = file ?? (rule === "machine" ? finding.message.split("\n", 1)[0] : finding.message);
      const key = (at: number | undefined): string => [kind, subject, at].join("\0");
      const keys = line === undefined ? [] : linesFrom(line, endLine ?? line).map(key);
      const isEcho = (keys.length > 0 ? keys : [key(undefined)]).some((own) => (finders.get(own) ?? stage) !== stage);
      if (isEcho) {
        // The other stage has said what is wrong with the line, but not that a build fails over it.
        const message = `${fails} failed on this line (${rule}).`;
        return fails ? [{ stage, rule: "build-failed", level: "error", message, file, line, column }] : [];
      }
      for (const own of [...keys, key(undefined)]) finders.set(own, stage);
      return [finding];
    });
}

/** What was read from a log is less exact than what a stage saw for itself. */
function isSecondHand({ stage, rule }: Finding): boolean {
  return (stage === "flake-check" || stage === "commands") && !unreadable.has(rule);
}

function linesFrom(first: number, last: number): number[] {
  return Array.from({ length: Math.max(last - first, 0) + 1 }, (_, step) => first + step);
}
