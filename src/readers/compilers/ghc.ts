import { excerpt, type LogReader, sections, upTo } from "../reader.js";
import { diagnostic } from "./diagnostic.js";

/** The place is `3:8`, `3:8-12` or `(3,8)-(4,2)`. The message is on the lines below, down to the excerpt. */
export const ghc: LogReader = (lines) =>
  sections(lines, /^([^:]+\.(?:l?hs|hsc|hs-boot)):\(?(\d+)[:,](\d+)[-\d(),]*: ((?:error|warning):.*)$/).map(
    ({ groups, body }) => {
      const [path = "", line, column, heading] = groups;
      const message = `${heading} ${excerpt(upTo(body, /^(?! {4})|^ +\|$/))}`.trimEnd();
      return diagnostic({ path, line: Number(line), column: Number(column) }, message);
    },
  );
