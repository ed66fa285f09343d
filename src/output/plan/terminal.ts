import type { Plan } from "../../report/plan.js";
import { isVerbose } from "../../system/debug.js";
import { inert, type Painter } from "../style.js";
import type { Block, Line, Phrase } from "./blocks.js";
import { layOut } from "./layout.js";

/** The plan for a terminal or a job's log. What the Markdown folds is left to `--verbose`. */
export function renderPlan(plan: Plan, paint: Painter): string {
  const plain = (text: string): string => inert(text).replaceAll("\n", "␊");
  const piece = (part: Phrase): string => {
    if (typeof part === "string") return plain(part);
    if ("code" in part) return paint("cyan", plain(part.code));
    return "warning" in part ? paint("yellow", plain(part.warning)) : plain(part.url);
  };
  const text = (line: Line): string => line.map(piece).join("");
  const bold = (line: Line): string => line.map((part) => paint("bold", piece(part))).join("");
  const diffLine = (line: string): string =>
    paint(line.startsWith("+") ? "green" : line.startsWith("-") ? "red" : "dim", plain(line));

  const linesOf = (block: Block): string[] => {
    switch (block.kind) {
      case "title":
        return [bold(block.line)];
      case "heading":
        return ["", bold(block.line)];
      case "paragraph":
        return ["", text(block.line)];
      case "list":
        return block.lines.map((line) => `  ${text(line)}`);
      case "diff":
        return block.files.flatMap(({ name, lines }) => [
          `  ${plain(name)}`,
          ...lines.map((line) => `    ${diffLine(line)}`),
        ]);
      case "fold":
        return isVerbose()
          ? block.blocks.flatMap(linesOf)
          : [`  ${paint("dim", `(${text(block.line)}: see the report, or use --verbose)`)}`];
    }
  };
  return `${layOut(plan).flatMap(linesOf).join("\n")}\n`;
}
