import { realpathSync } from "node:fs";
import { parseShebang } from "../system/text/shebang.js";
import { SourceText } from "../system/text/source-text.js";
import { environmentOf, findInterpreter, type Runnable } from "./runnable.js";
import { type Declaration, invalidScript, readHead } from "./script.js";

export const variableName = /^[A-Za-z_]\w*$/;

/**
 * A plain bash file that requires the names in its shebang, and `more`.
 * Bash reads the file itself, so `$0` is true.
 */
export function openSbash(path: string, more: readonly string[] = []): Runnable {
  const file = realpathSync(path);
  const head = readHead(file) ?? "";
  const source = new SourceText(head);
  const refuse = (offset: number, message: string): never => {
    throw invalidScript({ file, ...source.position(offset) }, message);
  };
  if (head.includes("\0")) refuse(0, "This script is not UTF-8 text. Save it as UTF-8.");
  if (head.startsWith("\uFEFF"))
    refuse(0, "This script starts with a byte-order mark, which bash cannot read. Save it without.");
  const [carriageReturn] = /^[^\n\r]*(?=\r)/.exec(head) ?? [];
  if (carriageReturn !== undefined) {
    refuse(carriageReturn.length, "This script has CRLF or CR line endings, which bash cannot read. Save it with LF.");
  }

  const declarations = new Map<string, Declaration>();
  for (const name of ["PATH", "SHELL"]) declarations.set(name, { name, required: false });
  for (const name of more) declarations.set(name, { name, required: true, place: { file, line: 1 } });
  const shebang = parseShebang(head);
  for (const { text: name, start, end } of shebang?.name === "sbash" ? shebang.args : []) {
    if (!variableName.test(name)) refuse(start, `sbash takes names of variables, and ${name} is not one.`);
    declarations.set(name, { name, required: true, place: { file, ...source.range(start, end) } });
  }
  return {
    declarations: [...declarations.values()],
    prepare: async (inputs, { searchPath }) => {
      const program = findInterpreter("bash", searchPath, file);
      return {
        program,
        args: ["--", path],
        environment: { SHELL: program, ...environmentOf(inputs) },
        files: new Map(),
      };
    },
  };
}
