import { readFileSync } from "node:fs";
import { GateError } from "../system/errors.js";

export interface DerivationOutput {
  /** Empty where only the build tells it, as for a content-addressed derivation. */
  readonly path: string;
  /** Such as `sha256`, or `r:sha256` for the hash of a tree. Empty for an ordinary output. */
  readonly hashAlgo: string;
  /** In base 16, if the output is fixed. It is `impure` for an impure derivation, and else empty. */
  readonly hash: string;
}

/** A .drv file. Every version of Nix writes it alike, which is not so for the JSON of `nix derivation show`. */
export interface Derivation {
  readonly name: string;
  readonly outputs: ReadonlyMap<string, DerivationOutput>;
  /** The path of each derivation that it needs, with the names of the outputs that it takes. */
  readonly inputDrvs: ReadonlyMap<string, readonly string[]>;
  readonly inputSrcs: readonly string[];
  readonly system: string;
  readonly builder: string;
  readonly args: readonly string[];
  readonly env: ReadonlyMap<string, string>;
  /** With `__structuredAttrs`, the attributes are here, and `env` has only the outputs and their text, `__json`. */
  readonly structuredAttrs?: Readonly<Record<string, unknown>>;
}

/** Throws unless the text is a whole .drv file. */
export function parseDerivation(text: string): Derivation {
  // A derivation that needs another's dynamic outputs has the second form, which starts with a version.
  const opening = /^(Derive|DrvWithVersion)\(/.exec(text)?.[1] ?? malformed();
  const fields = list(new TermScanner(text, opening.length).whole());
  const [outputs, inputDrvs, inputSrcs, system, builder, args, variables] = fields.slice(opening === "Derive" ? 0 : 1);
  const env = table(variables, ([value]) => string(value));
  const json = env.get("__json");
  const structuredAttrs: Derivation["structuredAttrs"] = json ? JSON.parse(json) : undefined;
  return {
    name: String(structuredAttrs?.name ?? env.get("name") ?? ""),
    outputs: table(outputs, ([path, algo, hash]) => ({
      path: string(path),
      hashAlgo: string(algo),
      hash: string(hash),
    })),
    inputDrvs: table(inputDrvs, ([wanted]) => outputNames(list(wanted))),
    inputSrcs: list(inputSrcs).map(string),
    system: string(system),
    builder: string(builder),
    args: list(args).map(string),
    env,
    structuredAttrs,
  };
}

/** The one output of a fixed-output derivation, which is how Nix downloads. Undefined for any other derivation. */
export function fixedOutput(derivation: Derivation | undefined): DerivationOutput | undefined {
  const out = derivation?.outputs.get("out");
  return out?.path && out.hash ? out : undefined;
}

/** Whether it is content-addressed or needs one that is, so that only a realisation tells its outputs. */
export function isFloating(derivation: Derivation | undefined): boolean {
  return [...(derivation?.outputs.values() ?? [])].some(({ path, hash }) => !path && hash !== "impure");
}

/** Reads .drv files from the store, each once. */
export class DerivationReader {
  private readonly known = new Map<string, Derivation>();

  /** Undefined if it was not evaluated on this machine, is still being written, or lies in a store elsewhere. */
  read(path: string): Derivation | undefined {
    try {
      const derivation = this.known.get(path) ?? parseDerivation(readFileSync(path, "utf8"));
      this.known.set(path, derivation);
      return derivation;
    } catch {
      return undefined;
    }
  }

  /** The derivations with all that building them takes, by path. One that cannot be read is left out. */
  closure(roots: Iterable<string>): Map<string, Derivation> {
    const closure = new Map<string, Derivation>();
    const reached = new Set(roots);
    for (const path of reached) {
      const derivation = this.read(path);
      if (!derivation) continue;
      closure.set(path, derivation);
      for (const input of derivation.inputDrvs.keys()) reached.add(input);
    }
    return closure;
  }
}

/** The file's syntax, ATerm, has quoted strings, [lists] and (tuples). A tuple is read as a list. */
type Term = string | readonly Term[];

const escapes: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const closers: Readonly<Record<string, string>> = { "[": "]", "(": ")" };

class TermScanner {
  constructor(
    private readonly text: string,
    private at: number,
  ) {}

  whole(): Term {
    const term = this.term();
    return this.at === this.text.length ? term : malformed();
  }

  private term(): Term {
    const opener = this.text.charAt(this.at++);
    if (opener === '"') return this.quoted();
    const closer = closers[opener] ?? malformed();
    const terms: Term[] = [];
    while (this.text[this.at] !== closer) {
      if (terms.length > 0 && this.text[this.at++] !== ",") malformed();
      terms.push(this.term());
    }
    this.at++;
    return terms;
  }

  private quoted(): string {
    let end = this.text.indexOf('"', this.at);
    while (end >= 0 && this.isEscaped(end)) end = this.text.indexOf('"', end + 1);
    if (end < 0) malformed();
    const raw = this.text.slice(this.at, end);
    this.at = end + 1;
    return raw.includes("\\") ? raw.replace(/\\(.)/gs, (_, code: string) => escapes[code] ?? code) : raw;
  }

  private isEscaped(position: number): boolean {
    let backslashes = 0;
    while (this.text[position - backslashes - 1] === "\\") backslashes++;
    return backslashes % 2 === 1;
  }
}

function malformed(): never {
  throw new GateError("This is not a whole .drv file.");
}

function string(term: Term | undefined): string {
  return typeof term === "string" ? term : malformed();
}

function list(term: Term | undefined): readonly Term[] {
  return typeof term === "object" ? term : malformed();
}

/** A list of tuples, by the first member of each. */
function table<Value>(term: Term | undefined, toValue: (rest: readonly Term[]) => Value): Map<string, Value> {
  const rows = list(term).map(list);
  return new Map(rows.map((row) => [string(row[0]), toValue(row.slice(1))]));
}

/** Either `["dev","out"]`, or `(["dev"],[("out",...)])` where `out` is itself a derivation with outputs. */
function outputNames(wanted: readonly Term[]): string[] {
  const [plain, dynamic] = wanted;
  if (typeof plain !== "object") return wanted.map(string);
  return [...new Set([...plain.map(string), ...table(dynamic, list).keys()])];
}
