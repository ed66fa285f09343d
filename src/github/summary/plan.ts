import type { Block, Line, Phrase } from "../../output/plan/blocks.js";
import { layOut } from "../../output/plan/layout.js";
import type { Plan } from "../../report/plan.js";
import { code, fitting, folded, link, quoted, text } from "./markdown.js";

/** GitHub takes 65,536 characters in a comment or in a pull request's description. The rest is for what they add. */
const planBytes = 60_000;
const cutNote = "*This plan is cut to fit. The report has all of it.*";

/** The plan as Markdown. If it is too long, what is folded goes first, and then its end, which is the least risky. */
export function planMarkdown(plan: Plan): string {
  const blocks = joinLists(layOut(plan));
  const parts = blocks.map(markdownOf);
  const sizeOf = (part: string): number => Buffer.byteLength(part) + 2;
  let excess = parts.reduce((sum, part) => sum + sizeOf(part), 0) - planBytes;
  if (excess <= 0) return `${parts.filter(Boolean).join("\n\n")}\n`;

  excess += sizeOf(cutNote);
  const folds = [...blocks.keys()].filter((at) => blocks[at]?.kind === "fold");
  for (const at of folds.sort((a, b) => sizeOf(parts[b] ?? "") - sizeOf(parts[a] ?? ""))) {
    if (excess <= 0) break;
    excess -= sizeOf(parts[at] ?? "");
    parts[at] = "";
  }
  return `${[...fitting(parts.filter(Boolean), planBytes - sizeOf(cutNote)), cutNote].join("\n\n")}\n`;
}

/** Two lists in a row would be drawn as one with gaps. */
function joinLists(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (block.kind === "list" && last?.kind === "list")
      joined.splice(-1, 1, { kind: "list", lines: [...last.lines, ...block.lines] });
    else joined.push(block);
  }
  return joined;
}

function inline(line: Line): string {
  const piece = (part: Phrase): string => {
    if (typeof part === "string") return text(part, 2000);
    if ("code" in part) return code(part.code);
    return "warning" in part ? `<b>${text(part.warning)}</b>` : link(text(part.link), part.url);
  };
  return line.map(piece).join("");
}

function markdownOf(block: Block): string {
  switch (block.kind) {
    case "title":
      return `### ${inline(block.line)}`;
    case "heading":
      return `#### ${inline(block.line)}`;
    case "paragraph":
      return inline(block.line);
    case "list":
      return block.lines.map((line) => `- ${inline(line)}`).join("\n");
    case "diff":
      return quoted(block.files.flatMap(({ name, lines }) => [`@@ ${name} @@`, ...lines]).join("\n"), "diff");
    case "fold":
      return folded(inline(block.line), block.blocks.map(markdownOf).join("\n\n"));
  }
}
