import type { LanguageName } from "./languages/languages.js";

/** Where a program takes code. Options are listed with spaces between. */
export interface Program {
  /** Without a version, as in `python3.12`. */
  readonly names: string;
  readonly language: LanguageName;
  /** Options whose value is code. */
  readonly code?: string;
  /** Options that make the first operand code, as a shell's `-c` does. */
  readonly switches?: string;
  /** Options whose value is a file of code. */
  readonly file?: string;
  /** Other options that take a value. One that takes two is listed twice. */
  readonly valued?: string;
  /** Options after which the rest of the word is their value, even if it is empty, as sed's `-i.bak`. */
  readonly suffixed?: string;
  /** Options after which the arguments are not the program's own, as Python's `-m`. */
  readonly last?: string;
  /**
   * What the operands are, past the first `after` and unless an option gave the code:
   * - `script`: a file of code, and then its arguments. Without one, the code is on standard input.
   * - `first`: code, and then data.
   * - `joined`: code, with spaces between. Without any, the code is on standard input.
   * - `each`: a piece of code each. Without any, the code is on standard input.
   * - `data`: no code, which is on standard input.
   * - `none`: no code.
   */
  readonly operands: "script" | "first" | "joined" | "each" | "data" | "none";
  readonly after?: number;
  /** Operands that only choose a mode, as `eval` in `yq eval`. */
  readonly verbs?: string;
  /** The safe spelling, with NAME for the variable and PROGRAM for the program. */
  readonly advice: string;
  /** How a script in its language reads a variable. */
  readonly environment?: string;
}

const asArgument = (spelling: string): string => `Pass it as an argument instead, as in ${spelling}.`;
const quoteForShell = `Quote it for that shell instead, as in "… $(printf %q "$NAME")".`;
const asParameter = (spelling: string): string => `Pass it as a parameter instead, as in ${spelling}.`;

/** To cover another program, add a row here and in docs/nixsh.md. */
const programs: readonly Program[] = [
  {
    names: "sh bash dash ash ksh mksh zsh",
    language: "shell",
    switches: "-c",
    valued: "-o -O +o +O --rcfile --init-file",
    operands: "script",
    advice: asArgument(`PROGRAM -c '… "$1"' _ "$NAME"`),
    environment: '"$NAME"',
  },
  {
    names: "eval",
    language: "shell",
    operands: "joined",
    advice: `Let eval expand it instead, as in eval '… "$NAME"'.`,
  },
  {
    names: "trap",
    language: "shell",
    operands: "first",
    advice: `Let the trap expand it instead, as in trap '… "$NAME"' EXIT.`,
  },
  {
    names: "alias",
    language: "shell",
    operands: "each",
    advice: `Let the alias expand it instead, as in alias name='… "$NAME"'.`,
  },
  {
    names: "mapfile readarray",
    language: "shell",
    code: "-C",
    valued: "-c -d -n -O -s -u",
    operands: "none",
    advice: `Let the callback expand it instead, as in PROGRAM -C '… "$NAME"'.`,
  },
  {
    names: "source .",
    language: "shell",
    operands: "script",
    advice: `Let that code expand it instead: write '… "$NAME"' in single quotes.`,
  },
  {
    names: "ssh autossh",
    language: "shell",
    valued: "-B -b -c -D -E -e -F -I -i -J -L -l -m -O -o -P -p -Q -R -S -W -w",
    operands: "joined",
    after: 1,
    advice: quoteForShell,
  },
  {
    names: "su runuser",
    language: "shell",
    code: "-c --command --session-command",
    valued: "-s --shell -g --group -G --supp-group -w",
    last: "-u",
    operands: "data",
    advice: quoteForShell,
  },
  { names: "sg", language: "shell", operands: "first", after: 1, advice: quoteForShell },
  {
    names: "flock",
    language: "shell",
    code: "-c --command",
    valued: "-w --wait --timeout -E --conflict-exit-code",
    operands: "none",
    after: 1,
    advice: `Leave out -c instead, as in flock FILE COMMAND "$NAME".`,
  },
  { names: "script", language: "shell", code: "-c --command", operands: "none", after: 1, advice: quoteForShell },
  { names: "at batch", language: "shell", file: "-f", operands: "data", advice: quoteForShell },
  {
    names: "watch",
    language: "shell",
    valued: "-n --interval",
    last: "-x --exec",
    operands: "joined",
    advice: quoteForShell,
  },
  {
    names: "nix-shell",
    language: "shell",
    code: "--run --command",
    operands: "none",
    after: Infinity,
    advice: `Let that shell expand it instead, as in nix-shell --keep NAME --run '… "$NAME"'.`,
  },
  {
    names: "python pypy",
    language: "python",
    code: "-c",
    valued: "-W -X",
    last: "-c -m",
    operands: "script",
    advice: asArgument(`PROGRAM -c 'import sys; … sys.argv[1]' "$NAME"`),
    environment: 'os.environ["NAME"]',
  },
  {
    names: "node nodejs bun",
    language: "javascript",
    code: "-e --eval -p --print -pe",
    valued: "-r --require --import --input-type",
    operands: "script",
    advice: asArgument(`PROGRAM -e '… process.argv[1]' -- "$NAME"`),
    environment: "process.env.NAME",
  },
  {
    names: "perl",
    language: "perl",
    code: "-e -E",
    valued: "-I",
    suffixed: "-i -M -m -F -x",
    operands: "script",
    advice: `Read it from the environment instead, as in perl -e '… $ENV{NAME}'.`,
    environment: "$ENV{NAME}",
  },
  {
    names: "ruby",
    language: "ruby",
    code: "-e",
    valued: "-I -r -C -E",
    suffixed: "-i -F -x",
    operands: "script",
    advice: `Read it from the environment instead, as in ruby -e '… ENV["NAME"]'.`,
    environment: 'ENV["NAME"]',
  },
  {
    names: "awk gawk mawk nawk",
    language: "awk",
    code: "-e --source",
    file: "-f --file -E",
    valued: "-v --assign -F --field-separator -i --include -l -W",
    operands: "first",
    advice: `Pass it as a variable instead, as in awk -v value="$NAME" '… value', or as ENVIRON["NAME"] to keep backslashes.`,
    environment: 'ENVIRON["NAME"]',
  },
  {
    names: "sed gsed gnused",
    language: "sed",
    code: "-e --expression",
    file: "-f --file",
    valued: "-l --line-length",
    suffixed: "-i",
    operands: "first",
    advice: `sed takes no variables. Replace with bash instead, as in "\${text//OLD/"$NAME"}", or with awk and ENVIRON["NAME"].`,
  },
  {
    names: "jq gojq jaq",
    language: "jq",
    file: "-f --from-file",
    valued: "--arg --arg --argjson --argjson --slurpfile --slurpfile --rawfile --rawfile --indent -L",
    operands: "first",
    advice: `Pass it as a variable instead, as in jq --arg value "$NAME" '… $value'.`,
    environment: "env.NAME",
  },
  {
    names: "yq",
    language: "jq",
    code: "--expression",
    file: "--from-file",
    valued: "--arg --arg --argjson --argjson -o --output-format -p --input-format -I --indent",
    operands: "first",
    verbs: "e eval ea eval-all",
    advice: `Read it from the environment instead, as in yq '… strenv(NAME)', or env.NAME for the yq that wraps jq.`,
  },
  {
    names: "gh",
    language: "jq",
    code: "-q --jq",
    operands: "none",
    after: Infinity,
    advice: `Read it from the environment instead, as in gh --jq '… env.NAME'.`,
  },
  {
    names: "nix nix-instantiate nix-build",
    language: "nix",
    code: "-E --expr --apply",
    last: "-c --command",
    operands: "none",
    after: Infinity,
    advice: `Pass it with --argstr value "$NAME" instead, or read builtins.getEnv "NAME" with --impure.`,
  },
  {
    names: "psql",
    language: "sql",
    code: "-c --command",
    file: "-f --file",
    valued: "-d -h -p -U -v --set --variable -o -P -F -R -L",
    operands: "data",
    advice: asParameter(`psql -v value="$NAME" <<< "… :'value'"`),
  },
  {
    names: "mysql mariadb",
    language: "mysql",
    code: "-e --execute",
    valued: "-u -h -P -D -S",
    suffixed: "-p",
    operands: "data",
    advice: `Encode it instead, as in FROM_BASE64('$(printf %s "$NAME" | base64)').`,
  },
  {
    names: "sqlite duckdb",
    language: "sql",
    valued: "-cmd -init -separator -newline -nullvalue -vfs",
    operands: "each",
    after: 1,
    advice: `Double its quotes instead, as in '$(printf %s "$NAME" | sed "s/'/''/g")'.`,
  },
];

const byName = new Map(programs.flatMap((program) => program.names.split(" ").map((name) => [name, program])));

export function programNamed(path: string): Program | undefined {
  return byName.get(path.slice(path.lastIndexOf("/") + 1).replace(/(?<=[a-z])-?\d[\d.]*$/, ""));
}
