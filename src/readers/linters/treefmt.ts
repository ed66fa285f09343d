import { eachLine, type Reader, unformatted, unquoted } from "../reader.js";

/** `--fail-on-change` and `--ci`. What a formatter prints when it fails is for that tool's reader. */
export const treefmt: Reader = eachLine(
  /^ERRO (?:\w+: )?file has changed path=("(?:[^"\\]|\\.)*"|\S+)/,
  ([path = ""]) => unformatted(unquoted(path), "treefmt"),
);
