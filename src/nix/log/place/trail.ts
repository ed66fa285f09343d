import { attributeNames } from "../../flake.js";
import type { Node } from "../../syntax/tree.js";
import { checkedIn, type Frame, type NixError } from "../errors.js";
import type { FlakeSources } from "../sources.js";
import { findThrow } from "../throw-site.js";
import { attributeOf, derivationOf, namings } from "./derivations.js";
import { mentionsIn, pathsIn } from "./mentions.js";
import { optionAnywhere, optionIn, outputBindings, wholeBinding } from "./options.js";
import { Reach } from "./reach.js";
import { type Certainty, contains, type FindingSpot, only, type Site, siteAt, spotOf } from "./sites.js";

const aboutDerivation = /^while evaluating (?:the )?(?:attribute '(.+?)' of (?:the )?)?derivation '(.+?)'/;
/** Nix's own file that defines `derivation`, as old and new versions name it. */
const insideDerivation = /\/builtin\/derivation\.nix$|derivation-internal\.nix>?$/;

/** The derivation that a frame is about. */
export function derivationIn({ text }: Frame): string | undefined {
  return aboutDerivation.exec(text)?.[2];
}

/** Whether Nix could not name a module's file, as for a set written right in `modules = [ … ]`. */
export function isAnonymous(printedFile: string): boolean {
  return /^<unknown-file>|\/flake\.nix(?:$|,)/.test(printedFile);
}

/** An error's trace as it bears on the user's code: the last place there before the error, and the failing output. */
export class Trail {
  /** The place in the user's code that is nearest to the error. */
  spot: FindingSpot | undefined;
  /** The frames between the error and `spot`, innermost first. None if the error arose in the user's own code. */
  inner: readonly Frame[] = [];
  /** Whether `spot` is only the output's definition, or is missing, as the trace has no other code of the user's. */
  isOutput = false;
  /** The definition of the output, and the last step of its name. */
  output: Site | undefined;
  private outputName: string | undefined;
  private isRethrown = false;
  private isAtDerivation = false;
  private readonly reaches = new Map<Node, Promise<Reach>>();

  /** For a message with no trace, such as a warning. For an error, use `of`. */
  constructor(readonly sources: FlakeSources) {}

  static async of(error: NixError, sources: FlakeSources): Promise<Trail> {
    const trail = new Trail(sources);
    trail.isRethrown = error.isRethrown ?? false;
    await trail.findOutput(error.trace);
    const thrown = await findThrow(error, sources);
    if (thrown) trail.spot = { ...thrown, site: siteAt(thrown, sources) };
    else await trail.findInnermost([{ text: "", position: error.position }, ...error.trace]);
    return trail;
  }

  /** Whether the error came out of code that is not the user's. */
  get isIndirect(): boolean {
    return this.isOutput || this.inner.some(({ position }) => position);
  }

  /** How sure it is that the mistake is at `spot`. */
  get certainty(): Certainty {
    if (!this.isIndirect) return this.spot?.line === undefined ? "near" : "named";
    const arose = this.inner.some(({ position }) => position);
    return this.isOutput && (arose || !this.spot) ? "unknown" : "near";
  }

  /** Whether the error arose as a dependency was made, which no frame names. */
  get isInDependency(): boolean {
    return this.isAtDerivation && this.inner.some(({ position }) => insideDerivation.test(position?.path ?? ""));
  }

  /** The user's code that was being evaluated: the code at `spot`, and then the output's definition. */
  get evaluatedCode(): Site[] {
    return [this.isRethrown ? undefined : this.spot?.site, this.output].filter((site) => site !== undefined);
  }

  /**
   * Chooses among like sites, such as the same option in two hosts' files: those that the failing code holds or may
   * use, and then those in a file named after the output. A test that would leave none is passed over.
   */
  async narrow<Found extends Site>(sites: readonly Found[]): Promise<readonly Found[]> {
    let left = sites;
    const keep = (isKept: (site: Found) => boolean): void => {
      if (left.some(isKept)) left = left.filter(isKept);
    };
    for (const code of this.evaluatedCode) {
      if (left.length < 2) break;
      keep((site) => contains(code, site));
      const reach = await this.reach(code);
      keep((site) => reach.has(site));
    }
    keep(({ file }) => file.split(/\/|\.nix$/).includes(this.outputName ?? "/"));
    return left;
  }

  reach(code: Site): Promise<Reach> {
    const reach = this.reaches.get(code.node) ?? Reach.of(code, this.sources);
    this.reaches.set(code.node, reach);
    return reach;
  }

  async spotAt({ position }: Frame): Promise<FindingSpot | undefined> {
    const place = position && (await this.sources.placeOf(position));
    return place && { ...place, site: siteAt(place, this.sources) };
  }

  private async findOutput(trace: readonly Frame[]): Promise<void> {
    const frame = trace.find(checkedIn);
    const names = attributeNames((frame && checkedIn(frame)) ?? "");
    if (!frame || names.length < 2) return;
    this.outputName = names.at(-1);
    // With flake-parts, Nix's position is in flake-parts' own code.
    this.output = (await this.spotAt(frame))?.site ?? only(await outputBindings(names, this.sources));
  }

  private async findInnermost(frames: readonly Frame[]): Promise<void> {
    for (const [index, frame] of frames.entries()) {
      this.spot =
        (await this.spotAt(frame)) ?? (await this.definitionAt(frames, index)) ?? (await this.derivationAt(frame));
      if (!this.spot) continue;
      this.inner = frames.slice(0, index);
      this.isOutput = checkedIn(frame) !== undefined;
      this.isAtDerivation = derivationIn(frame) !== undefined;
      return;
    }
    this.inner = frames;
    this.spot = this.output && spotOf(this.output);
    this.isOutput = true;
  }

  /** The module system names the file of a definition in one frame, and its option in one further out. */
  private async definitionAt(frames: readonly Frame[], index: number): Promise<FindingSpot | undefined> {
    const printed = /^while evaluating (?:definitions|a definition) from `(.+)'/.exec(frames[index]?.text ?? "")?.[1];
    if (printed === undefined) return undefined;
    const option = frames.slice(index).find(({ text }) => /^while evaluating the (?:option|error message)/.test(text));
    const [steps = []] = pathsIn(option?.text ?? "");
    const [mention] = await mentionsIn(printed, this.sources);
    if (!mention && !isAnonymous(printed)) return undefined;
    const found = mention
      ? (await this.narrow(optionIn(mention.file, { steps }, this.sources)))[0]
      : only(await this.narrow(await optionAnywhere({ steps }, this.sources)));
    if (!found) return mention && { file: mention.file };
    return { ...spotOf(found), site: wholeBinding(found) };
  }

  /** The frame for an attribute such as `buildInputs` points into nixpkgs, but has the derivation's name. */
  private async derivationAt({ text }: Frame): Promise<FindingSpot | undefined> {
    const [, attribute, name] = aboutDerivation.exec(text) ?? [];
    const naming = name === undefined ? undefined : only(await this.narrow(await namings(name, this.sources)));
    if (!naming) return undefined;
    const derivation = derivationOf(naming);
    const binding = attribute === undefined ? undefined : attributeOf(derivation, attribute);
    return binding ? spotOf(binding) : { ...spotOf(naming), site: derivation };
  }
}
