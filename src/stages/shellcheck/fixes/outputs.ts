import { outlineShell } from "../../../shell/commands.js";
import { covers, invocation, programName } from "../../../shell/outline.js";

/** These print one word, whatever they are given. */
const printsWord =
  /^(?:mktemp|pwd|whoami|nproc|uuidgen|tty|expr|logname)(?: |$)|^(?:hostname(?: -[sf])?|uname(?: -[smnr])?|id -n?[ug]n?(?: \S+)?)$|^date (?:-u )?["']?\+(?:%[YymdHMSsNFTjz]|[\w.:-])+["']?$|^git rev-parse(?: --(?:short|verify|abbrev-ref))* (?:HEAD|--show-toplevel|--git-dir)$/;
/** These print one path for each that they are given. */
const mapsPaths = /^(?:basename|dirname|realpath|readlink -[fem])(?= )/;

/** If a command prints a single item, the words that it makes the item from. */
export function printsOneItem(code: string): string[] | undefined {
  const { commands } = outlineShell(code);
  const words = commands.flatMap((command) => command.words);
  const outer = commands.filter(
    ({ words: [head] }) => !words.some((own) => own !== head && covers(own, head?.start ?? 0)),
  );
  const [command, ...more] = outer.filter(({ words: [head] }) => head?.text !== "cd");
  if (!command || more.length > 0) return undefined;
  const [program, ...args] = invocation(command);
  const texts = args.map(({ text }) => text);
  const line = [programName(program), ...texts].join(" ");
  if (printsWord.test(line)) return [];
  const operands = texts.filter((text) => !text.startsWith("-"));
  const isOne = operands.length === 1 || (operands.length === 2 && line.startsWith("basename"));
  return isOne && mapsPaths.test(line) ? operands.slice(0, 1) : undefined;
}
