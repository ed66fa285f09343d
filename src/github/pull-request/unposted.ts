import { type Finding, placeOf } from "../../report/report.js";
import { count, firstOf } from "../../system/text/wording.js";

export const mostSuggestions = 30;
const placesInSight = 10;

const reasons = {
  failed: "the request failed, and the log says why",
  merged: "the pull request is merged already",
  "not-head": "the checkout is not the pull request's head or its merge",
  "head-unknown": "the pull request's head could not be fetched",
  "no-diff": "the server sent no diff for the file. GitHub sends none for a large one, and Gitea and Forgejo never do",
  differs: "the lines that were checked differ from those of the pull request's head",
  secret: "the lines hold a secret",
  "not-text": "a suggestion can only replace lines of UTF-8 text, and not their endings",
  "too-long": "the new text is too long for a comment",
  "too-many": `a review takes ${mostSuggestions} suggestions`,
  outside: "outside the pull request's diff",
};

export type Obstacle = keyof typeof reasons;

/** The fixes that are not offered as suggestions, and why. */
export class Unposted {
  private readonly obstacles = new Map<Finding, Obstacle>();
  private offered = 0;

  /** A later word on a finding replaces an earlier one. */
  mark(findings: readonly Finding[], obstacle: Obstacle): void {
    for (const finding of findings) this.obstacles.set(finding, obstacle);
  }

  markOffered(findings: readonly Finding[]): void {
    for (const finding of findings) this.obstacles.delete(finding);
    this.offered += findings.length;
  }

  /** There is a review, and all that it lacks is for code that the pull request leaves alone. */
  get isExpected(): boolean {
    return this.offered > 0 && [...this.obstacles.values()].every((obstacle) => obstacle === "outside");
  }

  /** A line for each reason, with the places. Undefined when every fix was offered. */
  describe(): string | undefined {
    if (this.obstacles.size === 0) return undefined;
    const lines = Object.entries(reasons).flatMap(([obstacle, reason]) => {
      const findings = [...this.obstacles].filter(([, own]) => own === obstacle);
      const places = [...new Set(findings.map(([{ file, line }]) => placeOf({ file, line })))];
      return places.length > 0 ? `${firstOf(places, placesInSight)}: ${reason}.` : [];
    });
    return [`No suggestion could be posted for ${count(this.obstacles.size, "fix", "fixes")}.`, ...lines].join("\n");
  }
}
