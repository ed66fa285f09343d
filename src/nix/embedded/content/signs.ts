// What one line says about the language of its text. The lines are those of `statementsOf`.
import { standInPrefix } from "../text/stand-in.js";

/**
 * - `syntax`: written as only a shell would.
 * - `command`: runs a program that is known to be one.
 * - `likely`: has the options, variables or pipes of a command line.
 * - `words`: could be a command, or a line of many configuration files.
 * - `neutral`: says nothing, as an assignment or an interpolation.
 * - `foreign`: no one writes this in a shell script on purpose.
 * - `dialect`: belongs to fish, zsh, Nushell or a configuration language that borrows from the shell.
 */
export type Sign = "syntax" | "command" | "likely" | "words" | "neutral" | "foreign" | "dialect";

const anyOf = (...patterns: readonly RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

const dialect = anyOf(
  // fish and csh
  /^(?:end|endif|begin|and|or|not|switch|else if(?!.*\bthen\b))(?: |$)|; (?:and|or|end)\b/,
  /^set (?:-[a-zA-Z]*[glUqsw]|--[a-z]|[\w$§]|-[ex] [A-Za-z_]\w*(?: |$))|^(?!(?:for|function|if|elif|while|until|then|else|do|time) )[\w/§-]+ [^(;&|[]*(?<= )\([a-z§]/,
  /^(?:abbr|fish_\w+|status|string|setenv|function \S+ -\S+)(?: |$)|\$argv\b|\| source$/,
  // zsh
  /^(?:autoload|(?:un)?setopt|zstyle|zmodload|bindkey|comp(?:def|init)|zle|emulate|add-zsh-hook)\b/,
  /\$\{[(=~+^]|\$\+\w|\bfpath\+?=|\$options\[|^(?:source|\.) \S+\.(?:zsh|fish|nu)$|^eval .* (?:--)?(?:zsh|fish)\b/,
  // Nushell, and programs that have commands of their own, such as lf, tmux, sway and Vim
  /^[$%!&]\{\{|\$env[.:]|(?:^|[{;] )(?:def|let|local|var|const) \S+ [=[]/,
  /^(?:bind(?:-key|sym|code)|unbind(?:-key)?|set-(?:window-)?option|setw|exec_always|[nvix]?(?:nore)?map) /,
);

const foreign = anyOf(
  // Starts as no command does: markup, lists, sections, options, other languages' comments and variables.
  /^(?:[-*+=%,?^\]|]|<[^(\s"$§/]|\w*:\S*\$|@\w+ |``|\/[/*]|\d+\b(?![<>])|\[[^\s[]|\[\[\S|\$ |[:!][\w${]|\.[A-Za-z]\w*(?: |$)|;(?!;))/,
  // A chat command, a format in braces, and a rule of sudoers.
  /^\/[a-z]+(?: |$)|^\{[^\s{]|^(?!(?:export|readonly|local|declare|typeset|then|else|do) )[\w%§-]+ [A-Z]+ ?= ?\(/,
  // A key and its value.
  /^[^\s=(]+ (?:[:+?]?=|=>|->|\+(?= ))(?: |$)|^[^\s=]+:(?: |$)|^[\w$]+(?:,|:=)|^[\w{}]+==|^[A-Z]+\{|^[A-Z][a-z]\w*=|^\w+[-.][\w.-]*=/,
  /(?<!\b(?:then|else|do|while)|[|&;{(]|--(?:pre|suf)fix \w+) : (?!.*\)\))|\{\{|\{% |&(?:quot|apos|amp|lt|gt);/,
  // A call, and a block that no shell opens.
  /^[^=]*[\w\]]\((?! ?\))|^(?!function )[\w.:]+\(\)(?:[;.]|$)|^(?!function |coproc )[^()|&;]*[^\s(){;|&$] ?\{$/,
  /^(?:if|elif|while|for) [^;]*[^;\s)\]] (?:then|do)$|^(?:import|from|def|class|require|include) /,
  // A sentence, or a keyword in capitals.
  /^[A-Z]\w*(?:[ .!]|$)|[\w)]:$/,
  /^(?!.*\becho )(?:(?:[\w-]+,? ){3,}\w+[.!?]$|.*(?:[a-z], [a-z]| (?:the|you|your|this|that|are|will|should) ))/,
);

const syntax = anyOf(
  /; ?(?:then|fi|do|done|esac)(?:[ ;]|$)|^(?:then|do)$|^(?:fi|done|esac)(?:$| ?[;|<>&])|^for \w+ in .*;$|^case .* in$|^[\w:.-]+ ?\( ?\) ?[{(]/,
  /(?:^|[!&|] |^(?:if|elif|while|until) )\[\[? .* \]\]?(?:[ ;]|$)|\$\{\w+(?:[#%/]|:[-=+?]|\[[@*]\])|\$[@?]/,
  /^(?:export|readonly|local|declare)(?: -\w+)* [\w§]+\+?=|^set [-+][a-z]*[euxo]|^\w+\+?=\(/,
  /[<>]&[\d-]|>>? ?(?:\/dev\/|"?\$)|<<-? ?['"]?[A-Z]|<<<|<\(|\$\(\(/,
);
/** `$(NAME)` alone is as likely a variable of make. */
const substitution = /\$\((?![\w§]+\))/;
const joiner = / ?(?:&&|\|\|?|;) ?|\$\(/;

/** The shell's own commands, and programs that most scripts use. A line that starts with another is only `likely`. */
const programs = new Set(
  `. alias awk basename bash cat cd chgrp chmod chown cmp command cp curl cut dd diff dirname echo env eval exec exit
  export find git grep gzip head install jq kill ln ls make mkdir mkfifo mktemp mount mv nix patch pkill popd printf
  pushd read readlink rm rmdir rsync runHook sed sh shift shopt sleep sort source ssh substituteInPlace sudo systemctl
  tail tar tee test touch tr trap umask umount unset unzip wait wget wrapProgram xargs`.split(/\s+/),
);
/** These also start lines of configuration files, and sentences. */
const everydayWords = /^(?:command|exec|exit|find|install|make|patch|read|sort|source|test|wait)$/;
const standIn = new RegExp(`${standInPrefix}\\d+`, "g");
/** Longer lines say no more, and would make the patterns slow. */
const maxLength = 400;

export function signOf(statement: string): Sign {
  const line = statement.replace(standIn, "§").slice(0, maxLength);
  if (dialect.test(line)) return "dialect";
  if (foreign.test(line) && !/^echo [^(]*$/.test(line)) return "foreign";
  if (syntax.test(line)) return "syntax";
  // JavaScript and PHP open a function so, too.
  if (/^function [\w:.-]+ ?\( ?\) ?\{?$/.test(line)) return "neutral";
  const signs = line.split(joiner).flatMap((command) => (command ? commandSign(command) : []));
  const isJoined = /&&|\|/.test(line) || substitution.test(line);
  if (isJoined) {
    const runs = signs.includes("command") || signs.includes("likely");
    return runs && openingOf(line) !== "other" ? "syntax" : "likely";
  }
  if (signs.includes("command")) return "command";
  // nginx and its kin end every line so.
  return /^[^=;]*;$/.test(line) && !/ -|"|^source /.test(line) ? "foreign" : (signs[0] ?? "neutral");
}

/**
 * - `shell`: with a keyword, an assignment or a program.
 * - `word`: with a name that may be a program's, or a command of whatever reads the text.
 * - `other`: as no command does, or with the `exec` by which a window manager hands over to a shell.
 */
export function openingOf(statement: string): "shell" | "word" | "other" {
  const line = statement.replace(standIn, "§").slice(0, maxLength);
  const [first = ""] = line.split(joiner);
  if (/(?:^|[;,] ?)exec[ ,](?!\S*[<>])/.test(line)) return "other";
  if (/^(?:[\w§]+\+?=|[[({!."~]|\$[{(A-Z]|<\S|>&2 |§(?: ?$| ["'$/<>])|(?:if|for|while|until|case) )/.test(first))
    return "shell";
  if (commandSign(first) === "command" || /^[\w§/.-]+ --?[a-z]/i.test(first)) return "shell";
  return /^(?:[a-z][\w.-]*|§|\S*\/s?bin\/\S+)(?: |$)/.test(first) ? "word" : "other";
}

function commandSign(command: string): Sign {
  const bare = command.replace(
    /^(?:(?:if|then|elif|else|while|until|do|[!({]|\w+\+?=\S*|\$\w+(?= [a-z]))(?: |$))+/,
    "",
  );
  const [program = "", ...args] = bare.split(" ");
  if (/^(?:exit|return) \d+$/.test(bare)) return "neutral";
  if (args.length === 0 && /^[§(){}]*$/.test(program)) return "neutral";
  if (/\/s?bin\/|^\.\.?\/\S/.test(program)) return args.length > 0 ? "command" : "likely";
  const hasOptions = args.some((arg) => /^--?\w|^"?\$(?!\()|^>>?$/.test(arg));
  if (!programs.has(program)) return hasOptions || /^"?\$\{?\w/.test(program) ? "likely" : "words";
  if (program === "alias" && !bare.includes("=")) return "words";
  if (hasOptions || program === "echo") return "command";
  if (everydayWords.test(program)) return /\/s?bin\/|\.(?:ba)?sh$/.test(args[0] ?? "") ? "command" : "words";
  return args.length < 2 || /[/§"'=.]/.test(args.join("")) ? "command" : "likely";
}
