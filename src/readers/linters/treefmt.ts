import { eachLine, type LogReader, summedUp, unformatted, unquoted } from "../reader.js";

const summary = /^(?:(?:traversed|emitted|formatted) \d+ files\b|Error: unexpected changes detected)/;

/** `--fail-on-change` and `--ci`. What a formatter prints when it fails is for that tool's reader. */
export const treefmt: LogReader = summedUp(
  summary,
  eachLine(/^ERRO (?:\w+: )?file has changed path=("(?:[^"\\]|\\.)*"|\S+)/, ([path = ""]) =>
    unformatted(unquoted(path), "treefmt"),
  ),
);
