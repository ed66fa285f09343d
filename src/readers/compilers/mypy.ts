import { eachLine, type LogReader } from "../reader.js";
import { diagnostic } from "./diagnostic.js";

/** `file:line: error: message`, with no column, which javac and assemblers print too. */
export const mypy: LogReader = eachLine(
  /^([^\s:][^:]*):(\d+): ((?:fatal error|error|warning): .+)$/i,
  ([path = "", line, message = ""]) => diagnostic({ path, line: Number(line) }, message),
);
