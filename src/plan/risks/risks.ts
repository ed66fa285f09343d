import { type InputChange, isMachine, type OutputChange, type Plan, type Risk } from "../../report/plan.js";
import { riskKinds } from "../../settings/kinds.js";
import { listed } from "../../system/text/wording.js";
import type { MachineChange } from "../facts/differ.js";
import { isFleetOfItsTool } from "../sides/machines.js";
import { accessRisks } from "./access.js";
import { bootRisks } from "./boot.js";
import { dataRisks } from "./data/data.js";
import type { Draft } from "./draft.js";
import { exposureRisks } from "./exposure.js";
import { insecureRisks } from "./insecure.js";
import { lockoutRisks } from "./lockout.js";
import type { Placer } from "./place/placer.js";

type Rule = (change: MachineChange) => Draft[];
type Facts = Omit<Plan, "risks">;

/** A new machine has no data to lose, and nobody gets into a container by the way that they get into its host. */
function rulesFor({ before, after: { within } }: MachineChange): Rule[] {
  if (!before) return within ? [accessRisks, insecureRisks] : [accessRisks, exposureRisks, insecureRisks];
  if (within?.type === "home") return [dataRisks, accessRisks, insecureRisks];
  if (within) return [dataRisks, accessRisks, exposureRisks, insecureRisks];
  return [dataRisks, lockoutRisks, accessRisks, exposureRisks, bootRisks, insecureRisks];
}

/** The risks of a host, and then those that only a machine inside it has. */
export function draftsOf(changes: readonly MachineChange[]): Draft[] {
  const [own = [], ...inner] = changes.map((change) => rulesFor(change).flatMap((rule) => rule(change)));
  const told = new Set(own.map(({ message }) => message));
  const more = inner.flatMap((drafts, at) => {
    const { type, name = "" } = changes[at + 1]?.after.within ?? {};
    const where = type === "home" ? `for ${name}` : `in the ${type} ${name}`;
    const fresh = drafts.filter(({ message }) => !told.has(message));
    return fresh.map((draft) => ({ ...draft, message: `${where}, ${draft.message}`, words: [...draft.words, name] }));
  });
  return [...own, ...more];
}

/** The reasons for a person to look, each once, with all the outputs that have it. */
export async function findRisks(
  plan: Facts,
  machines: ReadonlyMap<string, readonly MachineChange[]>,
  placer: Placer,
  ofBuilds: readonly Risk[],
): Promise<Risk[]> {
  const drafts = new Map(plan.outputs.map(({ name }) => [name, draftsOf(machines.get(name) ?? [])]));
  const altered = plan.outputs.flatMap(({ name, change }) => (change === "changed" || change === "added" ? name : []));
  const places = await placer.placeEach(drafts);
  const risks: Risk[] = [
    ...[...drafts].flatMap(([name, own]) =>
      own.map(({ kind, message }, at): Risk => {
        const { input: _, ...place } = places.get(name)?.[at] ?? {};
        return { kind, message, outputs: [name], ...place };
      }),
    ),
    ...ofBuilds,
    ...plan.inputs.flatMap((input) =>
      sourceRisk(input).map(
        (message): Risk => ({ kind: "source", message, outputs: altered, ...placer.ofInput(input.name) }),
      ),
    ),
    ...unknownRisks(plan, machines),
  ];
  const alike = Map.groupBy(risks, ({ kind, message, file, line }) => JSON.stringify([kind, message, file, line]));
  const joined = [...alike.values()].flatMap(([first, ...others]) =>
    first ? { ...first, outputs: [...new Set([first, ...others].flatMap(({ outputs }) => outputs))] } : [],
  );
  return joined.sort((a, b) => riskKinds.indexOf(a.kind) - riskKinds.indexOf(b.kind));
}

function sourceRisk({ name, from, to, isRepointed }: InputChange): string[] {
  if (!from || !to) return [];
  if (isRepointed) return [`the code of ${name} comes from ${to.source}, and no longer from ${from.source}`];
  const isOlder = from.lastModified && to.lastModified && to.lastModified < from.lastModified;
  return isOlder ? [`${name} goes back in time, and loses the fixes that came since`] : [];
}

function unknownRisks({ outputs, uncompared = [] }: Facts, machines: ReadonlyMap<string, unknown>): Risk[] {
  const messagesOf = (output: OutputChange): string[] => {
    const { name, change, note, unknownFacts = [] } = output;
    if (change === "unknown") return [`what the change does is unknown${note ? ` (${note})` : ""}`];
    if (isMachine(output) && change === "changed" && !machines.has(name))
      return ["it shows no configuration, so its risks are unknown"];
    const byReason = change === "unchanged" ? [] : Map.groupBy(unknownFacts, ({ reason }) => reason);
    return [...byReason].map(
      ([reason, facts]) => `${listed(facts.map(({ about }) => about))} could not be compared (${reason})`,
    );
  };
  return [
    ...outputs.flatMap((output) =>
      messagesOf(output).map((message): Risk => ({ kind: "unknown", message, outputs: [output.name] })),
    ),
    ...uncompared.filter(isFleetOfItsTool).map(
      (name): Risk => ({
        kind: "unknown",
        message: "only its own tool can evaluate these machines",
        outputs: [name],
      }),
    ),
  ];
}
