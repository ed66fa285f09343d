import { applied, infixes, prefixLevels, refuseOutOfRange } from "./operators.js";
import { maxNesting, nestedTooDeeply, SyntaxProblem } from "./problem.js";
import { stringValue } from "./query.js";
import { NixScanner } from "./scanner.js";
import { readIndented, readPath, readQuoted } from "./strings.js";
import type { Expression, Interpolation, Key, Lambda, Member, Parameter, Span, Tree, Variable } from "./tree.js";

const operandStarts = new Set(["name", "number", "uri", "search-path", "path", '"', "''", "(", "[", "{", "rec", "let"]);
const stringReaders = { '"': readQuoted, "''": readIndented, path: readPath };
/** Filled in later. Nodes have the field from the start, so that they stay small and keep one shape. */
const parent = undefined;

/** Nix's grammar, by recursive descent. It throws a `SyntaxProblem`. */
export function readTree(text: string): Tree {
  const scanner = new NixScanner(text);
  const root = new Grammar(scanner).expression();
  if (!scanner.at("end")) throw scanner.unexpected("the end of the file");
  return { root, comments: scanner.comments };
}

class Grammar {
  private depth = 0;

  constructor(private readonly scanner: NixScanner) {}

  expression(): Expression {
    this.descend();
    const expression = this.startsLambda() ? this.lambda() : (this.keywordForm() ?? this.pipeline());
    this.depth--;
    return expression;
  }

  private descend(): void {
    if (++this.depth > maxNesting) throw nestedTooDeeply(this.scanner.token);
  }

  private startsLambda(): boolean {
    const { scanner } = this;
    if (!scanner.at("name") && !scanner.at("{")) return false;
    const second = scanner.after(scanner.token);
    if (scanner.at("name")) return second.type === ":" || second.type === "@";
    if (second.type === "}") return [":", "@"].includes(scanner.after(second).type);
    return second.type === "name" ? [",", "?", "}"].includes(scanner.after(second).type) : second.type === "...";
  }

  private lambda(): Lambda {
    const { scanner } = this;
    const { start } = scanner.token;
    let argument = scanner.at("name") ? this.parameter(false) : undefined;
    let pattern: Parameter[] | undefined;
    let ellipsis = false;
    if (!argument || scanner.accept("@")) {
      scanner.expect("{");
      pattern = [];
      while (!scanner.at("}")) {
        ellipsis = scanner.accept("...");
        if (!ellipsis) pattern.push(this.parameter(true));
        if (ellipsis || !scanner.accept(",")) break;
      }
      scanner.expect("}");
      if (!argument && scanner.accept("@")) argument = this.parameter(false);
    }
    scanner.expect(":");
    const body = this.expression();
    return { kind: "lambda", start, end: scanner.consumed, parent, argument, pattern, ellipsis, body };
  }

  private parameter(inPattern: boolean): Parameter {
    const { start, end, name } = this.variable(this.scanner.expect("name"));
    const fallback = inPattern && this.scanner.accept("?") ? this.expression() : undefined;
    return { kind: "parameter", start, end, parent, name, fallback };
  }

  private keywordForm(): Expression | undefined {
    const { scanner } = this;
    const { type, start } = scanner.token;
    if (type === "with" || type === "assert") {
      const subject = this.enclosed(type, ";");
      const body = this.expression();
      return { kind: type, start, end: scanner.consumed, parent, subject, body };
    }
    if (type === "let" && scanner.after(scanner.token).type !== "{") {
      const members = this.members("let", "in");
      const body = this.expression();
      return { kind: "let", start, end: scanner.consumed, parent, members, body };
    }
    if (type !== "if") return undefined;
    const condition = this.enclosed("if", "then");
    const whenTrue = this.expression();
    scanner.expect("else");
    const whenFalse = this.expression();
    return { kind: "if", start, end: scanner.consumed, parent, condition, whenTrue, whenFalse };
  }

  private enclosed(opening: string, closing: string): Expression {
    this.scanner.expect(opening);
    const expression = this.expression();
    this.scanner.expect(closing);
    return expression;
  }

  /** The two pipes do not mix, so `direction` holds a chain to the one it began with. */
  private pipeline(direction?: "<|"): Expression {
    const { scanner } = this;
    const { start } = scanner.token;
    let left = this.operation(0);
    if (scanner.accept("<|")) {
      this.descend();
      left = applied(left, [this.pipeline("<|")], { start, end: scanner.consumed });
      this.depth--;
      return left;
    }
    while (!direction && scanner.accept("|>")) {
      left = applied(this.operation(0), [left], { start, end: scanner.consumed });
    }
    return left;
  }

  private operation(loosest: number): Expression {
    const { scanner } = this;
    const { type, start } = scanner.token;
    let left: Expression;
    if (type === "!" || type === "-") {
      const operand = this.operand(prefixLevels[type]);
      left = { kind: "unary", start, end: scanner.consumed, parent, operator: type, operand };
    } else {
      left = this.selection();
      const args: Expression[] = [];
      while (operandStarts.has(scanner.token.type)) args.push(this.selection());
      if (args.length > 0) left = applied(left, args, { start, end: scanner.consumed });
    }
    for (;;) {
      const infix = infixes.get(scanner.token.type);
      if (!infix || infix.level < loosest) return left;
      const { operator, level, groups } = infix;
      if (operator === "?") {
        scanner.next();
        const path = this.attributePath();
        left = { kind: "has", start, end: scanner.consumed, parent, from: left, path };
        continue;
      }
      const right = this.operand(groups === "right" ? level : level + 1);
      left = { kind: "binary", start, end: scanner.consumed, parent, operator, left, right };
      if (groups === "never" && infixes.get(scanner.token.type)?.level === level) {
        throw scanner.unexpected("parentheses around one of two comparisons");
      }
    }
  }

  private operand(loosest: number): Expression {
    this.scanner.next();
    this.descend();
    const operand = this.operation(loosest);
    this.depth--;
    return operand;
  }

  private selection(): Expression {
    const { scanner } = this;
    const { start } = scanner.token;
    const from = this.simple();
    // nixpkgs has a function named `or`, so Nix lets `map or xs` through.
    if (scanner.at("or")) return applied(from, [this.variable(scanner.next())], { start, end: scanner.consumed });
    if (!scanner.accept(".")) return from;
    const path = this.attributePath();
    const fallback = scanner.accept("or") ? this.innerSelection() : undefined;
    return { kind: "select", start, end: scanner.consumed, parent, from, path, fallback };
  }

  private innerSelection(): Expression {
    this.descend();
    const selection = this.selection();
    this.depth--;
    return selection;
  }

  private simple(): Expression {
    const { scanner } = this;
    const { type, start, end } = scanner.token;
    switch (type) {
      case "name":
        return this.variable(scanner.next());
      case "number":
      case "uri":
      case "search-path": {
        const text = scanner.textOf(scanner.next());
        if (type === "number") refuseOutOfRange(text, { start, end });
        return { kind: type, start, end, parent, text };
      }
      case '"':
      case "''":
      case "path": {
        const string = stringReaders[type](scanner.text, start, this.interpolation);
        scanner.resume(string.end);
        return string;
      }
      case "(":
        return this.enclosed("(", ")");
      case "[": {
        const items: Expression[] = [];
        for (scanner.next(); operandStarts.has(scanner.token.type);) items.push(this.innerSelection());
        return { kind: "list", start, end: scanner.expect("]").end, parent, items: items.slice() };
      }
      case "{":
      case "rec":
      case "let": {
        if (type !== "{") scanner.next();
        const members = this.members("{", "}");
        const from: Expression = {
          kind: "set",
          start,
          end: scanner.consumed,
          parent,
          recursive: type !== "{",
          members,
        };
        if (type !== "let") return from;
        const body: Key = { kind: "key", start, end, parent, name: "body", expression: undefined };
        return { kind: "select", start, end: from.end, parent, from, path: [body], fallback: undefined };
      }
      default:
        throw scanner.unexpected("an expression");
    }
  }

  private variable(span: Span, name: string = this.scanner.textOf(span)): Variable {
    return { kind: "variable", start: span.start, end: span.end, parent, name, definition: undefined };
  }

  /** It stops on the closing brace, as what follows may be the text of a string. */
  private readonly interpolation = (start: number): Interpolation => {
    this.scanner.resume(start + 2);
    const expression = this.expression();
    this.scanner.require("}");
    return { kind: "interpolation", start, end: this.scanner.token.end, parent, expression };
  };

  private members(opening: string, closing: string): Member[] {
    const { scanner } = this;
    const members: Member[] = [];
    for (scanner.expect(opening); !scanner.accept(closing);) {
      const { start } = scanner.token;
      if (scanner.accept("inherit")) {
        const from = scanner.at("(") ? this.enclosed("(", ")") : undefined;
        const names: Variable[] = [];
        while (!scanner.accept(";")) names.push(this.inheritedName());
        members.push({ kind: "inherit", start, end: scanner.consumed, parent, from, names });
      } else {
        const path = this.attributePath(`a name or "${closing}"`);
        const value = this.enclosed("=", ";");
        members.push({ kind: "binding", start, end: scanner.consumed, parent, path, value });
      }
    }
    return members.slice();
  }

  private inheritedName(): Variable {
    const key = this.key('a name or ";"');
    if (key.name === undefined) throw new SyntaxProblem('"inherit" cannot take a computed name.', key);
    return this.variable(key, key.name);
  }

  private attributePath(expected = "a name"): Key[] {
    const path = [this.key(expected)];
    while (this.scanner.accept(".")) path.push(this.key("a name"));
    return path.slice();
  }

  private key(expected: string): Key {
    const { scanner } = this;
    const { type, start, end } = scanner.token;
    if (type === "name" || type === "or") {
      return { kind: "key", start, end, parent, name: scanner.textOf(scanner.next()), expression: undefined };
    }
    if (type !== '"' && type !== "${") throw scanner.unexpected(expected);
    const computed = type === '"' ? this.simple() : this.enclosed("${", "}");
    const name = stringValue(computed);
    const expression = name === undefined ? computed : undefined;
    return { kind: "key", start, end: scanner.consumed, parent, name, expression };
  }
}
