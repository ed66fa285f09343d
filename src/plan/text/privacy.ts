import { homedir } from "node:os";
import { basename, join } from "node:path";
import { type Locks, lockedInputs } from "../../evaluator/wrapper/locks.js";
import type { Wrappers } from "../../evaluator/wrapper/wrappers.js";
import { readRegular } from "../../nix/log/sources.js";
import type { Settings } from "../../settings/settings.js";
import { tryGit } from "../../system/git/git.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { PlanContext } from "../planned.js";
import { Quoter } from "./quoter.js";

/** A person's token, where the job's own would start with `ghs_`. */
const personalToken = /^(?:gh[pou]_|github_pat_)/;
const sshUrl = /(?:^|url\s*=\s*)(?:(?:git\+)?ssh:|[\w.-]+@[\w.-]+:)/;

/** With `plan-text: auto`, a public repository's plan quotes nothing if its text may come from private sources. */
export async function chooseQuoter(
  { settings, workspace, host }: PlanContext,
  { tree, metadata }: Wrappers,
  locks: readonly (Locks | undefined)[],
): Promise<{ quoter: Quoter; notes: string[] }> {
  const asks = settings.planText === "auto" && host.repository?.isPublic;
  const { accessTokens } = await tree.settings();
  const reason = asks
    ? await whyTextIsPrivate(settings, workspace, [...locks, metadata?.locks], accessTokens)
    : undefined;
  const note = `No generated text is quoted, as the repository is public and ${reason}. To quote it anyway, set "plan-text: true".`;
  return { quoter: new Quoter(settings.planText !== "false" && !reason, settings), notes: reason ? [note] : [] };
}

/**
 * Why generated text may hold what a public repository does not: the values of a private input, or of a file that is
 * only decrypted in the checkout. Undefined if there is no sign of either.
 */
async function whyTextIsPrivate(
  settings: Settings,
  workspace: Workspace,
  locks: readonly (Locks | undefined)[],
  accessTokens: readonly string[],
): Promise<string | undefined> {
  const inputs = locks.flatMap((each) => (each ? lockedInputs(each) : []));
  const urlOf = ([, { locked }]: (typeof inputs)[number]): string => String(locked?.url ?? "");
  const [overSsh] = inputs.find((input) => sshUrl.test(urlOf(input))) ?? [];
  if (overSsh) return `the input ${overSsh} comes over SSH`;
  if (sshUrl.test(readRegular(join(workspace.root, ".gitmodules")) ?? "")) return "a submodule comes over SSH";

  const overHttp = inputs.some((input) => /^https?:/.test(urlOf(input)));
  const gitCredentials = [
    "config",
    "--global",
    "--get-regexp",
    "^(url\\..*\\.insteadof|http\\..*extraheader|credential\\.)",
  ];
  const hasCredentials =
    personalToken.test(settings.githubToken ?? "") ||
    accessTokens.some((token) => token !== settings.githubToken) ||
    [...settings.nixConfig, ...settings.flakeArgs, process.env.NIX_CONFIG ?? ""].some((text) =>
      /(?:^|\s|--)(?:extra-)?(?:access-tokens|netrc-file)\b/.test(text),
    ) ||
    (overHttp && [join(homedir(), ".netrc"), "/etc/nix/netrc"].some((file) => readRegular(file)?.trim())) ||
    (overHttp && workspace.isRepository && (await tryGit(workspace.root, gitCredentials)).code === 0);
  if (hasCredentials) return "the job has credentials of its own for inputs";

  const attributeFiles = (await workspace.entries()).filter((file) => basename(file) === ".gitattributes");
  const filters = attributeFiles.map((file) =>
    /^[^#\n]*\sfilter=(?!lfs\b)(\S+)/m.exec(readRegular(join(workspace.root, file)) ?? ""),
  );
  const filter = filters.find(Boolean)?.[1];
  return filter && `some files are encrypted by the git filter ${filter}`;
}
