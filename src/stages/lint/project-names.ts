import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { ParsedFile } from "../../nix/embedded/files.js";
import { dottedName } from "../../nix/syntax/query.js";
import type { Expression } from "../../nix/syntax/tree.js";
import { walk } from "../../nix/syntax/walk.js";
import { once } from "../../system/once.js";

const maxYamlBytes = 1 << 20;
/** `s/` of sed, or the first argument of `--replace`, `replace-secret` or `replaceStrings`, and perhaps a setting's name. */
const beforeSought = /(?:["' ]s[^\w\s]\^?|replace[\w-]* [["' ]*)(?:\w+=\\?["']?)?$/;

/** Tells what else a value is in the project. Files are searched when a finding first asks. */
export class ProjectNames {
  private readonly names: () => ReadonlySet<string | undefined>;
  private readonly lookups: () => ReadonlySet<string | undefined>;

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
    this.lookups = once(() => new Set(nixFiles.flatMap(lookupVariables)));
  }

  /** The variable or attribute of this name picks an attribute or a file, as in `secrets.${name}` or `"${dir}/${name}"`. */
  isLookup(variable: string): boolean {
    return this.lookups().has(variable);
  }

  /** It is an attribute's name, a file's, or a key in a file of sops. */
  isName(value: string): boolean {
    return this.names().has(value);
  }

  /** A script puts something else in its place. */
  isReplaced(value: string): boolean {
    const isSought = (before: string): boolean => beforeSought.test(before.slice(-100));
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

function yamlKeys(path: string): string[] {
  return statSync(path).size > maxYamlBytes
    ? []
    : (readFileSync(path, "utf8").match(/[\w/.-]{1,200}(?=: ENC\[)/g) ?? []);
}
