import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { errorCode } from "../errors.js";
import { paced } from "../pace.js";
import { statEntry } from "./file-state.js";

/** Ignored folders are often build output, so one that is larger is left out of the copy. */
const ignoredLimits = { bytes: 256 << 20, files: 20_000 } as const;

/** Copies files from one tree to another. */
export class Copier {
  private readonly made = new Set<string>();

  constructor(
    private readonly from: string,
    private readonly to: string,
    /** For tools that write, no link in the copy may lead out of it. Nix only reads, and must see links as they are. */
    private readonly links: "confined" | "as they are" = "as they are",
  ) {}

  async copyAll(files: Iterable<string>): Promise<void> {
    fs.mkdirSync(this.to, { recursive: true });
    for await (const file of paced(files)) {
      const stats = statEntry(join(this.from, file));
      if (stats) this.copy(file, stats);
    }
  }

  /** Copies a file or a link. Sockets and the like are passed over. */
  copy(file: string, stats: fs.Stats): void {
    const [source, target] = [join(this.from, file), join(this.to, file)];
    if (!this.made.has(dirname(target))) fs.mkdirSync(dirname(target), { recursive: true });
    this.made.add(dirname(target));
    if (stats.isFile()) fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
    else if (stats.isSymbolicLink())
      fs.symlinkSync(this.links === "confined" ? this.linkTarget(source) : fs.readlinkSync(source, "buffer"), target);
  }

  /** Copies an ignored entry or a submodule whole, or not at all if it is past the limits. */
  async copyTree(entry: string, limited: boolean): Promise<boolean> {
    const found: [string, fs.Stats][] = [];
    let bytes = 0;
    for await (const [file, stats] of paced(this.filesBelow(entry))) {
      bytes += stats.size;
      found.push([file, stats]);
      if (limited && (bytes > ignoredLimits.bytes || found.length > ignoredLimits.files)) return false;
    }
    for await (const [file, stats] of paced(found)) ifReadable(() => this.copy(file, stats));
    return true;
  }

  private *filesBelow(entry: string): Generator<[string, fs.Stats]> {
    const path = join(this.from, entry);
    const stats = ifReadable(() => fs.lstatSync(path));
    if (!stats || basename(entry) === ".git") return;
    if (!stats.isDirectory()) yield [entry, stats];
    else for (const name of ifReadable(() => fs.readdirSync(path)) ?? []) yield* this.filesBelow(join(entry, name));
  }

  /** A tool that writes through a link must not reach the checkout, nor anything else of the user's. */
  private linkTarget(link: string): string {
    const text = fs.readlinkSync(link);
    const direct = resolve(dirname(link), text);
    if (!text.startsWith("/") && isBelow(this.from, direct) && !relativeLeaves(this.from, link, text)) return text;
    const final = ifReadable(() => fs.realpathSync(link)) ?? direct;
    if (isBelow(this.from, final)) return join(this.to, relative(this.from, final));
    const stats = ifReadable(() => fs.statSync(final));
    // Programs find their libraries from where they are, and no formatter rewrites one.
    const isProgram = stats?.isFile() && stats.mode & 0o100 && !isText(final);
    if (final.startsWith("/nix/store/") || isProgram) return final;
    const standIn = join(fs.mkdtempSync(join(dirname(this.to), "outside-")), basename(final));
    if (stats?.isFile()) ifReadable(() => fs.copyFileSync(final, standIn));
    return standIn;
  }
}

function isBelow(folder: string, path: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** `../repo/file` ends inside the checkout, but only by way of its name. */
function relativeLeaves(root: string, link: string, text: string): boolean {
  return join(relative(root, dirname(link)), text).split("/")[0] === "..";
}

function isText(path: string): boolean {
  const descriptor = ifReadable(() => fs.openSync(path, "r"));
  if (descriptor === undefined) return false;
  const head = Buffer.alloc(512);
  const length = fs.readSync(descriptor, head);
  fs.closeSync(descriptor);
  return !head.subarray(0, length).includes(0);
}

/** What this user cannot read, a formatter could not either. Other faults, such as a full disk, still count. */
function ifReadable<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP", "EACCES"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}
