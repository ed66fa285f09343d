import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathReference } from "../../nix/flake.js";
import { evaluationArgs, withoutFlags } from "../../nix/flake-args.js";
import type { ConfigValue, FlakeConfig } from "../../nix/flake-config.js";
import { runLogged } from "../../nix/log/run.js";
import { isAtLeast } from "../../nix/nix.js";
import { nixList, nixString } from "../../nix/quote.js";
import { temporaryFolder } from "../../system/files/temporary.js";
import { onOneCore, overridesBelow, withoutLockFlags } from "../flags.js";
import type { NixTree } from "../tree.js";
import { codeFile, folderName, inputName, newsLabel } from "./code.js";
import { findDifference, hasRelativeInputs, lockAround, type Metadata } from "./locks.js";
import { PathInputs } from "./path-inputs.js";

/** Why a flake cannot be checked through wrappers. */
export class Unwrappable extends Error {
  constructor(
    reason: string,
    /** The flake itself is at fault, as the bare command will say. */
    readonly isBroken = false,
  ) {
    super(reason);
  }
}

/** What a wrapper has told through a trace, if the message is one. */
export function newsIn(text: string): unknown {
  const label = `trace: ${newsLabel}`;
  return text.startsWith(label) ? JSON.parse(text.slice(label.length)) : undefined;
}

function nixValue(value: ConfigValue): string {
  if (typeof value === "object") return nixList(value);
  return typeof value === "string" ? nixString(value) : String(value);
}

function nixSet(entries: FlakeConfig): string {
  const bindings = Object.entries(entries).map(([name, value]) => `${nixString(name)} = ${nixValue(value)};`);
  return `{ ${bindings.join(" ")} }`;
}

/** What `self` says of the commit, such as `rev` and `lastModified`. */
export type Stamps = Readonly<Record<string, string | number>>;

export interface WrapperOptions {
  /** The flake sees these stamps in place of its own. With `watched` it keeps its own, and `stampsRead` is filled. */
  readonly stamps?: Stamps | "watched";
  /** Keeps `--no-build`, with which Nix writes no derivations. */
  readonly mayBeReadOnly?: boolean;
}

/** Writes small flakes that have the user's as their input, or import the user's file. */
export class Wrappers {
  /** What Nix said of the user's own lock, which no wrapper repeats. */
  readonly lockWarnings: string[] = [];
  readonly stampsRead = new Set<string>();
  /** The flake's own. A Nix file has none. */
  metadata: Metadata | undefined;
  private readonly folder = temporaryFolder(folderName);
  private readonly flakeArgs: readonly string[];
  private written = 0;
  /** Set where the wrappers get a lock file that is made from this. */
  private locked: Metadata | undefined;
  private pathInputs: PathInputs | undefined;
  private config: FlakeConfig = {};
  private source: object = {};

  private constructor(
    readonly tree: NixTree,
    private readonly options: WrapperOptions,
  ) {
    this.flakeArgs = withoutFlags(options.mayBeReadOnly ? {} : { "--no-build": 0 }, tree.flakeArgs);
  }

  static async open(tree: NixTree, options: WrapperOptions = {}): Promise<Wrappers> {
    const wrappers = new Wrappers(tree, options);
    const { entry, root } = tree.flake;
    if (entry) wrappers.source = { file: join(root, entry) };
    else [{ flakeConfig: wrappers.config }] = await Promise.all([tree.settings(), wrappers.matchLocks()]);
    return wrappers;
  }

  /**
   * What the flake's `self` says of its commit. A copy that is given these has the same derivations where it has the
   * same code, also with `system.configurationRevision = self.rev`. A Nix file has none.
   */
  get stamps(): Stamps | undefined {
    if (!this.metadata) return undefined;
    const { rev, revCount, dirtyRev, dirtyShortRev, lastModified = 0 } = this.metadata.locked ?? {};
    const lastModifiedDate = new Date(Number(lastModified) * 1000).toISOString().replace(/\D/g, "").slice(0, 14);
    const shortRev = rev && String(rev).slice(0, 7);
    const all = Object.entries({ rev, shortRev, revCount, dirtyRev, dirtyShortRev, lastModified, lastModifiedDate });
    const given = all.filter(([name, value]) => value !== undefined && !this.hiddenStamps.includes(name));
    return Object.fromEntries(given) as Stamps;
  }

  /** The flake's commit. A dirty tree has none. */
  get revision(): string | undefined {
    const revision = this.metadata?.locked?.rev;
    return typeof revision === "string" ? revision : undefined;
  }

  /** Nix takes the revision from a flake whose lock it has changed in memory, and does not do that to an input. */
  private get hiddenStamps(): string[] {
    const isRelocked = this.lockWarnings.some((text) => text.startsWith("warning: not writing modified lock file"));
    return isRelocked ? ["rev", "shortRev", "revCount"] : [];
  }

  get watchesStamps(): boolean {
    return this.options.stamps === "watched";
  }

  /** The arguments of `nix flake check` on a new wrapper. */
  async checkArgs(code: string, request: object): Promise<string[]> {
    await this.pathInputs?.refresh();
    const reference = this.write({ [codeFile]: code, "request.json": JSON.stringify({ ...request, ...this.source }) });
    const flags = [...this.flags(this.flakeArgs), ...onOneCore(this.tree.flake.nix)];
    return ["flake", "check", reference, "--keep-going", "--no-eval-cache", ...flags];
  }

  private flags(args: readonly string[]): string[] {
    const { entry, reference, nix } = this.tree.flake;
    if (entry) return ["--impure"];
    // As a flag, the reference means just what it means alone on the command line.
    const overrides = ["--override-input", inputName, reference, ...overridesBelow(inputName, args)];
    // Nix 2.26 wants this setting for a lock file that names a dirty tree.
    const dirtyLocks =
      isAtLeast(nix.version, "2.26") && nix.flavor !== "lix" ? ["--option", "allow-dirty-locks", "true"] : [];
    return [...withoutLockFlags(args), ...(this.locked ? ["--no-write-lock-file", ...dirtyLocks] : overrides)];
  }

  private write(given: Readonly<Record<string, string>>): string {
    const locked = this.locked && { ...this.locked, locks: this.pathInputs?.quickLocks() ?? this.locked.locks };
    const files = { ...given, ...(locked && { "flake.lock": JSON.stringify(lockAround(locked, inputName)) }) };
    const input = locked ? `inputs.${inputName} = ${nixSet(locked.original)};` : "";
    const outputs = this.tree.flake.entry
      ? `_: import ./${codeFile} null`
      : `{ ${inputName}, ... }: import ./${codeFile} ${inputName}`;
    const flake = `{ ${input} nixConfig = ${nixSet(this.config)}; outputs = ${outputs}; }`;
    const folder = join(this.folder, String(this.written++));
    mkdirSync(folder);
    for (const [name, text] of Object.entries({ ...files, "flake.nix": flake }))
      writeFileSync(join(folder, name), text);
    return pathReference(folder);
  }

  /** A wrapper locks for itself, so it would pass a stale lock, and may get other inputs than the flake alone does. */
  private async matchLocks(): Promise<void> {
    const { flake, commonArgs } = this.tree;
    const readWrapper = (): Promise<Metadata | undefined> =>
      this.readMetadata([this.write({}), ...this.flags(evaluationArgs(this.flakeArgs))], []);
    const [direct, first] = await Promise.all([
      this.readMetadata([flake.reference, ...commonArgs], this.lockWarnings),
      readWrapper(),
    ]);
    if (!direct) throw new Unwrappable("Nix cannot read it or its lock file", true);
    this.metadata = direct;
    this.chooseStamps();
    const isRight = first && !findDifference(direct, first, inputName) && !hasRelativeInputs(direct);
    const pathInputs = PathInputs.of(this.tree, direct.locks);
    if (isRight && !pathInputs) return;
    this.locked = direct;
    const wrapped = await readWrapper();
    const difference = wrapped && findDifference(direct, wrapped, inputName);
    if (wrapped && !difference) this.pathInputs = pathInputs;
    else if (isRight) this.locked = undefined;
    if (isRight) return;
    if (!wrapped) throw new Unwrappable("Nix does not take it as the input of another flake");
    if (!difference) return;
    const what = difference.length > 0 ? `its input "${difference.join("/")}"` : "its source";
    throw new Unwrappable(`${what} would differ if it were the input of another flake`);
  }

  private chooseStamps(): void {
    const { stamps } = this.options;
    const { root, folder } = this.tree.flake;
    const hidden = this.hiddenStamps;
    if (!stamps && hidden.length === 0) return;
    const file = join("/", relative(root, folder), "flake.nix");
    this.source = { self: { file, hidden, ...(typeof stamps === "object" && { stamps }) } };
  }

  private async readMetadata(args: readonly string[], warnings: string[]): Promise<Metadata | undefined> {
    const { code, stdout } = await runLogged(
      this.tree.flake,
      ["flake", "metadata", "--json", ...withoutFlags({ "--quiet": 0 }, args)],
      (event) => event.kind === "message" && event.level === 1 && warnings.push(event.text),
    );
    return code === 0 ? (JSON.parse(stdout) as Metadata) : undefined;
  }
}
