import { join } from "node:path";
import { InputText } from "../../../settings/input-text.js";
import { shellCheckPin } from "../pins.js";
import type { InstallContext } from "./source.js";

/** Each version of ShellCheck has findings of its own. So a laptop says when its workflow will use another. */
export async function differenceFromWorkflow(
  version: string,
  { host, workspace }: InstallContext,
): Promise<string | undefined> {
  if (host.job || version === shellCheckPin.version) return undefined;
  // The YAML parser is slow to load, and few runs get here.
  const { nixgateSteps, readWorkflows } = await import("../../../workspace/workflows.js");
  const pins = (inputs: Readonly<Record<string, unknown>>): boolean =>
    new InputText("install-from", String(inputs["install-from"] ?? "")).names()[0] === "release" &&
    join("/", String(inputs["working-directory"] ?? ""), "/") === join("/", workspace.prefix, "/");
  const workflow = readWorkflows(workspace.root).find((each) => nixgateSteps(each).some(pins));
  return (
    workflow &&
    `What ShellCheck ${shellCheckPin.version} finds. ${workflow.file} uses that version, and this machine has ${version}. ` +
      `Put ${shellCheckPin.version} on the PATH to get the same findings.`
  );
}
