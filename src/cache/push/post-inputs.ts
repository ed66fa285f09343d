import { resolve } from "node:path";
import { InputText } from "../../settings/input-text.js";
import type { InputName } from "../../settings/inputs.js";
import { readSecrets } from "../../settings/values.js";
import { stepEnvironment, withholdSecrets } from "../../system/processes/environment.js";
import type { PushSettings } from "./command.js";

/**
 * The runner gives the post step the inputs and the step's variables again, so no secret is ever written down.
 * This takes them out of the environment.
 */
export function takePushSettings(): PushSettings {
  const given = (name: InputName): string => process.env[`INPUT_${name.toUpperCase()}`] ?? "";
  const text = (name: InputName): string => new InputText(name, given(name)).text;
  const settings = {
    pushCommand: text("push-command") || undefined,
    pushSecrets: readSecrets(given("push-secrets"), stepEnvironment(), "push-secrets"),
    secrets: readSecrets(given("secrets"), stepEnvironment()),
    githubToken: text("github-token"),
    workingDirectory: resolve(process.env.GITHUB_WORKSPACE || ".", text("working-directory")),
  };
  for (const secrets of [settings.secrets, settings.pushSecrets]) withholdSecrets(secrets);
  return settings;
}
