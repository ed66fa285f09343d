import { readTree } from "./grammar.js";
import { link } from "./link.js";
import { SyntaxProblem } from "./problem.js";
import type { Tree } from "./tree.js";

/** Nix accepts the text when there is no `problem`. An undefined variable is the one problem that leaves a tree. */
export interface Parsed {
  readonly tree?: Tree;
  readonly problem?: SyntaxProblem;
}

/** `given` names what is in scope besides Nix's built-ins. */
export function parseNix(text: string, given: readonly string[] = []): Parsed {
  try {
    const tree = readTree(text);
    const unbound = link(tree.root).find(({ name }) => !given.includes(name));
    if (!unbound) return { tree };
    const forShell = unbound.parent?.kind === "interpolation" && unbound.parent.parent;
    const escaped = forShell && forShell.kind === "string" && `${forShell.indented ? "''" : "\\"}\${${unbound.name}}`;
    const advice = escaped ? ` If it is meant for the shell, write ${escaped}.` : "";
    return { tree, problem: new SyntaxProblem(`Undefined variable "${unbound.name}".${advice}`, unbound) };
  } catch (error) {
    if (error instanceof SyntaxProblem) return { problem: error };
    throw error;
  }
}
