import type { OfferedValues } from "../../nixsh/inputs.js";
import { Secrets } from "../../nixsh/secrets.js";
import type { Settings } from "../../settings/settings.js";
import type { Environment } from "../../system/processes/environment.js";

const neverOnOffer = /^(?:INPUT_|ACTIONS_RUNTIME_TOKEN$|ACTIONS_ID_TOKEN_REQUEST_)/;

/** The step's environment, then `secrets`, then `vars`. */
export function offerOf(
  { secrets, vars, githubToken = "" }: Settings,
  environment: Environment,
  inWorkflow: boolean,
): OfferedValues {
  const layer = (source: string, entries: Iterable<[string, string]>): OfferedValues["layers"][number] => ({
    source,
    values: new Map([...entries].filter(([name]) => !neverOnOffer.test(name))),
  });
  // A secret that is only named has its value in the environment, and is still reported as a secret.
  const own = Object.entries(environment).filter(([name, value]) => secrets.get(name) !== value);
  return {
    layers: [layer("env", own), layer("secrets", secrets), layer("vars", vars), layer("default", [["TERM", "dumb"]])],
    secrets: new Secrets(new Map([...secrets, ["github-token", githubToken]])),
    advice: (name) => (inWorkflow ? workflowAdvice(name, secrets.has(name)) : commandAdvice(name, secrets.has(name))),
  };
}

function workflowAdvice(name: string, isSecret: boolean): string {
  if (neverOnOffer.test(name)) return "The action's inputs and the runner's tokens are never given to scripts.";
  const assignment = `${name}: \${{ secrets.${name} }}`;
  if (isSecret)
    return `It is listed in "secrets", so the step's "env" needs ${assignment}. A pull request from a fork gets no secrets.`;
  return `Pass it in "vars" as ${name}=value, or in the step's "env". For a secret, put ${assignment} in "env" and list ${name} in "secrets".`;
}

function commandAdvice(name: string, isSecret: boolean): string {
  if (neverOnOffer.test(name))
    return "Names of the action's inputs and the runner's tokens are never given to scripts.";
  if (isSecret) return "It is listed in --secrets, so its value must be in the environment.";
  return `Pass it as --vars ${name}=value, or in the environment. For a secret, export it and add --secrets ${name}.`;
}
