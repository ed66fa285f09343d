import type { Node } from "../../syntax/tree.js";
import type { Script } from "../script.js";
import { attribute, below, type Entry, entriesOf, literals } from "../sets.js";
import type { Use } from "./callers.js";
import { stdenvVariables, writers } from "./table.js";
import { derivationVariables, environmentVariables } from "./variables.js";

/** The script that a call such as `writeShellScript "name" ''…''` is given. */
export function writerScript({ name = "", args, place }: Use): Script | undefined {
  const writer = writers.find((row) => row.arguments.includes(args.length) && row.names.includes(name));
  if (!writer) return undefined;
  const settings = writer.attribute ? entriesOf(args.at(-1)) : [];
  const value = writer.attribute ? attribute(settings, writer.attribute) : args.at(-1);
  if (!value) return undefined;

  const profile = isBuilder(place) ? { ...writer.profile, given: stdenvVariables } : writer.profile;
  const [argument, ...path] = writer.variables ?? [];
  const entries = argument === undefined ? [] : below(entriesOf(args[argument]), path);
  const variables = (profile.extent === "fragment" ? derivationVariables : environmentVariables)(profile, entries);
  return {
    ...profile,
    ...variables,
    knowsItsVariables:
      variables.knowsItsVariables && profile === writer.profile && settings.every(({ path }) => path[0] !== undefined),
    value,
    place,
    options: literals(attribute(settings, "bashOptions")) ?? profile.options,
    flags: flagsOf(settings),
  };
}

/** Whether the script is what a derivation runs, so that it has `$out` and the derivation's attributes. */
function isBuilder(call: Node): boolean {
  const holder: Node | undefined = call.parent?.kind === "list" ? call.parent.parent : call.parent;
  const name = holder?.kind === "binding" ? holder.path.at(-1)?.name : undefined;
  if (name !== "args") return name === "builder" || name === "setupHook";
  return holder?.parent?.kind === "set" && attribute(entriesOf(holder.parent), "builder") !== undefined;
}

function flagsOf(settings: readonly Entry[]): string[] {
  const listed = (name: string): string[] => literals(attribute(settings, name)) ?? [];
  return [
    ...listed("excludeShellChecks").map((code) => `--exclude=${code}`),
    ...listed("extraShellCheckFlags").flatMap((flag) => flag.trim().split(/\s+/)),
  ];
}
