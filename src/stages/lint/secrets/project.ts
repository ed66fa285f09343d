// What the rest of the project says about a value. Files are read when a finding first asks.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { debug } from "../../../system/debug.js";
import { git, nulSeparated } from "../../../system/git/git.js";
import { once } from "../../../system/once.js";
import { isUtf16, whyNotSource } from "../../../system/text/source-text.js";
import type { NixSources } from "../../../workspace/nix-sources.js";
import type { Workspace } from "../../../workspace/workspace.js";

/** A larger file is data, and no secret. */
const maxBytes = 1 << 20;
const sopsValue = /ENC\[AES256_GCM,/;
/** `s/` of sed, or the first argument of `--replace`, `replace-secret` or `replaceStrings`, and perhaps a setting's name. */
const beforeSought = /(?:["' ]s[^\w\s]\^?|replace[\w-]* [["' ]*)(?:\w+=\\?["']?)?$/;

export class SecretProject {
  private readonly entrySet = once(() => new Set(this.entries));

  private constructor(
    private readonly root: string,
    private readonly entries: readonly string[],
    private readonly nix: NixSources,
    /** The files that git encrypts as they are committed, as with git-crypt. */
    readonly encryptedByGit: ReadonlySet<string>,
  ) {}

  static async open(workspace: Workspace, nix: NixSources): Promise<SecretProject> {
    const { root, isRepository } = workspace;
    const entries = await workspace.entries();
    const namesCipher = (file: string): boolean =>
      basename(file) === ".gitattributes" && /filter=\S*crypt/.test(plainText(join(root, file)));
    const filtered = ["ls-files", "-z", "--", ":(exclude,attr:!filter)", ":(exclude,attr:filter=lfs)"];
    const encrypted = isRepository && entries.some(namesCipher) ? nulSeparated(await git(root, filtered)) : [];
    return new SecretProject(root, entries, nix, new Set(encrypted));
  }

  /** Empty for a folder, and for an encrypted or binary file. Nothing if the repository does not have the file. */
  plainText(file: string): string | undefined {
    const path = join(this.root, file);
    if (!existsSync(path)) return undefined;
    if (statSync(path).isDirectory()) return "";
    return this.entrySet().has(relative(this.root, realpathSync(path))) ? plainText(path) : undefined;
  }

  /** A script puts something else in its place. */
  isReplaced(value: string): boolean {
    const isSought = (before: string): boolean => beforeSought.test(before.slice(-100));
    return this.nix.containing(value).some(({ source }) => source.text.split(value).slice(0, -1).some(isSought));
  }
}

function plainText(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > maxBytes) return "";
  const bytes = readFileSync(path);
  const text = bytes.toString(isUtf16(bytes.toString("utf8", 0, 16)) ? "utf16le" : "utf8");
  const reason = sopsValue.test(text) ? "sops encrypted it" : text.includes("\0") ? "it is binary" : whyNotSource(text);
  if (reason) debug(`${path} is not searched for secrets: ${reason}`);
  return reason ? "" : text;
}
