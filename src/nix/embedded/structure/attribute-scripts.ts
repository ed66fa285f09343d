import { attributePath, bindingAround } from "../../syntax/query.js";
import type { AttributeSet, Expression, Member } from "../../syntax/tree.js";
import { dialectOf, type Script } from "../script.js";
import { application, attribute, below, entriesOf, literal, literals, memberEntries, type SetEntry } from "../sets.js";
import { type Attribute, anyBuilder, attributes, listsPhases, neverShell, phases, plainBuilder } from "./table.js";
import { derivationVariables, entriesAround, environmentVariables } from "./variables.js";

interface Pattern {
  readonly names: readonly string[];
  readonly row: Attribute;
}

function expandBraces(path: string): string[] {
  const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(path) ?? [];
  return choices?.split(",").flatMap((choice) => expandBraces(`${before}${choice}${after}`)) ?? [path];
}

const patternsByLastName = new Map<string | undefined, Pattern[]>();
for (const row of attributes) {
  for (const names of row.paths.flatMap(expandBraces).map((path) => path.split("."))) {
    patternsByLastName.set(names.at(-1), [...(patternsByLastName.get(names.at(-1)) ?? []), { names, row }]);
  }
}

/** The scripts among the attributes of one set. */
export function attributeScripts(set: AttributeSet): Script[] {
  if (declaresOption(set)) return [];
  const scripts: Script[] = [];
  const holder = bindingAround(set);
  const outer = holder ? attributePath(holder) : [];
  const ownPhases = phasesNamedIn(set);
  for (const member of set.members) {
    for (const { path, value } of memberEntries(member)) {
      if (!value || value.kind === "set" || value.kind === "list") continue;
      const whole = outer.concat(path);
      const matching = ({ names }: Pattern): boolean =>
        names.length <= whole.length &&
        names.every((name, index) => name === "*" || name === whole[whole.length - names.length + index]);
      if (
        path.length === 1 &&
        path[0] !== undefined &&
        ownPhases.includes(path[0]) &&
        !patternsByLastName.has(path[0])
      ) {
        scripts.push(scriptOf(phases, member, value, entriesOf(set)));
        continue;
      }
      const patterns = [path.at(-1), "*"].flatMap((last) => patternsByLastName.get(last)?.filter(matching) ?? []);
      if (patterns.length === 0) continue;
      const siblings = below(entriesOf(set), path.slice(0, -1));
      const applies = ({ names, row }: Pattern): boolean =>
        !whole.slice(0, -names.length).some((name) => neverShell.has(name ?? "") && name !== row.under) &&
        (!row.beside ||
          siblings.some(({ path }) => row.beside?.includes(path[0] ?? "")) ||
          row.givenTo?.test(builderOf(member).name ?? "") === true);
      const row = patterns.find(applies)?.row;
      if (row) scripts.push(scriptOf(row, member, value, siblings));
    }
  }
  return scripts;
}

/** The names in `preInstallPhases` and its kin, each of which is a shell function or an attribute. */
function phasesNamedIn({ members }: AttributeSet): string[] {
  return members.flatMap((member) => {
    if (member.kind !== "binding" || !listsPhases.test(member.path[0]?.name ?? "")) return [];
    return literals(member.value) ?? literal(member.value)?.split(/\s+/) ?? [];
  });
}

/** Its attributes, such as `description`, lie at the option's path and are not its value. */
function declaresOption({ parent }: AttributeSet): boolean {
  return parent?.kind === "call" && /^mk\w*Option$/.test(application(parent).name ?? "");
}

function scriptOf(row: Attribute, member: Member, value: Expression, siblings: readonly SetEntry[]): Script {
  const { profile, variables } = row;
  const script: Script = { ...profile, value, place: member, knowsItsVariables: profile.extent === "script" };
  if (variables === "derivation") {
    const own = derivationVariables(profile, siblings);
    const { name = "", direct } = builderOf(member);
    const knowsItsVariables = own.knowsItsVariables && direct && plainBuilder.test(name);
    return { ...script, ...own, knowsItsVariables, evidence: anyBuilder.test(name) ? undefined : "name" };
  }
  const chosen = row.interpreter?.map((name) => attribute(siblings, name)).findLast(Boolean);
  const dialect = chosen ? dialectOf([literal(chosen) ?? application(chosen).name ?? ""]) : profile.dialect;
  if (chosen && !dialect) return { ...script, dialect, isForeign: true };
  return { ...script, dialect, ...(variables && environmentVariables(profile, entriesAround(member, variables))) };
}

/** The function that the member's set is given to, and whether that set is all it is given. */
function builderOf(member: Member): { name: string | undefined; direct: boolean } {
  let direct = member.kind === "inherit" || member.path.length === 1;
  for (let node = member.parent?.parent; node && node.kind !== "binding"; node = node.parent) {
    const name = node.kind === "call" ? application(node).name : undefined;
    if (node.kind === "call" && name !== "optionalAttrs") return { name, direct };
    direct &&= node.kind === "lambda" || node.kind === "let" || node.kind === "with";
  }
  return { name: undefined, direct: false };
}
