import { switches } from "../../src/settings/flags.js";
import { describeInput, inputNames } from "../../src/settings/inputs.js";
import { shellWord } from "../../src/shell/quote.js";

interface Flag {
  name: string;
  meaning: string;
  /** Absent for a switch. */
  value?: string;
  choices?: readonly string[];
  list?: true;
}

const firstSentence = (markdown: string) => markdown.replaceAll("`", "").replace(/\.(?: .*)?$/, "");
const flags: Flag[] = [
  ...Object.entries(switches).map(([name, meaning]) => ({ name, meaning: firstSentence(meaning) })),
  ...inputNames.flatMap((name) => {
    const { kind, meaning, actionOnly } = describeInput(name);
    return actionOnly ? [] : { ...kind, name, meaning: firstSentence(meaning) };
  }),
];
const takesPath = ({ value }: Flag) => ["FILE", "DIR", "SCRIPT", "PATTERN"].includes(value ?? "");
const origin = "# Made from the table of inputs by `npm run generate`.";

export function bashCompletions(): string {
  const cases = flags.flatMap((flag) => {
    if (!flag.value) return [];
    const words = flag.choices ? `words="${flag.choices.join(" ")}"` : "return";
    return `    --${flag.name}) ${words} ;;`;
  });
  return `${origin}
_nixgate() {
  local word=\${COMP_WORDS[COMP_CWORD]} flag=\${COMP_WORDS[COMP_CWORD - 1]} words="" match
  COMPREPLY=()
  # Bash makes three words of --flag=value.
  if [[ $word == = ]]; then word=""; fi
  if [[ $flag == = ]]; then flag=\${COMP_WORDS[COMP_CWORD - 2]}; fi
  case $flag in
${cases.join("\n")}
  esac
  if [[ $word == -* ]]; then words="${flags.map(({ name }) => `--${name}`).join(" ")}"; fi
  if ((COMP_CWORD == 1)) && [[ $word == in* ]]; then words=init; fi
  while read -r match; do COMPREPLY+=("$match"); done < <(compgen -W "$words" -- "$word")
}
# Where nothing matches, bash offers files.
complete -o default -F _nixgate nixgate
`;
}

export function zshCompletions(): string {
  const specs = flags.map((flag) => {
    const { name, meaning, value, choices, list } = flag;
    const path = value === "DIR" ? "_files -/" : "_files";
    const action = choices ? `(${choices.join(" ")})` : takesPath(flag) ? path : " ";
    const described = `[${meaning.replace(/[[\]:]/g, "\\$&")}]`;
    // Two colons make the value optional.
    const argument = `${choices?.includes("true") ? "::" : ":"}${value}:${action}`;
    return shellWord(`${list ? "*" : ""}--${name}${value ? `=${described}${argument}` : described}`);
  });
  const operands = `'*: : _alternative "commands:command:(init)" "files:file:_files"'`;
  return `#compdef nixgate\n${origin}\n${["_arguments -S", ...specs, operands].join(" \\\n  ")}\n`;
}

export function fishCompletions(): string {
  const lines = flags.map((flag) => {
    const { name, meaning, value, choices } = flag;
    const argument = choices ? ` -x -a '${choices.join(" ")}'` : takesPath(flag) ? " -r" : " -x";
    return `complete -c nixgate -l ${name}${value ? argument : ""} -d ${shellWord(meaning)}`;
  });
  const init = "complete -c nixgate -n __fish_is_first_arg -a init -d 'Write a nixgate.toml and a workflow'";
  return `${[origin, init, ...lines].join("\n")}\n`;
}
