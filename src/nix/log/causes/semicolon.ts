import { parseNix } from "../../syntax/parse.js";
import type { NixError } from "../errors.js";
import type { Trail } from "../place/trail.js";
import type { Explained } from "./explained.js";

/** Each takes a parse of the file. */
const mostTried = 4;

/** Nix reads on past a line that lacks its semicolon, and points at the next. */
export async function missingSemicolon(
  { message, position }: NixError,
  { sources }: Trail,
): Promise<Explained | undefined> {
  const place = position && message.startsWith("syntax error, ") ? await sources.placeOf(position) : undefined;
  const source = place && sources.read(place.file);
  if (!place || !source) return undefined;
  let line = place.line - 1;
  while (line > 0 && /^\s*(?:#|$)/.test(source.line(line))) line--;
  const start = source.offset({ line, column: 1 });
  // Only the parser can tell which "#" starts a comment.
  const ends = [...source.line(line).matchAll(/(?<=[^\s;])(?=\s*(?:#|$))/g)].map(({ index }) => start + index);
  const end = ends.slice(0, mostTried).find((at) => {
    const { tree, problem } = parseNix(`${source.text.slice(0, at)};${source.text.slice(at)}`);
    return tree || (problem && source.position(problem.start - 1).line > place.line);
  });
  if (end === undefined) return undefined;
  return {
    rule: "evaluation",
    message: `${message}\nLine ${line} lacks its ";".`,
    file: place.file,
    ...source.position(end),
    // It reaches to where the parser stops, so that another stage's finding there counts as the same.
    endLine: place.line,
    endColumn: place.column,
    suggestion: [{ ...source.range(end, end), text: ";" }],
  };
}
