import { type ParameterPart, type ParsedWord, programIndex, type WordPart } from "../../../shell/outline.js";
import {
  type Choices,
  combinations,
  concatenations,
  fields,
  indirect,
  joined,
  listOf,
  narrowed,
  type TracedText,
  textOf,
  unknown,
  withHoles,
  withValues,
} from "../traced-text.js";
import { argumentsName } from "./memory.js";
import type { DryStep } from "./step.js";

const holdsOptions = /^(?:\$\{?\w*(?:opt|arg|flag)\w*\}?|"\$\{\w*(?:opt|arg|flag)\w*\[@\]\}")$/i;

/** The argument lists that a command may have, from its program on: without `sudo`, `env A=1` and the like. */
export function argumentLists(step: DryStep): TracedText[][] {
  const choices = step.command.words.map(({ text, parts }) =>
    expand(parts, step).map((arg): TracedText[] => {
      const [only, ...more] = holdsOptions.test(text) ? arg : [];
      return only && more.length === 0 ? [[{ ...only, isOptions: true }]] : fields(arg);
    }),
  );
  return combinations(choices).map((words) => {
    const args = words.flat();
    return args.slice(programIndex(args.map(withValues)));
  });
}

/** What the shell makes of a word. */
export function expand(parts: readonly WordPart[], step: DryStep): Choices {
  return concatenations(parts.map((part) => expandPart(part, step)));
}

/** The same for a word in an array or a `for`, where a value is split unless it is quoted. */
export function expandItem({ parts }: ParsedWord, step: DryStep): Choices {
  const splits = parts.some((part) => (part.kind === "parameter" ? !part.isQuoted : part.kind === "output"));
  return expand(parts, step).map((text) => (splits ? indirect(text, step.shell.memory.splitting) : text));
}

function expandPart(part: WordPart, step: DryStep): Choices {
  switch (part.kind) {
    case "text": {
      const text = part.text.split("").map((char, index) => {
        const written = step.shell.source[part.start + index];
        return written?.char === char ? written : { char, at: written?.at ?? 0 };
      });
      return [text];
    }
    case "parameter": {
      const choices = expandParameter(part, step);
      if (part.isQuoted) return part.name === "*" ? choices.map((text) => joined(fields(text))) : choices;
      return choices.map((text) => text.map((one) => (/\s/.test(one.char) ? { ...one, separates: true } : one)));
    }
    case "list":
      return combinations(part.items.map((item) => expandItem(item, step))).map(listOf);
    case "output":
      return step.shell
        .substitute(part.commands, step)
        .map((text) => text.slice(0, text.findLastIndex(({ char }) => char !== "\n") + 1));
    case "file":
      step.shell.substitute(part.commands, step);
      return [textOf(`/dev/fd/${part.start}`)];
    case "number":
      return [textOf("0")];
  }
}

function expandParameter({ name, subscript, start, end, operator, operand }: ParameterPart, step: DryStep): Choices {
  const own = variable(name, start, end, step).map((text) => itemOf(text, subscript));
  const other = expand(operand, step);
  if (/^(?::?\?|[,^])?$/.test(operator)) return own;
  if (/[-=]$/.test(operator)) return narrowed([...own, ...other]).map((text) => indirect(text));
  if (operator.endsWith("+")) return other;
  if (/^[%:]$/.test(operator) || (operator === "#" && operand.length > 0))
    return own.map((text) => indirect(text, "part"));
  if (operator !== "/") return [unknown];
  // `${name/old/new}` may well be there to make the value safe, so only the values in `new` are followed.
  return other.map((text) => {
    const replacement = text.slice(withHoles(text).indexOf("/", 1) + 1);
    return [...unknown, ...indirect(replacement.filter(({ value }) => value))];
  });
}

/** What a variable or an argument may hold, where the shell's code reads it from `start` to `end`. */
export function variable(name: string, start: number, end: number, step: DryStep): Choices {
  const { source, memory } = step.shell;
  if (/^(?:[1-9]\d*|[@*])$/.test(name)) return argument(name, step);
  return memory.get(name, step, source[start]?.at ?? 0, (source[end - 1]?.at ?? 0) + 1);
}

/** What any call of the function passes. The script's own arguments are unknown. */
function argument(name: string, step: DryStep): Choices {
  const { function: body, command, shell } = step;
  const shifts = body ? shell.shifts.filter(({ start }) => body.start < start && start < command.start) : [];
  // After a `shift` that may or may not run, there is no telling which argument is which.
  if (!body?.function || shifts.some(({ parent }) => parent !== body)) return [unknown];
  const shifted = shifts.reduce((sum, { words }) => sum + Number(words[1]?.text ?? 1), 0);
  const lists = shell.memory.get(argumentsName(body.function), step).map((call) => fields(call).slice(shifted + 1));
  return narrowed(lists.map((args) => (/\d/.test(name) ? (args[Number(name) - 1] ?? unknown) : listOf(args))));
}

/** One item of an array. With a subscript that is no number, there is no telling which. */
export function itemOf(array: TracedText, subscript: string | undefined): TracedText {
  if (subscript === undefined || /^[@*]$/.test(subscript)) return array;
  if (/^\d+$/.test(subscript)) return fields(array)[Number(subscript)] ?? unknown;
  return indirect(joined(fields(array)), "part");
}
