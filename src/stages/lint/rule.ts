import type { Span, Tree } from "../../nix/syntax/tree.js";
import type { Level } from "../../report/report.js";
import type { SourceText } from "../../system/text/source-text.js";
import type { SecretProject } from "./secrets/project.js";

/** A Nix file or nixsh script with its tree, or an sbash script, which has none. */
export interface LintedFile {
  readonly file: string;
  /** Absolute. */
  readonly path: string;
  readonly source: SourceText;
  readonly kind: "nix" | "nixsh" | "sbash";
  readonly tree?: Tree;
}

export interface Violation extends Span {
  readonly message: string;
  /** Where the construct around it starts. A comment there silences it too. */
  readonly owner?: number;
  /** It is shown as a notice, whatever the rule's level. */
  readonly advisory?: true;
}

export interface LintRule {
  readonly name: string;
  /** Only an error fails the stage. */
  readonly level: Level;
  /** Its lines hold secrets, so nothing may quote them. */
  readonly sensitive?: true;
  check(file: LintedFile, project: SecretProject): Violation[];
}
