import { existsSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { type FlakeSources, isSameText, readRegular } from "../../../nix/log/sources.js";
import { choose, downward, FileNames } from "../../../readers/locate/file-names.js";
import type { Recipe } from "./recipe.js";

/** Where a build unpacks or copies its source, in the sandbox and out of it. */
const inBuildFolder = /^(?:\/build|\/.*\/nix-(?:build-[^/]*|\d+-\d+)(?:\/build)?)\/(.+)$/;
const inStore = /^\/.*?\/[0-9a-z]{32}-([^/]+)(?:\/(.+))?$/;
/** The attributes that may say in which folder of its source a build works. */
const steering = [
  "sourceRoot",
  "modRoot",
  "buildAndTestSubdir",
  "buildCommand",
  "preBuild",
  "buildPhase",
  "preCheck",
  "checkPhase",
];

type Fits = (file: string) => boolean;

/** Finds the user's file behind a path in one build's log. */
export class LogPaths {
  private readonly names: FileNames;
  private readonly inputs: readonly string[];
  private readonly script: string;
  private readonly hasSource: boolean;
  private readonly texts = new Map<string, string[]>();

  constructor(
    private readonly sources: FlakeSources,
    files: readonly string[],
    recipe: Recipe,
  ) {
    this.names = new FileNames(files);
    this.inputs = recipe.paths();
    this.script = steering.map((name) => recipe.attribute(name) ?? "").join("\n");
    this.hasSource = recipe.attribute("src") !== undefined;
  }

  async fileOf(printed: string, fits: Fits): Promise<string | undefined> {
    const path = normalize(printed);
    if (!path.startsWith("/")) return this.findRelative(downward(path), fits);
    const built = inBuildFolder.exec(path)?.[1];
    if (built) return this.findRelative(built.slice(built.indexOf("/") + 1), fits) ?? this.findRelative(built, fits);
    const own = await this.sources.fileOf(path);
    if (own !== undefined) return fits(own) ? own : undefined;
    const [, storeName, below = storeName] = inStore.exec(path) ?? [];
    const text = below && readRegular(path);
    if (!below || !text) return undefined;
    // An installed copy, as in a Python package's site-packages, keeps only the end of its path.
    const copies = this.names.endingIn(basename(below)).filter((file) => fits(file) && this.hasText(file, [text]));
    return copies.length === 1 ? copies[0] : copies.find((file) => `/${file}`.endsWith(`/${below}`));
  }

  /** The build may be of another project with a file of the same name, so its inputs have the last word. */
  private findRelative(path: string, fits: Fits): string | undefined {
    const candidates = this.names.endingIn(path).filter(fits);
    if (candidates.length === 0) return undefined;
    const given = candidates.filter((file) => endingsOf(file).some((end) => this.hasText(file, this.inInputs(end))));
    const atTop = this.inInputs(path);
    if (given.length > 0) return choose(given, path, this.script, (file) => this.hasText(file, atTop));
    // A store elsewhere cannot be read, and a script may reach the files by way of another.
    if (atTop.length > 0 || (this.hasSource && this.inputs.some(existsSync))) return undefined;
    const inFlake = join(dirname(this.sources.flakeFile), path);
    return choose(candidates, path, this.script, (file) => file === (candidates.includes(inFlake) ? inFlake : path));
  }

  /** The texts that the build's inputs have at that path, or as a file of that name. */
  private inInputs(path: string): string[] {
    const texts =
      this.texts.get(path) ??
      this.inputs.flatMap((input) => readRegular(input.endsWith(`-${path}`) ? input : join(input, path)) ?? []);
    this.texts.set(path, texts);
    return texts;
  }

  private hasText(file: string, texts: readonly string[]): boolean {
    return texts.some((text) => isSameText(text, this.sources.read(file)?.text));
  }
}

/** Whether a file of the repository went into a build, by itself or in a folder. */
export function isAmongInputs(file: string, recipe: Recipe): boolean {
  const holds = (input: string): boolean =>
    input.endsWith(`-${basename(file)}`) || endingsOf(file).some((ending) => existsSync(join(input, ending)));
  return recipe.paths().some(holds);
}

/** `a/b/c`, `b/c` and `c`: a build's source may be any folder above the file. */
function endingsOf(file: string): string[] {
  return file.split("/").map((_, from, names) => names.slice(from).join("/"));
}
