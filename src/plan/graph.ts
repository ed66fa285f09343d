import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { type Derivation, DerivationReader, fixedOutput } from "../nix/derivation.js";
import { downloadIdentity } from "../nix/download-identity.js";
import { paced } from "../system/pace.js";
import { attributesOf, generatedTexts, type TextPolicy, withoutHashes } from "./generated-text.js";
import { splitName } from "./versions.js";

/** What the plan needs of one derivation. It holds no secret, so it can be cached. */
export interface Step {
  readonly name: string;
  /** Set for a package: something with a version that is made from a source. */
  readonly version?: string;
  /** The paths of its outputs, as far as they are known before it is built. */
  readonly outputs: readonly string[];
  /** The paths of the derivations that it needs. */
  readonly inputs: readonly string[];
  /** Those of them that end up in it, and do not only build it. Absent for a package that is no output itself. */
  readonly parts?: readonly string[];
  /** The files that it takes from the repository or from a flake input. */
  readonly sources: readonly string[];
  /** A hash of its own attributes, which does not move with what it depends on. */
  readonly recipe: string;
  /** Set if it holds the commit's revision, or needs what does: a hash of all of it but that revision. */
  readonly unstamped?: string;
  readonly download?: { readonly identity: string; readonly hash: string; readonly system: string };
  readonly texts?: readonly StepText[];
}

export interface StepText {
  /** The attribute, unless it is the derivation's one text. */
  readonly attribute?: string;
  readonly digest: string;
  /** Absent if it may not be quoted. */
  readonly lines?: readonly string[];
}

/** By the path of the .drv file. */
export type Graph = ReadonlyMap<string, Step>;

export interface GraphOptions {
  /** The outputs' own derivations. Those of hosts are not among them, as a host is no package. */
  readonly packages: ReadonlySet<string>;
  /** The commit's revision, if the flake reads it. */
  readonly revision?: string | undefined;
  /** Without it, no text is read. */
  readonly policy?: TextPolicy;
}

/** Attributes that name what builds a derivation, and not what goes into it. */
const toolAttributes = /^(?:stdenv|builder|args|PATH|(?:propagatedN|n)ativeBuildInputs|depsBuild\w+)$/;
const shortRevision = 7;

export function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 22);
}

/** Tells a derivation from every other, stamps aside. */
export function identityOf(graph: Graph, path: string): string {
  return graph.get(path)?.unstamped ?? path;
}

/** Tells what a derivation gives from what any other gives. Two derivations that download the same give the same. */
export function resultOf(graph: Graph, path: string): string {
  const step = graph.get(path);
  return step?.unstamped ?? step?.outputs[0] ?? path;
}

/** The steps that `roots` need, with those themselves. */
export function closureOf(graph: Graph, roots: Iterable<string>): Set<string> {
  const reached = new Set(roots);
  for (const path of reached) for (const input of graph.get(path)?.inputs ?? []) reached.add(input);
  return reached;
}

/** Reads the derivations, and all that they need, from the store. One that cannot be read there is left out. */
export async function readGraph(roots: readonly string[], options: GraphOptions): Promise<Graph> {
  const reader = new DerivationReader();
  const graph = new Map<string, Step>();
  // Inputs come first, as a step is described by them.
  function* inOrder(path: string): Generator<readonly [string, Derivation]> {
    const derivation = graph.has(path) ? undefined : reader.read(path);
    if (!derivation) return;
    for (const input of derivation.inputDrvs.keys()) if (!graph.has(input)) yield* inOrder(input);
    yield [path, derivation];
  }
  for (const root of roots) {
    for await (const [path, derivation] of paced(inOrder(root))) {
      graph.set(path, describe(path, derivation, { graph, reader }, options));
    }
  }
  return graph;
}

function describe(
  path: string,
  derivation: Derivation,
  { graph, reader }: { graph: Graph; reader: DerivationReader },
  { packages, revision, policy }: GraphOptions,
): Step {
  const inputs = [...derivation.inputDrvs.keys()];
  const outputs = [...derivation.outputs.values()].flatMap((output) => output.path || []);
  const makers = new Map(
    inputs.flatMap((input) => graph.get(input)?.outputs.map((out) => [out, input] as const) ?? []),
  );
  const unstamp = revision === undefined ? undefined : revisionRemover(revision);
  const attributes = attributesOf(derivation);
  const stepOf = (output: string): Step | undefined => graph.get(makers.get(output) ?? "");
  const plain = new Map(
    [...attributes].map(([name, value]) => {
      const text = withoutHashes(value, dirname(path), outputs, stepOf);
      return [name, unstamp?.(text) ?? text];
    }),
  );

  const identity = downloadIdentity(derivation, reader);
  const { name, version } = nameOf(derivation, attributes);
  const isOutput = packages.has(path);
  const isOpen = !identity && (isOutput || version === undefined);
  const isPart = (input: string): boolean =>
    [...attributes].some(
      ([attribute, value]) =>
        (isOutput ? attribute !== "stdenv" && attribute !== "builder" : !toolAttributes.test(attribute)) &&
        graph.get(input)?.outputs.some((output) => value.includes(output)),
    );
  const isStamped =
    unstamp &&
    (inputs.some((input) => graph.get(input)?.unstamped) ||
      [...attributes.values()].some((value) => unstamp(value) !== value));
  const parts = isOpen ? inputs.filter(isPart) : undefined;
  // A script that gathers generated files says nothing that those files do not.
  const gathers = !isOutput && (parts ?? []).filter((part) => graph.get(part)?.texts).length > 1;
  const told = gathers ? new Map([...plain].filter(([attribute]) => attribute !== "buildCommand")) : plain;
  const texts = isOpen && policy ? generatedTexts(name, told, isOutput, policy) : [];
  return {
    name,
    version: identity ? undefined : version,
    outputs,
    inputs,
    parts,
    sources: derivation.inputSrcs,
    recipe: digestOf([...plain]),
    unstamped: isStamped ? unstampedDigest(derivation, attributes, graph, unstamp) : undefined,
    download: identity
      ? {
          identity,
          hash: attributes.get("outputHash") ?? fixedOutput(derivation)?.hash ?? "",
          system: derivation.system,
        }
      : undefined,
    texts:
      texts.length > 0
        ? texts.map(({ attribute, text, lines }) => ({ attribute, digest: digestOf(text), lines }))
        : undefined,
  };
}

/** A generated file may have a number in its name, as `stage-1-init.sh` does, but that is no version. */
function nameOf({ name }: Derivation, attributes: ReadonlyMap<string, string>): { name: string; version?: string } {
  const [pname, version] = [attributes.get("pname"), attributes.get("version")];
  const split = splitName(name);
  // The whole name says more where it has a prefix, as python3.8-requests does.
  if (version && name.includes(`-${version}`)) return { name: name.slice(0, name.lastIndexOf(`-${version}`)), version };
  if (pname && version) return { name: pname, version };
  const hasSource = attributes.get("src") || attributes.get("srcs");
  return hasSource && /^\d+(?:$|[^\d-]|-\d)/.test(split.version ?? "") ? split : { name };
}

/** People cut a revision to any length. */
function revisionRemover(revision: string): (text: string) => string {
  const pattern = new RegExp(`${revision.slice(0, shortRevision)}[0-9a-f]*`, "g");
  return (text) =>
    text.replace(pattern, (found) => {
      let length = shortRevision;
      while (length < found.length && found[length] === revision[length]) length++;
      return `<revision${length === revision.length ? "" : `:${length}`}>${found.slice(length)}`;
    });
}

/** As Nix's own hash of a derivation does, this has each input stand for its hash, wherever it is named. */
function unstampedDigest(
  { inputDrvs, inputSrcs, outputs }: Derivation,
  attributes: ReadonlyMap<string, string>,
  graph: Graph,
  unstamp: (text: string) => string,
): string {
  const standIns = new Map([...outputs].map(([name, { path }]) => [path, `own ${name}`]));
  for (const input of inputDrvs.keys()) {
    const { unstamped, outputs: paths = [] } = graph.get(input) ?? {};
    for (const [index, path] of [input, ...paths].entries()) if (unstamped) standIns.set(path, `${unstamped} ${index}`);
  }
  standIns.delete("");
  const replaced = [...attributes].map(([name, value]) => [
    name,
    unstamp([...standIns].reduce((text, [path, standIn]) => text.replaceAll(path, standIn), value)),
  ]);
  const needs = [...inputDrvs].map(([input, wanted]) => `${identityOf(graph, input)} ${wanted}`).sort();
  return digestOf([replaced, needs, inputSrcs]);
}
