// As much of GitHub's `${{ … }}` as the files alone decide.

export type Contexts = Readonly<Record<string, unknown>>;

/** Stands for what only a run can know. It stays an expression, so that every text it lands in is unknown too. */
export const unknown = "${{ ? }}";
export const expressions = /\$\{\{(?:'[^']*'|[^'])*?\}\}/g;

const token = /'(?:[^']|'')*'|[\w-]+(?:(?<=^\d+|\W\d+)\.\d+)?|&&|\|\||[=!<>]=|\S/g;
const constants: Contexts = { true: true, false: false, null: null };
const maxTokens = 1000;

export function isKnown(value: unknown): boolean {
  return typeof value !== "string" || !value.includes("${{");
}

export function isMapping(value: unknown): value is Contexts {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function mapping(value: unknown): Contexts {
  return isMapping(value) ? value : {};
}

export function asText(value: unknown): string {
  return typeof value === "object" && value !== null ? unknown : String(value ?? "");
}

/** A YAML value with its expressions filled in. One that is a whole expression keeps its type. */
export function fillIn(value: unknown, contexts: Contexts): unknown {
  if (Array.isArray(value)) return value.map((item) => fillIn(item, contexts));
  if (isMapping(value)) return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, fillIn(v, contexts)]));
  if (typeof value !== "string") return value;
  const result = (code: string): unknown => evaluate(code.slice(3, -2), contexts);
  if (value.match(expressions)?.[0] === value.trim()) return result(value.trim());
  return value.replace(expressions, (code) => asText(result(code)));
}

/** Whether an `if` is surely false. */
export function neverHolds(condition: unknown, contexts: Contexts): boolean {
  if (condition === undefined || condition === null) return false;
  const code = String(condition);
  return !(isKnown(code) ? evaluate(code, contexts) : fillIn(code, contexts));
}

/** A name that `contexts` lacks is unknown. Below that, it is null, unless its object has a function under `*`. */
function evaluate(code: string, contexts: Contexts): unknown {
  const tokens: string[] = code.match(token) ?? [];
  let isBroken = tokens.length > maxTokens;
  const accept = (text: string): boolean => tokens[0] === text && tokens.shift() !== undefined;
  const closed = <Value>(value: Value, closer: string): Value => {
    isBroken ||= !accept(closer);
    return value;
  };
  const either = (): unknown => {
    const left = both();
    if (!accept("||")) return left;
    const right = either();
    // Of two secrets, it is not known which one counts.
    return isKnown(left) ? left || right : unknown;
  };
  const both = (): unknown => {
    const left = comparison();
    if (!accept("&&")) return left;
    const right = both();
    return isKnown(left) ? left && right : right && unknown;
  };
  const comparison = (): unknown => {
    const left = operand();
    if (!/^[=!<>]=$|^[<>]$/.test(tokens[0] ?? "")) return left;
    const [operator, right] = [tokens.shift(), operand()];
    if (!isKnown(left) || !isKnown(right) || (operator !== "==" && operator !== "!=")) return unknown;
    return isEqual(left, right) === (operator === "==");
  };
  const operand = (): unknown => {
    if (accept("!")) {
      const value = operand();
      return isKnown(value) ? !value : unknown;
    }
    let value = accept("(") ? closed(either(), ")") : atom(tokens.shift() ?? "");
    for (;;) {
      if (accept(".")) value = member(value, tokens.shift());
      else if (accept("[")) value = member(value, closed(either(), "]"));
      else return value;
    }
  };
  const atom = (text: string): unknown => {
    if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
    if (/^-?\d/.test(text)) return Number(text);
    if (Object.hasOwn(constants, text)) return constants[text];
    if (!accept("(")) return member({ "*": () => unknown, ...contexts }, text);
    const args = tokens[0] === ")" ? [] : [either()];
    while (accept(",")) args.push(either());
    return closed(call(text.toLowerCase(), args, contexts), ")");
  };
  const value = isBroken ? unknown : either();
  return isBroken || tokens.length > 0 ? unknown : value;
}

function member(owner: unknown, key: unknown): unknown {
  if (!isKnown(owner) || !isKnown(key) || key === "*") return unknown;
  if (Array.isArray(owner)) return owner[Number(key)] ?? null;
  const { "*": otherwise, ...members } = mapping(owner);
  const found = Object.entries(members).find(([name]) => isEqual(name, asText(key)));
  return found ? found[1] : typeof otherwise === "function" ? otherwise(asText(key)) : null;
}

/** Texts are compared without case, and values of two types as numbers. */
function isEqual(a: unknown, b: unknown): boolean {
  return typeof a === "string" && typeof b === "string" ? a.toLowerCase() === b.toLowerCase() : Number(a) === Number(b);
}

function call(name: string, args: readonly unknown[], contexts: Contexts): unknown {
  if (name === "success" || name === "always") return true;
  if (name === "failure" || name === "cancelled") return contexts.isGreen ? false : unknown;
  if (!args.flat().every(isKnown)) return unknown;
  const [first, ...rest] = args;
  const [whole = "", part = ""] = args.map((arg) => asText(arg).toLowerCase());
  if (name === "contains")
    return Array.isArray(first) ? first.some((item) => isEqual(item, rest[0])) : whole.includes(part);
  if (name === "startswith") return whole.startsWith(part);
  if (name === "endswith") return whole.endsWith(part);
  if (name === "format") return asText(first).replace(/\{(\d+)\}/g, (_, at: string) => asText(rest[Number(at)]));
  try {
    return name === "fromjson" ? JSON.parse(asText(first)) : unknown;
  } catch {
    return unknown;
  }
}
