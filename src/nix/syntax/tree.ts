/** Offsets in the source's JavaScript string. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Placed extends Span {
  /** Absent for the root. Parentheses leave no node. */
  parent?: Node;
}

export interface Variable extends Placed {
  readonly kind: "variable";
  readonly name: string;
  /** What binds the name. Absent for a built-in, and for a name that only a `with` can supply. */
  definition?: Definition;
}

/** A number, a URI or a `<search/path>`, as written. */
export interface NixLiteral extends Placed {
  readonly kind: "number" | "uri" | "search-path";
  readonly text: string;
}

/** A stretch of a string's value. It is as long as its source, unless it is one escape. */
export interface TextRun extends Span {
  readonly text: string;
}

/** What lies between interpolations, with indentation removed and escapes resolved. Never empty. */
export interface StringText {
  readonly kind: "text";
  readonly value: string;
  readonly runs: readonly TextRun[];
}

/** From `${` to `}`. */
export interface Interpolation extends Placed {
  readonly kind: "interpolation";
  readonly expression: Expression;
}

export type Part = StringText | Interpolation;

export interface NixString extends Placed {
  readonly kind: "string";
  readonly indented: boolean;
  readonly parts: readonly Part[];
}

export interface Path extends Placed {
  readonly kind: "path";
  readonly parts: readonly Part[];
}

/** One step of an attribute path. */
export interface Key extends Placed {
  readonly kind: "key";
  /** Absent when it is computed, from `expression`. */
  readonly name: string | undefined;
  readonly expression: Expression | undefined;
}

export interface Binding extends Placed {
  readonly kind: "binding";
  readonly path: readonly Key[];
  readonly value: Expression;
}

export interface Inherit extends Placed {
  readonly kind: "inherit";
  readonly from: Expression | undefined;
  /** Without `from`, each is a use of that name in the scope outside. */
  readonly names: readonly Variable[];
}

export type Member = Binding | Inherit;

export interface AttributeSet extends Placed {
  readonly kind: "set";
  recursive: boolean;
  readonly members: readonly Member[];
}

export interface Let extends Placed {
  readonly kind: "let";
  readonly members: readonly Member[];
  readonly body: Expression;
}

/** `x` in `x: …` and `{ … }@x: …`, or one name of a set pattern. The span covers the name alone. */
export interface Parameter extends Placed {
  readonly kind: "parameter";
  readonly name: string;
  readonly fallback: Expression | undefined;
}

export interface Lambda extends Placed {
  readonly kind: "lambda";
  readonly argument: Parameter | undefined;
  readonly pattern: readonly Parameter[] | undefined;
  readonly ellipsis: boolean;
  readonly body: Expression;
}

/** `f a b`, `(f a) b`, `b |> f a` and `f a <| b` are all one call with two arguments. */
export interface Call extends Placed {
  readonly kind: "call";
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

export interface Select extends Placed {
  readonly kind: "select";
  readonly from: Expression;
  readonly path: readonly Key[];
  readonly fallback: Expression | undefined;
}

export interface HasAttribute extends Placed {
  readonly kind: "has";
  readonly from: Expression;
  readonly path: readonly Key[];
}

export interface List extends Placed {
  readonly kind: "list";
  readonly items: readonly Expression[];
}

export interface If extends Placed {
  readonly kind: "if";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `with subject; body` or `assert subject; body`. */
export interface Prefixed extends Placed {
  readonly kind: "with" | "assert";
  readonly subject: Expression;
  readonly body: Expression;
}

export interface Unary extends Placed {
  readonly kind: "unary";
  readonly operator: "!" | "-";
  readonly operand: Expression;
}

export type Operator = "->" | "||" | "&&" | "==" | "!=" | "<" | ">" | "<=" | ">=" | "//" | "+" | "-" | "*" | "/" | "++";

export interface Binary extends Placed {
  readonly kind: "binary";
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression =
  | Variable
  | NixLiteral
  | NixString
  | Path
  | AttributeSet
  | Let
  | Lambda
  | Call
  | Select
  | HasAttribute
  | List
  | If
  | Prefixed
  | Unary
  | Binary;

export type Node = Expression | Interpolation | Key | Member | Parameter;

/** For `a.b = 1; a.c = 2;` it is the first of the bindings. */
export type Definition = Member | Parameter;

export interface Comment extends Span {
  /** Without its markers, and trimmed. */
  readonly text: string;
}

export interface Tree {
  readonly root: Expression;
  /** In source order. */
  readonly comments: readonly Comment[];
}
