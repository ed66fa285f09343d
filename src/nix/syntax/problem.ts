import type { Span } from "./tree.js";

/** Bounds recursion, in the parser and in all that reads a tree. Each operator in a chain is one level. */
export const maxNesting = 500;

/** Why Nix would refuse a text, and where. The message never quotes a string, which may be a secret. */
export class SyntaxProblem extends Error implements Span {
  readonly start: number;
  readonly end: number;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.start = start;
    this.end = end;
  }
}

export function nestedTooDeeply({ start }: Span): SyntaxProblem {
  const message = `This is nested more than ${maxNesting} levels deep, which is past nixgate's limit.`;
  return new SyntaxProblem(`${message} Flatten it, or add the file to "exclude".`, { start, end: start + 1 });
}
