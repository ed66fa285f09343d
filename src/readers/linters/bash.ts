import { eachLine, type LogReader } from "../reader.js";

/** `bash -n`, which nixpkgs' script writers run before ShellCheck gets its turn. */
export const bash: LogReader = eachLine(
  /^([^:]+): line (\d+): ((?:syntax error|unexpected EOF).*)$/,
  ([path = "", line, message = ""]) => ({ path, line: Number(line), rule: "shell-syntax", message, script: {} }),
);
