// What the rest of the project says about a value. Files are read when a finding first asks.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import type { ParsedFile } from "../../../nix/embedded/files.js";
import { dottedName } from "../../../nix/syntax/query.js";
import type { Expression } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import { git, nulSeparated } from "../../../system/git.js";
import { once } from "../../../system/once.js";
import { isUtf16, whyNotSource } from "../../../system/source-text.js";
import type { NixSources } from "../../../workspace/nix-sources.js";
import type { Workspace } from "../../../workspace/workspace.js";

/** A larger file is data, and no secret. */
const maxBytes = 1 << 20;
const sopsValue = /ENC\[AES256_GCM,/;
/** `s/` of sed, or the first argument of `--replace`, `replace-secret` or `replaceStrings`, and perhaps a setting's name. */
const beforeSought = /(?:["' ]s[^\w\s]\^?|replace[\w-]* [["' ]*)(?:\w+=\\?["']?)?$/;

export class SecretProject {
  private readonly secretNames = once(() => new Set(this.entries.flatMap((file) => this.namesOf(file))));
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

  /** The variable or attribute of this name picks an attribute or a file, as in `secrets.${name}` or `"${dir}/${name}"`. */
  isLookup(variable: string): boolean {
    return this.nix.containing(variable).some((file) => lookupVariables(file).includes(variable));
  }

  /** It is an attribute's name, a file's, or a key in a file of sops. */
  isName(value: string): boolean {
    return this.secretNames().has(value) || this.nix.containing(value).some((file) => hasAttribute(file, value));
  }

  /** A script puts something else in its place. */
  isReplaced(value: string): boolean {
    const isSought = (before: string): boolean => beforeSought.test(before.slice(-100));
    return this.nix.containing(value).some(({ source }) => source.text.split(value).slice(0, -1).some(isSought));
  }

  private namesOf(file: string): string[] {
    const yaml = /\.ya?ml$/.test(file) ? smallFile(join(this.root, file)).toString() : "";
    return [/([^/]+?)(?:\.sops)?\.\w+$/.exec(file)?.[1] ?? "", ...(yaml.match(/[\w/.-]{1,200}(?=: ENC\[)/g) ?? [])];
  }
}

function smallFile(path: string): Buffer {
  const stats = existsSync(path) ? statSync(path) : undefined;
  return stats?.isFile() && stats.size <= maxBytes ? readFileSync(path) : Buffer.alloc(0);
}

function plainText(path: string): string {
  const bytes = smallFile(path);
  const text = bytes.toString(isUtf16(bytes.toString("utf8", 0, 16)) ? "utf16le" : "utf8");
  return whyNotSource(text) || sopsValue.test(text) || text.includes("\0") ? "" : text;
}

function hasAttribute({ root }: ParsedFile, wanted: string): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= (node.kind === "binding" || node.kind === "select") && node.path.some(({ name }) => name === wanted);
  });
  return found;
}

function lookupVariables({ root, source }: ParsedFile): (string | undefined)[] {
  const used: Expression[] = [];
  walk(root, (node) => {
    if (node.kind === "key" && node.expression) used.push(node.expression);
    if (node.kind !== "interpolation") return;
    const before = source.text.slice(Math.max(0, node.start - 200), node.start);
    const endsPath = /[^\s"']*\/$/.exec(before)?.[0].includes("://") === false;
    if (endsPath || node.parent?.parent?.kind === "key") used.push(node.expression);
  });
  // A function's argument shares its name with a secret only by chance.
  const isArgument = (one: Expression): boolean => one.kind === "variable" && one.definition?.kind === "parameter";
  return used.filter((one) => !isArgument(one)).map((expression) => dottedName(expression).at(-1));
}
