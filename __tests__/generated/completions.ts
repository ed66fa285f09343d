import { switches } from "../../src/settings/flags.js";
import { describeInput, inputNames } from "../../src/settings/inputs.js";
import { subcommands } from "../../src/settings/subcommands.js";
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
const commands = Object.entries(subcommands).map(([name, { meaning, common, rare }]) => {
  const taken: readonly string[] = [...common, ...rare];
  return { name, meaning, flags: flags.filter((flag) => taken.includes(flag.name)) };
});
const commandNames = commands.map(({ name }) => name).join(" ");
const dashed = (some: readonly Flag[]) => some.map(({ name }) => `--${name}`).join(" ");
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
  if [[ $word == -* ]]; then
    case \${COMP_WORDS[1]} in
${commands.map(({ name, flags }) => `      ${name}) words="${dashed(flags)}" ;;`).join("\n")}
      *) words="${dashed(flags)}" ;;
    esac
  elif ((COMP_CWORD == 1)); then
    words="${commandNames}"
    while read -r match; do COMPREPLY+=("$match"); done < <(compgen -f -- "$word")
    compopt -o filenames
  fi
  while read -r match; do COMPREPLY+=("$match"); done < <(compgen -W "$words" -- "$word")
}
# Where nothing matches, bash offers files.
complete -o default -F _nixgate nixgate
`;
}

function zshArguments(some: readonly Flag[], operands: string): string {
  const specs = some.map((flag) => {
    const { name, meaning, value, choices, list } = flag;
    const path = value === "DIR" ? "_files -/" : "_files";
    const action = choices ? `(${choices.join(" ")})` : takesPath(flag) ? path : " ";
    const described = `[${meaning.replace(/[[\]:]/g, "\\$&")}]`;
    // Two colons make the value optional.
    const argument = `${choices?.includes("true") ? "::" : ":"}${value}:${action}`;
    return shellWord(`${list ? "*" : ""}--${name}${value ? `=${described}${argument}` : described}`);
  });
  return ["_arguments -S", ...specs, shellWord(operands)].join(" \\\n      ");
}

export function zshCompletions(): string {
  const cases = [
    ...commands.map(({ name, flags }) => [
      name,
      `shift words && (( CURRENT-- ))\n    ${zshArguments(flags, "*: :_nothing")}`,
    ]),
    ["*", zshArguments(flags, `*: : _alternative "commands:command:(${commandNames})" "files:file:_files"`)],
  ].map(([name, call]) => `  ${name})\n    ${call}\n    ;;\n`);
  return `#compdef nixgate\n${origin}\ncase \${\${(@)words[1,CURRENT-1]}[2]} in\n${cases.join("")}esac\n`;
}

export function fishCompletions(): string {
  const lines = flags.map((flag) => {
    const { name, meaning, value, choices } = flag;
    const argument = choices ? ` -x -a '${choices.join(" ")}'` : takesPath(flag) ? " -r" : " -x";
    const refusing = commands.flatMap((command) => (command.flags.includes(flag) ? [] : command.name));
    const condition = refusing.length > 0 ? ` -n 'not __fish_seen_subcommand_from ${refusing.join(" ")}'` : "";
    return `complete -c nixgate${condition} -l ${name}${value ? argument : ""} -d ${shellWord(meaning)}`;
  });
  const first = commands.map(
    ({ name, meaning }) => `complete -c nixgate -n __fish_is_first_arg -a ${name} -d ${shellWord(meaning)}`,
  );
  return `${[origin, ...first, ...lines].join("\n")}\n`;
}
