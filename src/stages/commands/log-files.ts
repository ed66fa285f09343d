import { join, relative, resolve } from "node:path";
import { readRegular } from "../../nix/log/sources.js";
import { choose, downward, FileNames } from "../../readers/locate/file-names.js";
import type { LogFiles } from "../../readers/locate/findings.js";
import { SourceText } from "../../system/text/source-text.js";
import type { Workspace } from "../../workspace/workspace.js";

/** The checkout's files as `command` left them. Build output and installed packages are not among them. */
export async function checkoutFiles(workspace: Workspace, command: string): Promise<LogFiles> {
  const { root, directory, prefix } = workspace;
  const names = new FileNames(await workspace.entries());
  const texts = new Map<string, SourceText | undefined>();
  return {
    async fileOf(printed: string, fits: (file: string) => boolean): Promise<string | undefined> {
      const direct = relative(root, resolve(directory, printed));
      if (printed.startsWith("/")) return names.endingIn(direct).includes(direct) && fits(direct) ? direct : undefined;
      const path = downward(printed);
      const local = prefix ? command.replace(/\S+/g, (word) => `${word} ${join(prefix, word)}`) : command;
      return choose(names.endingIn(path).filter(fits), path, local, (file) => file === direct);
    },
    read(file: string): SourceText | undefined {
      const text = texts.has(file) ? undefined : readRegular(join(root, file));
      if (!texts.has(file)) texts.set(file, text === undefined ? undefined : new SourceText(text));
      return texts.get(file);
    },
  };
}
