import { basename } from "node:path";
import { attributePath, boundValue, dottedName } from "../../../nix/syntax/query.js";
import type { Binding, Expression, Node } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import type { LintRule, Violation } from "../rule.js";

const advice = "A devShell is shared by everyone who works on the project: keep editors in your own configuration.";
const editor =
  /^(g?vim(-full|_configurable|HugeX|Plugins)?|neovim(-unwrapped|-qt)?|neovide|nixvim|lunarvim|wrapNeovim|emacs(\d+)?(-\w+)?|emacs(With)?Packages(For)?|vscod(e|ium)(-fhs|-with-extensions|-extensions)?|code-cursor|helix|kakoune|nano|micro|zed-editor|sublime\d?|jetbrains)$/;
/** Parts of an editor's package that are tools in their own right. */
const ordinaryTool = /^(xxd|jdk.*)$/;
const packageList = /^(packages|buildInputs|nativeBuildInputs)$/;
const editorVariable = /^(EDITOR|VISUAL|GIT_EDITOR|VIMINIT|MYVIMRC)$/;
const editorInHook = /\b(?:export +(EDITOR|VISUAL|GIT_EDITOR|VIMINIT|MYVIMRC)|alias +(n?vim?|emacs|code))=/g;

export const personalDevShell: LintRule = {
  name: "personal-devshell",
  level: "notice",
  check({ file, source, tree }) {
    const isDevenv = basename(file) === "devenv.nix";
    if (!tree || !(isDevenv || /mkShell|devShell/i.test(source.text))) return [];
    const found = new Map<number, Violation>();
    const add = ({ start, end }: Pick<Node, "start" | "end">, owner: Node, what: string): void => {
      found.set(start, { start, end, owner: owner.start, message: `${what}. ${advice}` });
    };
    walk(tree.root, (node) => {
      if (node.kind !== "binding" || !(isDevenv || isInDevShell(node))) return;
      const name = node.path.at(-1)?.name ?? "";
      if (editorVariable.test(name)) add(node, node, `This devShell sets ${name}`);
      if (packageList.test(name)) {
        for (const [use, which] of editorsIn(node.value, new Set()))
          add(use, node, `This devShell brings an editor, ${which}`);
      }
      if (name !== "shellHook" && name !== "enterShell") return;
      for (const match of source.text.slice(node.start, node.end).matchAll(editorInHook)) {
        const start = node.start + match.index;
        add({ start, end: start + match[0].length - 1 }, node, `This devShell sets ${match[1] ?? match[2]}`);
      }
    });
    return [...found.values()];
  },
};

/** Directly in the argument of `mkShell`, or in a set below `devShells`. */
function isInDevShell(binding: Binding): boolean {
  for (let node: Node | undefined = binding; node; node = node.parent) {
    if (node.kind === "call" && dottedName(node.callee).some((name) => name?.startsWith("mkShell"))) return true;
  }
  return attributePath(binding).some((key) => /^devShells?$/i.test(key ?? ""));
}

function editorsIn(packages: Expression, followed: Set<Expression>): (readonly [Expression, string])[] {
  const found: (readonly [Expression, string])[] = [];
  followed.add(packages);
  walk(packages, (node) => {
    // What a package is built from is not on the shell's PATH.
    if (node.kind === "string" || (node.kind === "set" && node.members.every(({ kind }) => kind === "binding")))
      return false;
    if (node.kind !== "variable" && node.kind !== "select") return true;
    const value = node.kind === "variable" ? boundValue(node) : undefined;
    const names = dottedName(node).map((name) => name ?? "");
    const which = names.find((name) => editor.test(name));
    if (value && !followed.has(value)) found.push(...editorsIn(value, followed));
    else if (!value && which && !ordinaryTool.test(names.at(-1) ?? "")) found.push([node, which]);
    return false;
  });
  return found;
}
