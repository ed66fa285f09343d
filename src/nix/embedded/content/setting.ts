// What the names around a string say about it.
import { calleeName, stringValue } from "../../syntax/query.js";
import type { Node } from "../../syntax/tree.js";
import { fileOf } from "../files.js";

const proseName =
  /^(?:meta|examples?|defaultText|docs?|help|usage|warnings|assertions|news|notes?)$|(?:[dD]escription|[mM]essage|Example)$/;
const proseFunction =
  /^(?:throw|abort|assertMsg|literal[A-Z]\w*|mdDoc|mk(?:Enable|Removed|Renamed)Option\w*|match|split)$/;
const otherShell =
  /^(?:zsh\w*|zprofile|zlog(?:in|out)|fish|nu|nushell|xonsh|elvish|t?csh|ion|powershell|pwsh|execline)$/;
const ourShell = /^(?:bash\w*|posix)$/;
/** systemd reads a unit's command lines itself, and make its flags. An alias is only the start of a command. */
const otherReader = /^Exec[A-Z]|Flags$|[aA]lias(?:es)?$/;
const otherFile =
  /\.(?:py|lua|pl|rb|js|ts|vim|el|md|txt|service|desktop|rules|ya?ml|toml|json|ini|conf)$|(?:Docker|Make|[jJ]ust)file$/;
/** The next name is that of the file which gets the text. */
const writesFile = /^(?:text|content|toFile|writeText(?:Dir)?)$/;
const namesFormat = /\.[A-Za-z]\w*$|rc$/;
const namesShellFile = /(?:\b(?:ba|da)?sh|bash_\w+|env|profile|xinit|xsession|bspwm)(?:rc)?$/;
const runs = /(?:^|[-_.])(?:script|command|cmd|hook|phase|sh|bash)s?$/;
const runsAround = /^(?:pre|post)[A-Z]/;
/** These say where a value goes, and not what it is. */
const holdsValue = /^(?:text|default|data|value|source|content)$/;

/** Documentation or a message, which may quote any script. */
export function isProse(start: Node): boolean {
  let isArgument = true;
  for (let node = start; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.kind === "binding") {
      if (parent.path.some(({ name = "" }) => proseName.test(name))) return true;
      isArgument = false;
    } else if (parent.kind === "call" && isArgument) {
      const name = calleeName(parent);
      if (proseFunction.test(name)) return true;
    }
  }
  return false;
}

/** The names on the way out from a node: of attributes, of functions, and of the files that those write. */
function nameGroups(start: Node): string[][] {
  // Each group ends with an attribute's name, or where a string takes the value in.
  const groups: string[][] = [[]];
  const add = (name: string, endsGroup: boolean): void => {
    groups.at(-1)?.push(name);
    if (endsGroup) groups.push([]);
  };
  for (let node = start; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.kind === "call") {
      const label = parent.args[0] === node ? "" : (stringValue(parent.args[0]) ?? "");
      add(calleeName(parent), false);
      if (!/\s/.test(label)) add(label, false);
    } else if (parent.kind === "interpolation") groups.push([], []);
    const keys = parent.kind === "binding" ? parent.path.toReversed() : parent.kind === "parameter" ? [parent] : [];
    for (const { name = "" } of keys) add(name, !holdsValue.test(name));
  }
  return groups;
}

/**
 * - `other`: meant for another shell or program, though bash could read much of it.
 * - `script`: its name, or that of its set, says that it is run.
 */
export function settingOf(node: Node): "other" | "script" | undefined {
  const groups = nameGroups(node);
  const [own = [], outer = []] = groups;
  // In `ExecStart = mkScript "…"`, systemd gets the path of the script and not its text.
  const readers = own.slice(0, -1).some(saysRun) ? [] : [...own, ...outer];
  if (readers.some((name) => otherReader.test(name)) || own.some(isOtherFile)) return "other";
  if (namesOtherShell([...groups.flat(), ...fileOf(node).file.split("/").reverse()])) return "other";
  if (own.some((name) => saysRun(name) || runsAround.test(name))) return "script";
  return outer.some((name) => name.endsWith("s") && saysRun(name)) ? "script" : undefined;
}

/** There is no end to the formats of files, so one that is written must name a shell's, or none. */
function isOtherFile(name: string, index: number, names: readonly string[]): boolean {
  const isWritten = writesFile.test(names[index - 1] ?? "");
  return otherFile.test(name) || (isWritten && namesFormat.test(name) && !namesShellFile.test(name));
}

/** It is an option of another shell, as `programs.zsh.initContent` is. */
export function isForOtherShell(node: Node): boolean {
  return namesOtherShell(nameGroups(node).flat());
}

/** The first name that has a shell in it decides. */
function namesOtherShell(names: readonly string[]): boolean {
  const shell = names
    .flatMap((name) => name.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/))
    .map((word) => word.toLowerCase())
    .find((word) => otherShell.test(word) || ourShell.test(word));
  return shell !== undefined && otherShell.test(shell);
}

function saysRun(name: string): boolean {
  return runs.test(name.replace(/Bin$/, "").replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
}
