import { basename, dirname, join, normalize } from "node:path";
import { type FlakeSources, isSameText, readRegular } from "../../../nix/log/sources.js";
import { groupBy } from "../groups.js";
import type { Recipe } from "./recipe.js";

const inStore = /^(\/.*?\/[0-9a-z]{32}-([^/]+))(?:\/(.+))?$/;
/** Where a build unpacks or copies its source, in the sandbox and out of it. */
const inBuildFolder = /^(?:\/build|\/.*\/nix-(?:build-[^/]*|\d+-\d+)(?:\/build)?)\/(.+)$/;

/** Finds the user's file behind a path in one build's log. */
export class LogPaths {
  private readonly known = new Map<string, string | undefined>();
  private readonly filesByName: ReadonlyMap<string, readonly string[]>;
  private readonly inputs: readonly string[];

  constructor(
    private readonly sources: FlakeSources,
    files: readonly string[],
    recipe: Recipe,
  ) {
    this.inputs = recipe.paths();
    this.filesByName = groupBy(files, (file) => basename(file));
  }

  async fileOf(printed: string): Promise<string | undefined> {
    if (!this.known.has(printed)) this.known.set(printed, await this.find(normalize(printed)));
    return this.known.get(printed);
  }

  private async find(path: string): Promise<string | undefined> {
    if (!path.startsWith("/")) return this.findRelative(path.replace(/^(?:\.\.\/)+/, ""));
    const own = await this.sources.fileOf(path);
    if (own !== undefined) return this.sources.read(own) && own;
    const [, , storeName, below] = inStore.exec(path) ?? [];
    if (storeName) return this.withText(this.endingIn(below ?? storeName), [readRegular(path)]);
    const built = inBuildFolder.exec(path)?.[1];
    return built && (this.findRelative(built.slice(built.indexOf("/") + 1)) ?? this.findRelative(built));
  }

  /** The build may be of another project with a file of the same name, so its inputs have the last word. */
  private findRelative(path: string): string | undefined {
    const candidates = this.endingIn(path);
    if (candidates.length === 0) return undefined;
    const given = this.inputs.flatMap((input) => readRegular(join(input, path)) ?? []);
    if (given.length > 0) return this.withText(candidates, given);
    return this.isAnchored(candidates[0], path) || candidates.length === 1 ? candidates[0] : undefined;
  }

  /** Those from the flake's folder come first, then those from the root. */
  private endingIn(path: string): string[] {
    const inFlake = join(dirname(this.sources.flakeFile), path);
    const rank = (file: string): number => (file === inFlake ? 0 : file === path ? 1 : 2);
    const named = this.filesByName.get(basename(path)) ?? [];
    return named.filter((file) => file === path || file.endsWith(`/${path}`)).sort((a, b) => rank(a) - rank(b));
  }

  private isAnchored(file: string | undefined, path: string): boolean {
    return file === path || file === join(dirname(this.sources.flakeFile), path);
  }

  private withText(files: readonly string[], texts: readonly (string | undefined)[]): string | undefined {
    return files.find((file) =>
      texts.some((text) => text !== undefined && isSameText(text, this.sources.read(file)?.text)),
    );
  }
}
