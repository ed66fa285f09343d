import { dirname } from "node:path";
import { type Derivation, DerivationReader, fixedOutput } from "../../nix/derivation.js";
import { downloadIdentity } from "../../nix/download-identity.js";
import { writtenText } from "../../nix/store-path.js";
import { once } from "../../system/once.js";
import { paced } from "../../system/pace.js";
import { generatedTexts, stepText } from "../text/generated-text.js";
import type { Quoter } from "../text/quoter.js";
import { attributesOf, storePathsIn, withoutHashes } from "./attributes.js";
import { buildOf, isOff, takenOutputs } from "./building.js";
import { digestOf, type Graph, type Step } from "./graph.js";
import { revisionRemover, unstampedDigest } from "./stamps.js";
import { splitName } from "./versions.js";

export interface GraphOptions {
  /** Those of the roots that are hosts, and so no packages. */
  readonly hosts?: ReadonlySet<string>;
  /** The commit's revision, if the flake reads it. */
  readonly revision?: string | undefined;
  /** The texts that say which nixpkgs a host is made from. Every lock update changes them, in several files. */
  readonly labels?: readonly string[];
  /** Without it, no text is read. */
  readonly quoter?: Quoter;
}

/** Attributes that name what builds a derivation, and not what goes into it. */
const toolAttributes =
  /^(?:stdenv|builder|PATH|(?:propagatedN|n)ativeBuildInputs|depsBuild\w+|passedChecks|checkPhase|outputChecks|(?:dis)?allowedRe\w+)$/;
/** A generated file's script. The packages that it names most likely only make that file. */
const scriptAttributes = /^(?:buildCommand|args|buildInputs|\w+Phase|p(?:re|ost)[A-Z]\w+)$/;

/** Reads the derivations, and all that they need, from the store. One that cannot be read there is left out. */
export async function readGraph(roots: readonly string[], options: GraphOptions = {}): Promise<Graph> {
  const reader = new GraphReader(new Set(roots), options);
  for (const root of roots) for await (const _ of paced(reader.read(root)));
  return reader.graph;
}

class GraphReader {
  readonly graph = new Map<string, Step>();
  private readonly files = new DerivationReader();
  private readonly entered = new Set<string>();
  private readonly written = new Map<string, string | undefined>();
  private readonly unstamp: (text: string) => string;

  constructor(
    private readonly roots: ReadonlySet<string>,
    private readonly options: GraphOptions,
  ) {
    this.unstamp = options.revision === undefined ? (text) => text : revisionRemover(options.revision);
  }

  /** Inputs come first, as a step is described by them. It yields after each step. */
  *read(root: string): Generator<void> {
    // A chain of derivations may be longer than the call stack is deep.
    const stack = [root];
    for (let path = stack.pop(); path !== undefined; path = stack.pop()) {
      const derivation = this.graph.has(path) ? undefined : this.files.read(path);
      if (!derivation) continue;
      if (this.entered.has(path)) {
        this.graph.set(path, this.describe(path, derivation));
        yield;
        continue;
      }
      this.entered.add(path);
      stack.push(path);
      for (const input of derivation.inputDrvs.keys()) if (!this.graph.has(input)) stack.push(input);
    }
  }

  private withoutLabels(text: string): string {
    return (this.options.labels ?? []).reduce((rest, label) => rest.replaceAll(label, "<label>"), text);
  }

  private describe(path: string, derivation: Derivation): Step {
    const { graph, options } = this;
    const store = dirname(path);
    const inputs = [...derivation.inputDrvs.keys()];
    const outputs = [...derivation.outputs.values()].flatMap((output) => output.path || []);
    const makers = new Map(
      inputs.flatMap((input) => graph.get(input)?.outputs.map((out) => [out, input] as const) ?? []),
    );
    const plainText = (text: string): string =>
      this.unstamp(withoutHashes(text, store, outputs, (output) => graph.get(makers.get(output) ?? "")?.name));
    const attributes = attributesOf(derivation);
    const plain = new Map([...attributes].map(([name, value]) => [name, plainText(value)]));

    const isOutput = this.roots.has(path) && !options.hosts?.has(path);
    const namesParts = (attribute: string): boolean =>
      isOutput ? !/^(?:stdenv|builder)$/.test(attribute) : !toolAttributes.test(attribute);
    const named = once(() =>
      [...attributes].flatMap(([name, value]) => (namesParts(name) ? storePathsIn(value, store) : [])),
    );
    const parts = once(() => [...new Set(named().flatMap((output) => makers.get(output) ?? []))]);
    const identity = downloadIdentity(derivation, this.files);
    const isPackage = !identity && !options.hosts?.has(path);
    const { name, version } = (isPackage && this.packageOf(derivation, attributes, parts)) || { name: derivation.name };
    const written = derivation.inputSrcs.flatMap((source) => this.writtenFile(source));
    const looks = {
      // Setup hooks and stdenv are given nixpkgs' release for a version, and leave it out of their names.
      isNamedAsPackage: isOutput || (version !== undefined && derivation.name.includes(version)),
      takesDownload: inputs.some((input) => graph.get(input)?.download),
    };
    const step: Step = {
      ...{
        name: this.unstamp(name),
        version: version && this.unstamp(version),
        outputs,
        inputs,
        sources: derivation.inputSrcs,
        src: derivation.inputSrcs.find((source) => attributes.get("src")?.startsWith(source)),
        recipe: digestOf([...plain]),
      },
      takes: takenOutputs(derivation, this.files),
      isNeverFetched: isOff(attributes.get("allowSubstitutes")) || undefined,
      build: isPackage ? buildOf(attributes, looks) : undefined,
      unstamped: options.revision && unstampedDigest(derivation, attributes, written, graph, this.unstamp),
    };
    const hash = attributes.get("outputHash") ?? fixedOutput(derivation)?.hash ?? "";
    const { quoter } = options;
    if (identity) {
      const address = [...plain].flatMap(([key, value]) =>
        /^(?:urls?|rev)$/.test(key) && value ? `${key} = ${value}` : [],
      );
      const texts = quoter && [stepText(name, address.join("\n"), quoter, { rank: "aside" })];
      return { ...step, download: { identity, hash, system: derivation.system }, texts };
    }
    if (version !== undefined && !isOutput) return step;

    const generated = parts().filter((part) => graph.get(part)?.parts);
    const role = isOutput ? "output" : generated.length > 1 ? "collection" : "file";
    const unlabelled = new Map([...plain].map(([attribute, value]) => [attribute, this.withoutLabels(value)]));
    const texts = quoter && [
      ...generatedTexts({ name: this.withoutLabels(name), isPackage: version !== undefined, role }, unlabelled, quoter),
      ...written.map(([source, text]) => {
        const file = source.slice(store.length).replace(/^\/\w+-/, "");
        return stepText(file, this.withoutLabels(plainText(text)), quoter, { file });
      }),
    ];
    const inContent = [...attributes].flatMap(([attribute, value]) =>
      scriptAttributes.test(attribute) || !namesParts(attribute) ? [] : storePathsIn(value, store),
    );
    const held = new Set(inContent.map((output) => makers.get(output)));
    const ownParts = parts().filter((part) => isOutput || held.has(part) || graph.get(part)?.version === undefined);
    // `toString ./file` names the flake's tree without depending on it.
    const trees = named().filter((source) => source.endsWith("-source") && !makers.has(source));
    return { ...step, parts: ownParts, sources: [...new Set([...step.sources, ...trees])], texts };
  }

  private writtenFile(source: string): [source: string, text: string][] {
    if (!this.written.has(source)) this.written.set(source, writtenText(source));
    const text = this.written.get(source);
    return text === undefined ? [] : [[source, text]];
  }

  /** Undefined for a generated file, even if it has a number in its name, as `stage-1-init.sh` and `initrd-linux-6.6` do. */
  private packageOf(
    { name }: Derivation,
    attributes: ReadonlyMap<string, string>,
    parts: () => readonly string[],
  ): { name: string; version?: string } | undefined {
    const [pname, given] = [attributes.get("pname"), attributes.get("version")];
    // The whole name says more where it has a prefix, as python3.8-requests does.
    if (given && name.includes(`-${given}`))
      return { name: name.slice(0, name.lastIndexOf(`-${given}`)), version: given };
    if (pname && given) return { name: pname, version: given };
    const split = splitName(name);
    const { version = "" } = split;
    if (attributes.get("src") || attributes.get("srcs"))
      return /^\d+(?:$|[^\d-]|-\d)/.test(version) ? split : undefined;
    // With no source, it may be a wrapper that has the version of what it wraps, or gather generated files.
    const isOwnPackage = (part: Step | undefined): boolean =>
      !!part?.download || (!!part?.version && !version.startsWith(part.version));
    const isVersion = /^\d+(?:\.\d\w*)*(?:-\w+)*$/.test(version) && !attributes.has("text");
    return isVersion && parts().every((part) => isOwnPackage(this.graph.get(part))) ? split : undefined;
  }
}
