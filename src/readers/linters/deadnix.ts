import type { LogReader } from "../reader.js";
import { type Label, readBoxes } from "./boxes.js";

/** One box for each file, with a label for each unused name. */
export const deadnix: LogReader = (lines) =>
  readBoxes(lines)
    .filter(({ title }) => title.endsWith("Unused declarations were found."))
    .flatMap(({ path, labels }) =>
      labels.map((label) => ({
        path,
        line: label.line,
        column: columnOf(label),
        rule: "deadnix",
        message: label.text,
      })),
    );

/** A label ends with the name, and hangs from its middle. */
function columnOf({ quoted, anchor, text }: Label): number | undefined {
  const start = quoted.lastIndexOf(text.slice(text.lastIndexOf(" ") + 1), anchor);
  return start < 0 ? undefined : [...quoted.slice(0, start)].length + 1;
}
