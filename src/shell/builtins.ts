import { type ParsedWord, unquoted } from "./outline.js";

interface BuiltinArguments {
  /** By their letters, with the values of those that take one. */
  readonly options: ReadonlyMap<string, ParsedWord | undefined>;
  readonly operands: readonly ParsedWord[];
}

/**
 * Reads a builtin's arguments. `valued` has the letters of its options that take a value.
 * That is the rest of the word or else the next word, so `-r -a list`, `-ra list` and `-ralist` are the same.
 */
function builtinArguments(args: readonly ParsedWord[], valued = ""): BuiltinArguments {
  const options = new Map<string, ParsedWord | undefined>();
  const operands: ParsedWord[] = [];
  const left = [...args];
  for (let word = left.shift(); word; word = left.shift()) {
    const text = unquoted(word);
    if (text === "--") return { options, operands: [...operands, ...left] };
    if (!text.startsWith("-")) operands.push(word);
    const letters = [...(/^-([a-z]*)/i.exec(text)?.[1] ?? "")];
    for (const [index, letter] of letters.entries()) {
      options.set(letter, undefined);
      if (!valued.includes(letter)) continue;
      // `-d''` has no text after the letter, and so takes the next word too.
      options.set(letter, text.length > index + 2 ? restOf(word, index + 2) : left.shift());
      break;
    }
  }
  return { options, operands };
}

/** A word without its first `length` characters. */
function restOf(word: ParsedWord, length: number): ParsedWord {
  let left = length;
  const parts = word.parts.map((part) => {
    if (part.kind !== "text") return part;
    const dropped = Math.min(left, part.text.length);
    left -= dropped;
    return { ...part, text: part.text.slice(dropped), start: part.start + dropped };
  });
  return { text: unquoted(word).slice(length), start: word.start + length, parts };
}

/** The words that name the variables which a builtin such as `read` or `printf -v` fills. */
export function namesSetBy(program: string, args: readonly ParsedWord[]): ParsedWord[] {
  const optionValue = (letter: string, valued: string, words = args): ParsedWord[] => {
    const value = builtinArguments(words, valued).options.get(letter);
    return value ? [value] : [];
  };
  switch (program) {
    case "read":
      return [...optionValue("a", "adinNptu"), ...builtinArguments(args, "adinNptu").operands];
    case "mapfile":
    case "readarray":
      return [...builtinArguments(args, "dnOsuCc").operands];
    case "printf":
      // After the format, `-v` is only something to print.
      return args[0] && unquoted(args[0]).startsWith("-v") ? optionValue("v", "v", args.slice(0, 2)) : [];
    case "wait":
      return optionValue("p", "p");
    case "compgen":
      return optionValue("V", "VoAGWFCXPS");
    default:
      return [];
  }
}
