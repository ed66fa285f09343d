import type { Compound, Outline } from "../../shell/outline.js";
import { shellWord } from "../../shell/quote.js";
import type { Environment } from "../../system/processes/environment.js";

/** Puts `text` in place of a stretch of a script. */
export interface ShellEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Commands that print or export functions, and those that run code which might. */
const movesFunctions =
  /\b(?:declare|typeset|export|local)\s+(?:-\w+\s+)*-\w*f|\b(?:type|source|eval|env_parallel|allexport)\b|\b(?:set|declare|typeset)\s*(?:[|)>`]|$)|\bset\s+-\w*a|(?:^|[\s;&|(])\.\s/m;

/** Random, as one script may load another's functions, and as no value may name one of these variables. */
const prefix = `__nixsh_${Math.random().toString(36).slice(2, 8)}_`;

/**
 * The shell variables that stand in a script's text in place of values: `echo ${TITLE}` becomes `echo "${__nixsh_0?}"`.
 * The shell never parses what a variable holds.
 */
export class References {
  private readonly variables = new Map<string, string>();
  private readonly lines: string[] = [];
  private readonly used = new Map<Compound, Set<string>>();

  constructor(
    private readonly outline: Outline,
    private readonly environment: Environment,
  ) {}

  /** The name of a variable that holds `value`, for use at `offset`. `name` is where the environment may have it. */
  variable(value: string, offset: number, name = ""): string {
    const variable = this.variables.get(value) ?? `${prefix}${this.variables.size}`;
    if (!this.variables.has(value)) {
      // Taking it from the environment keeps a secret off the disk.
      const isExported = /^\w+$/.test(name) && this.environment[name] === value;
      this.lines.push(`${variable}=${isExported ? `"$${name}"` : shellWord(value)}\n`);
      this.variables.set(value, variable);
    }
    const body = this.outline.compounds.findLast(
      (compound) => compound.function && compound.start <= offset && offset < compound.end,
    );
    if (body) this.used.set(body, (this.used.get(body) ?? new Set()).add(value));
    return variable;
  }

  /** Shell code that sets them all. */
  get definitions(): string {
    return this.lines.join("");
  }

  /**
   * A function that `declare -f` or `export -f` takes to another shell must take its values along. A `case` around its
   * body sets them there, and unlike an assignment it leaves `$?` alone.
   */
  inFunctions(text: string): ShellEdit[] {
    if (!movesFunctions.test(text)) return [];
    return [...this.used].flatMap(([{ start, end }, values]) => {
      const settings = [...values].map((value) => `\${${this.variables.get(value)}=${oneLineWord(value)}}`);
      const opening = { start, end: start, text: `case ${settings.join("")} in (*) ` };
      return end === Infinity ? [] : [opening, { start: end, end, text: " ;; esac" }];
    });
  }
}

/**
 * It has no line feed, so that lines keep their numbers, and nothing that a backtick or a
 * here-document around it reads.
 */
function oneLineWord(value: string): string {
  return `$'${value.replace(/[^\w ./\u0080-\uffff-]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`)}'`;
}
