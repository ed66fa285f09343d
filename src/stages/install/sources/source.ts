import type { InstallSource } from "../../../settings/settings.js";
import { GateError } from "../../../system/errors.js";
import { DownloadError } from "../../../system/network/download.js";
import type { StageContext } from "../../stage.js";

export type InstallContext = Omit<StageContext, "tools">;

/** This source cannot give the tool, so the next may try. Any other error, such as a wrong hash, ends the install. */
export class UnavailableError extends GateError {}

export type ToolSources<Tool> = Readonly<Record<InstallSource, (context: InstallContext) => Promise<Tool>>>;

/** Tries the sources in the order of `install-from`. When none has the tool, the error gives each one's reason. */
export async function fromFirstSource<Tool>(
  name: string,
  sources: ToolSources<Tool>,
  context: InstallContext,
): Promise<Tool & { readonly source: InstallSource }> {
  const { installFrom } = context.settings;
  const reasons: string[] = [];
  for (const source of installFrom) {
    try {
      return { ...(await sources[source](context)), source };
    } catch (error) {
      if (!(error instanceof UnavailableError || error instanceof DownloadError)) throw error;
      reasons.push(`${source}: ${error.message}`);
      if (reasons.length < installFrom.length) context.log.write(`${name}, ${source}: ${error.message}`);
    }
  }
  if (!mayInstall(context)) reasons.push(installAdvice);
  throw new GateError([`No source in "install-from" could provide ${name}.`, ...reasons].join("\n"));
}

export const installAdvice = 'To have it installed, add "release" or "apt" to "install-from".';

export function mayInstall({ settings }: InstallContext): boolean {
  return settings.installFrom.some((source) => source !== "existing");
}
