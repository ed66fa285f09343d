import type { NixPosition } from "../../nix/log/errors.js";
import { codeFile, folderName, inputName, standInName } from "./code.js";

const file = codeFile.replace(".", "\\.");
/** A position in the wrapper on a line of its own, with the source lines that follow it. */
const excerpt = new RegExp(`\\n+ *at .*/${file}:\\d+(?::\\d+)?:(?:\\n+ *\\d*\\|.*)*`, "g");
const mention = new RegExp(`,? at \\S*/${file}:\\d+(?::\\d+)?`, "g");
const omission = /\n+ *\(\d+ duplicate frames omitted\)\s*$/;

/** Whether a message or a step is about the wrapper itself, such as its lock. */
export function isAboutWrapper(text: string): boolean {
  return [inputName, `/nixgate-${folderName}-`, standInName].some((name) => text.includes(name));
}

/**
 * An error's text as Nix would print it with no wrapper. The frame that says which output Nix was checking gets that
 * output's position, from `positions`.
 */
export function withoutWrapper(text: string, positions: ReadonlyMap<string, NixPosition>): string {
  const blocks = text.split(/(?<!\n)(?=\n+ *(?:… |error: ))/).flatMap((block) => {
    const [heading, indentation, checked] = /^\n+( *)… while checking [^']*'(.*)'/.exec(block) ?? [];
    const isOurs = block.search(excerpt) >= 0 || isAboutWrapper(block);
    if (heading === undefined && /^\n+ *… /.test(block) && isOurs) return [];
    const cleaned = block.replace(excerpt, "").replace(mention, "");
    const position = checked === undefined || /\n *at /.test(cleaned) ? undefined : positions.get(checked);
    if (!position) return [cleaned];
    const place = `\n${indentation}  at ${position.path}:${position.line}:${position.column}:`;
    return [heading + place + cleaned.slice(heading?.length).replace(omission, "")];
  });
  return blocks.join("");
}
