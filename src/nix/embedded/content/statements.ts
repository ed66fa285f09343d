import { ShellContext } from "../text/shell-context.js";

/**
 * A text's lines as a shell would see them: with continued lines joined, and without comments, here-documents, the
 * patterns of a `case` and what is quoted. Quotes that expand something keep a `$`. Nothing, if a quote stays open.
 */
export function statementsOf(text: string): string[] | undefined {
  let code = "";
  const context: ShellContext = new ShellContext((token, before) => {
    const now = context.expecting;
    if (token === "\n" && now !== "quoted") code += context.inWords ? " " : token;
    else if (before === "quoted") code += now !== "quoted" || token === "$" ? token : "";
    else if (before === "pattern") code += token === "esac" ? token : "";
    else if (before !== "comment" && before !== "here-document" && now !== "comment")
      code += token === "\\\n" ? " " : token;
  });
  context.read(`${text.replaceAll("\r\n", "\n")}\n`);
  if (context.expecting === "quoted") return undefined;
  return code.split("\n").flatMap((line) => line.replace(/\s+/g, " ").trim() || []);
}
