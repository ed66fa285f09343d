import { namesSetBy } from "../../../shell/builtins.js";
import { assignment, invocation, type ShellCommand, unquoted } from "../../../shell/outline.js";
import type { Structure } from "./structure.js";

/** One place that sets a variable. */
export interface VariableAssignment {
  /**
   * - `value`: `text` is a word that it gets whole. `append` builds it from pieces.
   * - `items`: `text` is a list of words, of which it gets one.
   * - `field`: it gets a word of some input. `rest` is all that is left of a line.
   */
  readonly kind: "value" | "append" | "items" | "field" | "rest";
  readonly text: string;
  readonly start: number;
  /** It holds for one command alone, or only declares the name. */
  readonly passing?: boolean;
  /** Code from `start` up to this offset runs only after it. Absent where it depends on `&&` or `||`. */
  readonly reach?: number;
}

const declares = /^(?:local|declare|typeset|export|readonly)$/;

/** Every assignment of a script, by its variable. */
export function assignmentsIn({ outline, text }: Structure): Map<string, VariableAssignment[]> {
  const found = new Map<string, VariableAssignment[]>();
  const add = (name: string, own: VariableAssignment): void => {
    if (!found.get(name)?.push(own)) found.set(name, [own]);
  };
  for (const command of outline.commands)
    for (const [name, own] of setBy(command)) add(name, { ...own, reach: command.reach?.end });
  for (const { part, command } of outline.parameters) {
    const { name, operator, start, end } = part;
    if (!operator.endsWith("=")) continue;
    add(name, { kind: "value", text: text.slice(start, end).replace("=", "-"), start, reach: command.reach?.end });
  }
  for (const { text: expression, start } of outline.arithmetic) {
    for (const [, name = ""] of expression.matchAll(/(\w+)\s*(?:[-+*/]?=(?!=)|\+\+|--)/g))
      add(name, { kind: "value", text: "0", start });
  }
  return found;
}

function setBy(command: ShellCommand): [string, VariableAssignment][] {
  const { words } = command;
  const start = words[0]?.start ?? 0;
  const [called, ...args] = invocation(command);
  const program = called?.text ?? "";
  const isDeclaration = declares.test(program);
  const written = words.filter((word) => isDeclaration || !called || word.start < called.start);
  const own = written.flatMap(({ text }): [string, VariableAssignment][] => {
    const [head, name = ""] = assignment.exec(text) ?? [];
    if (!head) return [];
    const value = text.slice(head.length);
    const passing = !!called && !isDeclaration;
    if (value.startsWith("(")) return [[name, { kind: "items", text: value.slice(1, -1), start, passing }]];
    return [[name, { kind: head.endsWith("+=") ? "append" : "value", text: value, start, passing }]];
  });
  const operands = args.map(unquoted);
  const each = (
    names: readonly string[],
    kind: VariableAssignment["kind"],
    text = "",
  ): [string, VariableAssignment][] =>
    names.filter((name) => /^\w+$/.test(name)).map((name) => [name, { kind, text, start }]);
  if (isDeclaration && program !== "export" && operands.some((arg) => /^-\w*n/.test(arg))) {
    // A reference may lead to any variable, and so to a list.
    const references = args.map(({ text }) => text.replace(/=.*/s, ""));
    return each(references, "value", "$@");
  }
  const filled = namesSetBy(program, args).map(unquoted);
  switch (program) {
    case "for":
    case "select": {
      const items = args.slice(2).map(({ text }) => text);
      return each(operands.slice(0, 1), "items", items.join(" ") || '"$@"');
    }
    case "read": {
      const names = [...filled];
      if (names.length === 0) names.push("REPLY");
      const plain = own.length === 0 ? names.slice(0, -1) : [];
      return [...own, ...each(plain, "field"), ...each(names.slice(plain.length), "rest")];
    }
    case "mapfile":
    case "readarray":
      return each(filled, "rest");
    case "getopts":
      return each(operands.slice(1, 2), "field");
    case "printf":
      return [...own, ...each(filled, "append")];
    case "unset":
      return each(operands, "value");
    default: {
      // A name with no value is empty until something sets it, and hides the one outside.
      const bare = /^(?:local|declare|typeset)$/.test(program) ? each(operands, "items") : [];
      return [
        ...own,
        ...bare.map(([name, declared]): [string, VariableAssignment] => [name, { ...declared, passing: true }]),
      ];
    }
  }
}
