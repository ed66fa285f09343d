import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { ParsedFile } from "../../nix/embedded/files.js";
import { walk } from "../../nix/syntax/walk.js";
import { once } from "../../system/once.js";

const maxYamlBytes = 1 << 20;
/** `s/` of sed, and the first argument of `--replace`, `replace-secret` or `replaceStrings`. */
const beforeSought = /["' ]s[^\w\s]$|replace[\w-]* [["' ]*$/;

/** Tells what else a value is in the project. Files are searched when a finding first asks. */
export class ProjectNames {
  private readonly names: () => ReadonlySet<string | undefined>;

  constructor(
    root: string,
    files: readonly string[],
    private readonly nixFiles: readonly ParsedFile[],
  ) {
    this.names = once(
      () =>
        new Set([
          ...nixFiles.flatMap(attributeNames),
          ...files.map((file) => /([^/]+?)(?:\.sops)?\.\w+$/.exec(file)?.[1]),
          ...files.filter((file) => /\.ya?ml$/.test(file)).flatMap((file) => yamlKeys(join(root, file))),
        ]),
    );
  }

  /** It is an attribute's name, a file's, or a key in a file of sops. */
  isName(value: string): boolean {
    return this.names().has(value);
  }

  /** A script puts something else in its place. */
  isReplaced(value: string): boolean {
    const isSought = (before: string): boolean => beforeSought.test(before.slice(-40));
    return this.nixFiles.some(({ source }) => source.text.split(value).slice(0, -1).some(isSought));
  }
}

function attributeNames({ root }: ParsedFile): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  walk(root, (node) => {
    if (node.kind === "binding" || node.kind === "select") names.push(...node.path.map(({ name }) => name));
  });
  return names;
}

function yamlKeys(path: string): string[] {
  return statSync(path).size > maxYamlBytes
    ? []
    : (readFileSync(path, "utf8").match(/[\w/.-]{1,200}(?=: ENC\[)/g) ?? []);
}
