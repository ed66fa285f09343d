import type { SecretInText } from "../../../nix/secret-text.js";
import type { Node } from "../../../nix/syntax/tree.js";
import type { Violation } from "../rule.js";

/** A value that may be a secret, before it is weighed. No message may repeat `value`. */
export interface Secret extends Violation, Pick<SecretInText, "value" | "form"> {
  /** The binding that names it, or the string or path that holds it. */
  readonly place: Node;
  /** The file that holds it, if that is not the Nix file. `value` is empty if that file is missing. */
  readonly copiedFile?: string;
}
