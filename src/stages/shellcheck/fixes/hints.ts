const stops = "\\b(?:exit|return|continue|die|usage|fail|abort|error|fatal)\\b";

/** What a script's other lines give away about its variables. */
export interface Hints {
  /** It tests whether they are empty, and goes on if they are. */
  readonly mayBeEmpty: ReadonlySet<string>;
  /** It loops over their words, or makes an array of them. */
  readonly lists: ReadonlySet<string>;
  /** It counts its arguments and goes on, or its usage line has an operand in brackets. */
  readonly hasOptionalArguments: boolean;
  readonly setsArguments: boolean;
  readonly shifts: boolean;
}

export function hintsIn(text: string): Hints {
  const goesOn = (offset: number, orElse: string): boolean => !new RegExp(orElse).test(statementAt(text, offset));
  const tested = [...text.matchAll(/-[nz] +"?\$\{?(\w+)|\$\{(\w+):?(?:-\}|\+)/g)].flatMap(({ 1: a, 2: b, index }) =>
    goesOn(index, `${stops}|\\b${a ?? b}=`) ? (a ?? b ?? []) : [],
  );
  const split = [...text.matchAll(/\bfor +\w+ +in +([^;\n]*)|\w=\(([^)]{0,500})/g)].flatMap(([, a, b]) =>
    [...(a ?? b ?? "").replace(/"[^"]*"|\$\([^)]*/g, "").matchAll(/(?<!\S)\$\{?(\w+)\}?(?!\S)/g)].map(
      ([, name = ""]) => name,
    ),
  );
  const counts = [...text.matchAll(/\$#/g)].some(({ index }) => goesOn(index, stops));
  return {
    mayBeEmpty: new Set(tested),
    lists: new Set(split),
    setsArguments: /\bset\s+(?:--|["$`])/.test(text),
    shifts: /\bshift\b/.test(text),
    hasOptionalArguments: counts || /\busage\b.{0,200}\[(?!-|opt)/i.test(text),
  };
}

/** The rest of the line, and of the first branch if the line opens one. */
function statementAt(text: string, offset: number): string {
  const rest = text.slice(offset, offset + 1000);
  const opensBranch = /^.*(?:\bthen|\{|\n\s*then)[ \t]*\n/.test(rest);
  return (opensBranch ? rest.split(/\n\s*(?:fi|else|elif|\})(?!\S)/, 1) : rest.split("\n", 1))[0] ?? "";
}
