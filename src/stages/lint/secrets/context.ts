import { attributePath, calleeName, namesAround, usesOf } from "../../../nix/syntax/query.js";
import type { Binding, Node } from "../../../nix/syntax/tree.js";
import { isSampleFile } from "../../../workspace/samples.js";

const installer = /(?:^|[-_/])(?:installer|iso|live-?(?:cd|usb|iso|im(?:g|age)))(?:\/|[-_.][^/]*$)/;
const testCall = /^(?:runNixOSTest|nixosTest|runTest|makeTest|make\w*Test|runTests)$/;
const testAttribute = /^(?:vmVariant\w*|testScript|tests)$|[tT]est-?[vV][mM]|[vV][mM]-?[tT]est/;
const compares = /\b(?:grep|diff|cmp|test|assert\w*|expect\w*)\b|[!=]=|\[\[? /;

/** Whether a place belongs to a test, an example or an installer, whose logins are thrown away. */
export function isInSample(file: string, place: Node): boolean {
  if (installer.test(file) || isSampleFile(file)) return true;
  for (let node: Node | undefined = place; node; node = node.parent) {
    if (node.kind === "binding" && node.path.some((key) => testAttribute.test(key.name ?? ""))) return true;
    if (isTest(node) || (node.kind === "let" && isTest(node.body))) return true;
  }
  return false;
}

function isTest(node: Node): boolean {
  if (node.kind === "call") return testCall.test(calleeName(node));
  return (
    node.kind === "set" && node.members.some((own) => own.kind === "binding" && own.path[0]?.name === "testScript")
  );
}

/** Whether it is a setting of a service on a developer's machine, or only the default of one. */
export function isLocalDefault(file: string, place: Node): boolean {
  return (
    /(?:^|\/)(?:devenv|shell|devshell)\.nix$/.test(file) ||
    namesAround(place).some((name) => /^(?:mkOption|mkShell\w*|devShells?)$/.test(name))
  );
}

/** Clients insist on an API key even for a server on this machine, so people give them a plain word. */
export function isKeyForLocalServer(binding: Node, value: string): boolean {
  const isWords = /^[a-z]+\d{0,4}(?:-[a-z]+\d{0,4})*$/.test(value);
  if (binding.kind !== "binding" || binding.parent?.kind !== "set" || !isWords) return false;
  const isLocal = ({ value: other }: Binding): boolean =>
    other.kind === "string" &&
    other.parts.some(
      (part) => part.kind === "text" && /:\/\/(?:local(?:host)?|127\.0\.0\.1)(?:[:/]|$)/.test(part.value),
    );
  const isKey = /(?:api.?key|auth.?token)$/i.test(binding.path.at(-1)?.name ?? "");
  return isKey && binding.parent.members.some((member) => member.kind === "binding" && isLocal(member));
}

/** Whether it is the password of an account, which any value opens. */
export function isLogin(binding: Node): boolean {
  return binding.kind === "binding" && /^(?:users|extraUsers)$/.test(attributePath(binding).at(-3) ?? "");
}

/** Whether a `let` name is text that a test looks for: it is compared with something, and given to no attribute. */
export function isExpectedText(binding: Binding, source: string): boolean {
  if (attributePath(binding).some((name) => /^expect/.test(name ?? ""))) return true;
  if (binding.parent?.kind !== "let") return false;
  const uses = usesOf(binding);
  const isInText = ({ parent }: Node): boolean =>
    parent?.kind === "binary" ||
    (parent?.kind === "interpolation" && parent.parent?.kind === "string" && parent.parent.parts.length > 1);
  const isCompared = ({ start, end }: Node): boolean =>
    compares.test(
      source.slice(source.lastIndexOf("\n", start) + 1, end + (/^.*/.exec(source.slice(end))?.[0].length ?? 0)),
    );
  return uses.every(isInText) && uses.some(isCompared) && uses.every((use) => isInCheck(use));
}

/** A script that runs on a machine and compares a password with this text does hold a secret. */
function isInCheck(use: Node): boolean {
  return namesAround(use).some((name) =>
    /^(?:runCommand\w*|checks?|\w*[cC]heckPhase|tests?|testScript|expr)$/.test(name),
  );
}
