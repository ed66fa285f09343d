import type { Evaluations } from "../evaluator/evaluation.js";
import { attributePath } from "../nix/flake.js";
import type { EvaluatedHost } from "../report/report.js";
import type { Planned } from "./planned.js";

/** The hosts whose derivations were evaluated, sorted by attribute. A machine that the flake has twice is there once. */
export function listHosts(records: Evaluations, planned: Planned | undefined): EvaluatedHost[] {
  const outputs = planned?.plan.outputs ?? [];
  const changes = new Map(outputs.map(({ name, change }) => [name, change]));
  const aliases = new Set(outputs.flatMap((output) => output.aliases ?? []));
  const hosts = [...records.values()].flatMap(({ path, product }) => {
    const attribute = attributePath(path);
    if (!product || aliases.has(attribute) || path[0] === "deploy") return [];
    const change = changes.get(attribute);
    return { name: path.at(-1) ?? "", attribute, system: product.system, outPath: product.path, change };
  });
  const isOwnKind = ({ attribute }: EvaluatedHost): number => Number(/^\w+Configurations\./.test(attribute));
  // Of those that are the same, the last one stays.
  const once = new Map(
    hosts.sort((a, b) => isOwnKind(a) - isOwnKind(b)).map((host) => [`${host.outPath} ${host.name}`, host]),
  );
  return [...once.values()].sort((a, b) => (a.attribute < b.attribute ? -1 : 1));
}
