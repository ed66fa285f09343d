import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { type Derivation, type DerivationReader, fixedOutput } from "./derivation.js";

/**
 * A hash of what a fixed-output derivation would fetch. Undefined for any other derivation.
 *
 * Every attribute counts, whatever a fetcher calls it: `urls`, `rev`, `postFetch`. The tools that the attributes name
 * do not, so the hash is the same with a new curl or stdenv. What the download is made from does, such as the
 * `src` of vendored dependencies. In doubt two downloads differ, which costs a download and hides nothing.
 */
export function downloadIdentity(derivation: Derivation, reader: DerivationReader): string | undefined {
  if (!fixedOutput(derivation)) return undefined;
  const facts = describe(derivation, reader);
  const saysWhere = facts.some(([, value]) => address.test(value) || value.match(storePath));
  return hashOf(saysWhere ? facts : [...facts, ...describeScripts(derivation, reader)]);
}

type Fact = readonly [attribute: string, value: string];

/** Attributes of Nix and of stdenv that say how to build, and not what. */
const howToBuild = [
  /^(name|system|builder|outputs|outputHash\w*|passAsFile|__\w+)$/,
  /^(impureEnvVars|preferLocalBuild|allowSubstitutes|requiredSystemFeatures)$/,
  /^(strictDeps|enableParallel\w+|NIX_(CFLAGS|LDFLAGS|HARDENING)\w*|nixpkgsVersion)$/,
];
/** Where stdenv takes what it works on. Any other attribute that names a built path names a tool. */
const material = /^(srcs?|patches)$/;
const address = /\w:\/\//;
/** With a file in it, and the separator of a list or a PATH, so that one more tool leaves no trace. */
const storePath = /((?:\/[\w.-]+)+?\/[0-9a-z]{32}-[\w+.?=-]+)(?:\/[\w+.-]+)*[: ]?/g;

function describe(derivation: Derivation, reader: DerivationReader): Fact[] {
  const { outputs, args } = derivation;
  const makers = makersOfInputs(derivation, reader);
  const withoutTools = (attribute: string, value: string): string =>
    value.replace(storePath, (mention: string, path: string) => {
      const maker = makers.get(path);
      if (maker && fixedOutput(maker)) return mention;
      if (maker) return material.test(attribute) ? mention.replace(path, standIn(maker, reader)) : "";
      // A file of a fetcher's own: stdenv's builder.sh is among the arguments, and nix-prefetch-git is an attribute.
      const isScript = attribute === "args" ? args.includes(path) : value === path && isProgram(path);
      return isScript && !material.test(attribute) ? "" : mention;
    });
  return attributesOf(derivation)
    .filter(([attribute]) => !outputs.has(attribute) && !howToBuild.some((names) => names.test(attribute)))
    .map(([attribute, value]): Fact => [attribute, withoutTools(attribute, value).trim()])
    .filter(([attribute, value]) => value !== "" && !(attribute === "args" && value === "-e"));
}

/** A built source, such as a patched one, has a new path with each stdenv. This one changes only with its material. */
function standIn(maker: Derivation, reader: DerivationReader): string {
  return `/built/${hashOf(describe(maker, reader))}-${maker.name}`;
}

/** Where no attribute has an address or a source, the address is in a script: a file, or one that Nix writes. */
function describeScripts(derivation: Derivation, reader: DerivationReader): Fact[] {
  const inputs = [...makersOfInputs(derivation, reader).values()];
  const written = inputs.flatMap((input) => describe(input, reader).filter(([, value]) => address.test(value)));
  return [["scripts", derivation.inputSrcs.join(" ")], ...written];
}

/** By the paths of their outputs. */
function makersOfInputs({ inputDrvs }: Derivation, reader: DerivationReader): Map<string, Derivation> {
  const inputs = [...inputDrvs.keys()].flatMap((path) => reader.read(path) ?? []);
  return new Map(inputs.flatMap((input) => [...input.outputs.values()].map(({ path }) => [path, input] as const)));
}

/** As text, and alike with and without `__structuredAttrs`. */
function attributesOf({ env, structuredAttrs, args }: Derivation): Fact[] {
  const { env: exported, ...others } = structuredAttrs ?? {};
  const structured = Object.entries({ ...others, ...Object(exported) });
  return [["args", args.join(" ")], ...env, ...structured.map(([name, value]): Fact => [name, asText(value)])];
}

/** As Nix turns a value into a variable. */
function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(" ");
  if (value === null || typeof value === "boolean") return value ? "1" : "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

function isProgram(path: string): boolean {
  const status = statSync(path, { throwIfNoEntry: false });
  return status?.isFile() === true && (status.mode & 0o111) !== 0;
}

function hashOf(facts: readonly Fact[]): string {
  const lines = facts.map((fact) => JSON.stringify(fact)).sort();
  return createHash("sha256").update(lines.join("\n")).digest("hex").slice(0, 32);
}
