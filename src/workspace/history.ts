import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { GateError } from "../system/errors.js";
import { temporaryFolder } from "../system/files/temporary.js";
import { git, nulSeparated, tryGit } from "../system/git/git.js";
import { type Completed, describeExit, type RunOptions } from "../system/processes/process.js";

/** Git settings, in order. They travel in the environment, as they may hold a token. */
export type GitSettings = readonly (readonly [name: string, value: string])[];

export interface LoggedCommit {
  readonly commit: string;
  /** Its author, date and subject. */
  readonly identity: string;
}

const fetchTimeoutMs = 180_000;
const fetchSettings: GitSettings = [
  ["http.lowSpeedLimit", "1"],
  ["http.lowSpeedTime", "15"],
  // Unpacking an object that the checkout has too would touch its file there.
  ["fetch.unpackLimit", "1"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
];

/** A temporary repository that borrows the checkout's objects, so that fetching more leaves the checkout as it is. */
export class History {
  private constructor(
    readonly folder: string,
    private readonly filter: readonly string[],
  ) {}

  /** One that is for `commits` fetches no files, which are most of a long history's size. */
  static async open(root: string, purpose: "files" | "commits" = "files"): Promise<History> {
    const facts = await tryGit(root, ["rev-parse", "HEAD^{commit}", "--git-common-dir"]);
    const [, head, common] = /^([0-9a-f]+)\n(.+)\n$/s.exec(facts.stdout) ?? [];
    if (facts.code !== 0 || !head || !common) throw new GateError("the folder is not a git checkout with a commit");
    const folder = temporaryFolder("history");
    await git(folder, ["init", "--quiet", "--template=", `--object-format=${head.length > 40 ? "sha256" : "sha1"}`]);
    mkdirSync(join(folder, ".git/objects/info"), { recursive: true });
    writeFileSync(join(folder, ".git/objects/info/alternates"), `${resolve(root, common, "objects")}\n`);
    const shallow = resolve(root, common, "shallow");
    if (existsSync(shallow)) copyFileSync(shallow, join(folder, ".git/shallow"));
    return new History(folder, purpose === "commits" ? ["--filter=tree:0"] : []);
  }

  git(args: readonly string[], options?: RunOptions): Promise<Completed> {
    return git(this.folder, args, options);
  }

  /** The commits that `git log` lists, newest first. A rebase keeps a commit's identity. */
  async log(selection: readonly string[]): Promise<LoggedCommit[]> {
    const format = ["-z", "--no-show-signature", "--format=%H %at %ae %s"];
    return nulSeparated(await this.git(["log", ...format, ...selection, "--"])).map((entry) => {
      const [commit = ""] = entry.split(" ", 1);
      return { commit, identity: entry.slice(commit.length) };
    });
  }

  /** Whether the commit is here with all its files. A partial clone has commits without them. */
  async has(commit: string): Promise<boolean> {
    return (await tryGit(this.folder, ["rev-list", "--objects", "--quiet", `${commit}^{tree}`])).code === 0;
  }

  /**
   * Undefined when the history that is here does not reach it. A merged side branch can lead to an older common commit
   * while the true one lies past a shallow edge, so it is certain only if no such edge is newer.
   */
  async mergeBase(a: string, b: string): Promise<{ commit: string; isCertain: boolean } | undefined> {
    const commit = (await tryGit(this.folder, ["merge-base", a, b])).stdout.trim();
    if (!commit) return undefined;
    const times = async (...selection: string[]): Promise<number[]> => {
      const { stdout } = await this.git(["rev-list", "--timestamp", ...selection, "--"]);
      return (stdout.match(/^\d+/gm) ?? []).map(Number);
    };
    const [[time = 0], edges] = await Promise.all([
      times("--max-count=1", commit),
      times("--max-parents=0", a, b, `^${commit}`),
    ]);
    return { commit, isCertain: edges.every((edge) => edge < time) };
  }

  /** Each of `wanted` is a commit, or a full ref of the server's. `FETCH_HEAD` then names the first. */
  async fetch(url: string, wanted: readonly string[], depth: number, settings: GitSettings): Promise<void> {
    const inherited = Number(process.env.GIT_CONFIG_COUNT) || 0;
    const all = [...fetchSettings, ["remote.source.url", url], ...settings];
    const variables = all.flatMap(([name, value], index) => [
      [`GIT_CONFIG_KEY_${inherited + index}`, name],
      [`GIT_CONFIG_VALUE_${inherited + index}`, value],
    ]);
    const env = { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(inherited + all.length) };
    const options = ["--quiet", "--no-tags", "--no-recurse-submodules", `--depth=${depth}`, ...this.filter];
    const args = ["fetch", ...options, "source", ...wanted];
    const fetched = await tryGit(this.folder, args, { env, timeoutMs: fetchTimeoutMs });
    if (fetched.code === 0) return;
    const said = /^(?:fatal|error): (.*)/m.exec(fetched.stderr)?.[1] ?? `git ${describeExit(fetched)}`;
    const names = wanted.map((name) => (name.startsWith("refs/") ? name : `commit ${shortName(name)}`));
    throw new GateError(`${names.join(" or ")} could not be fetched (${said})`);
  }
}

export function shortName(commit: string): string {
  return commit.slice(0, 7);
}
