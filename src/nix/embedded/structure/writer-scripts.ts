import { calleeName, usesOf } from "../../syntax/query.js";
import type { Binding, Expression, Node, Select } from "../../syntax/tree.js";
import { fileOf } from "../files.js";
import type { Script } from "../script.js";
import { application, attribute, below, entriesOf, literals, resolve, type SetEntry } from "../sets.js";
import { type GivenArguments, parameterOf, substituted } from "../text/scope.js";
import type { FunctionUse } from "./callers.js";
import { stdenvVariables, writers } from "./table.js";
import { derivationVariables, environmentVariables } from "./variables.js";

/** The script that a call such as `writeShellScript "name" ''…''` is given, once a caller has `given` its arguments. */
export function writerScript(use: FunctionUse, given: GivenArguments = new Map()): Script | undefined {
  const { name = "", args, place } = use;
  const writer = writers.find((row) => row.arguments.includes(args.length) && row.names.includes(name));
  if (!writer) return undefined;
  const filled = (expression: Expression): Expression => substituted(expression, { given }).expression;
  const entriesIn = (set: Expression | undefined): SetEntry[] =>
    operandsOf(set, "//", filled)
      .flatMap((side) => entriesOf(side))
      .map(({ path, value }) => ({ path, value: value && filled(value) }));
  const settings = writer.attribute ? entriesIn(args.at(-1)) : [];
  const value = writer.attribute
    ? (attribute(settings, writer.attribute) ?? passedOn(operandsOf(args.at(-1), "//", filled), writer.attribute))
    : args.at(-1);
  if (!value) return undefined;

  const isHook = isSetupHook(place);
  const profile = isHook || isBuilder(place) ? { ...writer.profile, given: stdenvVariables } : writer.profile;
  const [argument, ...path] = writer.variables ?? [];
  const entries = argument === undefined ? [] : below(entriesIn(args[argument]), path);
  const variables = (profile.extent === "fragment" ? derivationVariables : environmentVariables)(profile, entries);
  const listed = (setting: string): string[] =>
    operandsOf(attribute(settings, setting), "++", filled).flatMap((list) => literals(list) ?? []);
  return {
    ...profile,
    ...variables,
    knowsItsVariables:
      variables.knowsItsVariables && profile === writer.profile && settings.every(({ path }) => path[0] !== undefined),
    value,
    place,
    options: literals(attribute(settings, "bashOptions")) ?? (isHook ? ["errexit"] : profile.options),
    flags: [
      ...listed("excludeShellChecks").map((code) => `--exclude=${code}`),
      ...listed("extraShellCheckFlags").flatMap((flag) => flag.trim().split(/\s+/)),
    ],
    isOptedOut: name === "writeShellApplication" && leavesOutShellCheck(attribute(settings, "checkPhase")),
    withArguments: (more) => writerScript(use, more),
  };
}

/** A `checkPhase` takes the place of the one that runs ShellCheck. One that only evaluation could tell may still run it. */
function leavesOutShellCheck(checkPhase: Expression | undefined): boolean {
  const phase = checkPhase && resolve(checkPhase);
  return phase?.kind === "string" && !/shellcheck/i.test(fileOf(phase).source.text.slice(phase.start, phase.end));
}

/** The sets that `//` merges, or the lists that `++` joins. */
function operandsOf(
  written: Expression | undefined,
  operator: "//" | "++",
  filled: (expression: Expression) => Expression,
): Expression[] {
  const operands: Expression[] = [];
  const pending = written ? [written] : [];
  // Definitions may refer to themselves.
  for (let left = 50, top = pending.pop(); top; left--, top = pending.pop()) {
    const next = resolve(filled(top));
    const { name, args: [set] = [] } = application(next);
    if (left > 0 && next.kind === "binary" && next.operator === operator) pending.push(next.right, next.left);
    else if (left > 0 && name === "removeAttrs" && set) pending.push(set);
    else operands.push(next);
  }
  return operands;
}

/** `args.text`, for a function that passes its whole `args` on to the writer. */
function passedOn(sets: readonly Expression[], name: string): Select | undefined {
  const from = sets.findLast((set) => set.kind === "variable" && parameterOf(set));
  if (!from) return undefined;
  const { start, end, parent } = from;
  const key = { kind: "key", name, expression: undefined, start, end } as const;
  return { kind: "select", from, path: [key], fallback: undefined, start, end, parent };
}

/** Whether the script is what a derivation runs, so that it has `$out` and the derivation's attributes. */
function isBuilder(call: Node): boolean {
  const holder = bindingOf(call);
  if (runsInBuild(holder)) return true;
  // Only a script that names `$out` is worth the search for its uses.
  if (holder?.parent?.kind !== "let" || !namesOut(call)) return false;
  return usesOf(holder).some((use) => runsInBuild(bindingOf(use)));
}

/** Whether a file or a written script becomes a setup hook, which stdenv sources under `set -e`. */
export function isSetupHook(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "binding") return /^setupHooks?$/.test(parent.path.at(-1)?.name ?? "");
  if (parent?.kind === "list") return isSetupHook(parent);
  if (parent?.kind !== "call") return false;
  // Another call fills in the hook's placeholders first.
  return calleeName(parent) === "makeSetupHook" || isSetupHook(parent);
}

function namesOut(call: Node): boolean {
  return /\$\{?out\b/.test(fileOf(call).source.text.slice(call.start, call.end));
}

/** The binding whose value is this script's path, alone or in a list. */
function bindingOf({ parent }: Node): Binding | undefined {
  if (!parent || parent.kind === "binding") return parent;
  const passesOn = parent.kind === "string" ? parent.parts.length === 1 : /^(?:list|interpolation)$/.test(parent.kind);
  return passesOn ? bindingOf(parent) : undefined;
}

function runsInBuild(binding: Binding | undefined): boolean {
  const name = binding?.path.at(-1)?.name;
  if (name !== "args") return name === "builder";
  return binding?.parent?.kind === "set" && attribute(entriesOf(binding.parent), "builder") !== undefined;
}
