import { type Nix, nixEnvironment } from "../../nix/nix.js";
import { nixVariables } from "../../nixsh/evaluation/nix-tools.js";
import type { StageFinding } from "../../report/report.js";
import { describeError } from "../../system/errors.js";
import { type Environment, stepEnvironment } from "../../system/processes/environment.js";
import { count } from "../../system/text/wording.js";
import type { StageContext, StageResult } from "../stage.js";
import { offerOf } from "./offer.js";
import { ScriptRun } from "./script-run.js";
import { type Selected, select } from "./selection.js";

const startingEnvironment = stepEnvironment();

/** Checks every script's inputs, then evaluates and builds them all, and only then runs them in order. */
export async function runScripts(context: StageContext): Promise<StageResult> {
  const { settings, tools, host, log } = context;
  if (settings.scripts.length === 0) return { notApplicable: "no scripts were given" };
  const { selected, unmatched } = await selectAll(context);
  // sbash needs no Nix, and a script that does says so itself.
  const environment = scriptEnvironment(await tools.nix().catch(() => undefined));
  const offer = offerOf(settings, { ...startingEnvironment, ...environment }, host.job !== undefined);
  const session = {
    nix: { environment: await nixVariables(environment, offer.secrets), log: log.write },
    secrets: offer.secrets,
    searchPath: environment.PATH ?? "",
    sharesSettings: host.job !== undefined,
  };

  const runs = selected.map((script) => new ScriptRun(script, context));
  const findings = (): StageFinding[] => [...unmatched, ...runs.flatMap((run) => run.findings)];
  try {
    for (const run of runs) await run.check(offer);
    if (findings().length === 0) for (const run of runs) await run.prepare(session);
    for (const run of runs) if (findings().length === 0) await run.run();
  } finally {
    for (const run of runs) run.remove();
  }
  const items = runs.map((run) => run.item);
  const ran = items.filter(({ seconds }) => seconds !== undefined).length;
  const note =
    ran === items.length && ran > 0
      ? `${count(ran, "script")} ran`
      : `${ran} of ${count(items.length + unmatched.length, "script")} ran`;
  return { note, items, findings: [...findings(), ...runs.flatMap((run) => run.warnings)] };
}

async function selectAll({
  settings,
  workspace,
}: StageContext): Promise<{ selected: Selected[]; unmatched: StageFinding[] }> {
  const selected: Selected[] = [];
  const unmatched: StageFinding[] = [];
  for (const line of settings.scripts) {
    try {
      selected.push(...(await select(line, workspace)));
    } catch (error) {
      unmatched.push({ rule: "no-script", level: "error", message: describeError(error) });
    }
  }
  return { selected, unmatched };
}

/** What a later `run:` step would see, Nix and its settings included. */
function scriptEnvironment(nix: Nix | undefined): Environment {
  return { ...stepEnvironment(), ...(nix && nixEnvironment(nix)) };
}
