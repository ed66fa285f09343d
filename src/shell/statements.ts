import { GateError } from "../system/errors.js";
import { outlineShell } from "./commands.js";
import { regionsAround, type ShellRegion } from "./outline.js";

/**
 * A text's lines as a shell would see them: with continued lines joined, and without comments, here-documents, the
 * patterns of a `case` and what is quoted. Quotes that expand something keep a `$`, so `echo "a $b"` gives `echo "$"`.
 * Nothing, if a quote stays open or the text is nested too deeply.
 */
export function statementsOf(source: string): string[] | undefined {
  const text = `${source.replaceAll("\r\n", "\n")}\n`;
  const regions = regionsOf(text);
  if (!regions) return undefined;
  const kinds = new Array<ShellRegion["kind"]>(text.length).fill("commands");
  for (const region of regions) {
    if (
      regionsAround(region)
        .slice(1)
        .some(({ kind }) => kind === "here-document")
    )
      continue;
    if (region.kind === "quoted" && region.end >= text.length) return undefined;
    kinds.fill(region.kind, region.start, region.end);
  }
  const code = text.replace(/\\?./gs, (token, at: number) => shown(token, kinds[at]));
  return code.split("\n").flatMap((line) => line.replace(/\s+/g, " ").trim() || []);
}

function regionsOf(text: string): ShellRegion[] | undefined {
  try {
    return outlineShell(text).regions;
  } catch (error) {
    if (error instanceof GateError) return undefined;
    throw error;
  }
}

/** What is left of one character, or of a backslash and the one after it. */
function shown(token: string, kind: ShellRegion["kind"] | undefined): string {
  if (kind === "quoted") return token === "$" ? token : "";
  if (kind === "commands") return token === "\\\n" ? " " : token;
  if (kind === "words") return token.endsWith("\n") ? " " : token;
  return token.endsWith("\n") ? "\n" : "";
}
