import { eachLine, type Reader } from "../reader.js";
import { diagnostic } from "./diagnostic.js";

/** `file:line: error: message`, with no column, which javac and assemblers print too. */
export const mypy: Reader = eachLine(
  /^([^\s:][^:]*):(\d+): ((?:fatal error|error|warning): .+)$/i,
  ([path = "", line, message = ""]) => diagnostic({ path, line: Number(line) }, message),
);
