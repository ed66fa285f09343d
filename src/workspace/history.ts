import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { GateError } from "../system/errors.js";
import { git, tryGit } from "../system/git.js";
import { type Completed, describeExit, type RunOptions } from "../system/process.js";
import { temporaryFolder } from "../system/temporary.js";

/** Git settings, in order. They travel in the environment, as they may hold a token. */
export type GitSettings = readonly (readonly [name: string, value: string])[];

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
    /** The checked-out commit. */
    readonly head: string,
  ) {}

  static async open(root: string): Promise<History> {
    const facts = await tryGit(root, ["rev-parse", "HEAD^{commit}", "--git-common-dir"]);
    const [, head, common] = /^([0-9a-f]+)\n(.+)\n$/s.exec(facts.stdout) ?? [];
    if (facts.code !== 0 || !head || !common) throw new GateError("the folder is not a git checkout with a commit");
    const folder = temporaryFolder("history");
    await git(folder, ["init", "--quiet", "--template=", `--object-format=${head.length > 40 ? "sha256" : "sha1"}`]);
    mkdirSync(join(folder, ".git/objects/info"), { recursive: true });
    writeFileSync(join(folder, ".git/objects/info/alternates"), `${resolve(root, common, "objects")}\n`);
    const shallow = resolve(root, common, "shallow");
    if (existsSync(shallow)) copyFileSync(shallow, join(folder, ".git/shallow"));
    return new History(folder, head);
  }

  git(args: readonly string[], options?: RunOptions): Promise<Completed> {
    return git(this.folder, args, options);
  }

  /** Read from the commit itself, since to other commands the one commit of a shallow clone has no parents. */
  async parents(): Promise<string[]> {
    const [header = ""] = (await this.git(["cat-file", "commit", this.head])).stdout.split("\n\n", 1);
    return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
  }

  /** Whether the commit is here with all its files. A partial clone has commits without them. */
  async has(commit: string): Promise<boolean> {
    return (await tryGit(this.folder, ["rev-list", "--objects", "--quiet", `${commit}^{tree}`])).code === 0;
  }

  /** Undefined when the history that is here does not reach it. */
  async mergeBase(a: string, b: string): Promise<string | undefined> {
    return (await tryGit(this.folder, ["merge-base", a, b])).stdout.trim() || undefined;
  }

  async fetch(url: string, commits: readonly string[], depth: number, settings: GitSettings): Promise<void> {
    const inherited = Number(process.env.GIT_CONFIG_COUNT) || 0;
    const all = [...fetchSettings, ["remote.source.url", url], ...settings];
    const variables = all.flatMap(([name, value], index) => [
      [`GIT_CONFIG_KEY_${inherited + index}`, name],
      [`GIT_CONFIG_VALUE_${inherited + index}`, value],
    ]);
    const env = { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(inherited + all.length) };
    const args = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", `--depth=${depth}`, "source", ...commits];
    const fetched = await tryGit(this.folder, args, { env, timeoutMs: fetchTimeoutMs });
    if (fetched.code === 0) return;
    const said = /^(?:fatal|error): (.*)/m.exec(fetched.stderr)?.[1] ?? `git ${describeExit(fetched)}`;
    throw new GateError(`commit ${commits.map(shortName).join(" or ")} could not be fetched (${said})`);
  }
}

export function shortName(commit: string): string {
  return commit.slice(0, 7);
}
