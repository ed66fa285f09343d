import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, normalize, resolve } from "node:path";
import { maxScriptBytes } from "./limits.js";

/** A file that ShellCheck may read besides the script. */
export interface Dependency {
  /** Relative to the root, where it lies inside. */
  readonly path: string;
  readonly text: string;
  readonly hash: string;
}

const sourceCommand = /(?<=^|[\s;&|(){`\\])(?:source|\.)[ \t]+(?=((?:\\\n|[^\n]){1,500}))/g;
const shellWord = /(?:"[^"]*"|'[^']*'|\\.|[^\s"'\\;&|<>`])+/gs;
const directiveValue = /\b(source|source-path)=(?:"([^"\n]+)"|'([^'\n]+)'|(\S+))/g;

export function sha256(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Finds the files that can change a script's findings. It may name too many, which only costs cache hits. */
export class Dependencies {
  private readonly files = new Map<string, Dependency | undefined>();
  private readonly rcFiles = new Map<string, Dependency | undefined>();
  private readonly names = new Map<Dependency, readonly string[]>();

  constructor(
    private readonly root: string,
    private readonly prefix: string,
  ) {}

  /** The first that exists wins, as in ShellCheck: in `folder` or above it, then the user's own. */
  rcFile(folder: string): Dependency | undefined {
    if (this.rcFiles.has(folder)) return this.rcFiles.get(folder);
    const absolute = resolve(this.root, folder);
    const outer = (): Dependency | undefined =>
      absolute === dirname(absolute)
        ? this.userRcFile()
        : this.rcFile(folder === "." ? dirname(absolute) : dirname(folder));
    const rc = this.read(join(folder, ".shellcheckrc")) ?? this.read(join(folder, "shellcheckrc")) ?? outer();
    this.rcFiles.set(folder, rc);
    return rc;
  }

  private userRcFile(): Dependency | undefined {
    const configuration = process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
    return this.read(join(homedir(), ".shellcheckrc")) ?? this.read(join(configuration, "shellcheckrc"));
  }

  /** The folders that `source` searches, for a script in `folder` that has read these texts. */
  searchPath(folder: string, texts: readonly string[]): string[] {
    const named = texts.flatMap((text) => directives(text, "source-path"));
    return [...new Set([folder, this.prefix || ".", ...named.map((path) => inFolder(path, folder))])];
  }

  /** All that `text` may source, directly or not. */
  sourcedBy(text: string, folder: string, rc: Dependency | undefined): Dependency[] {
    const own = sourcedNames(text);
    const found = new Set<Dependency>();
    for (let known = -1; own.length > 0 && found.size > known;) {
      known = found.size;
      const folders = [".", ...this.searchPath(folder, [text, rc?.text ?? "", ...[...found].map((file) => file.text)])];
      for (const name of new Set([...own, ...[...found].flatMap((file) => this.namesIn(file))])) {
        for (const path of [inFolder(name, folder), ...folders.map((base) => join(base, name))]) {
          const file = this.read(path);
          if (file) found.add(file);
        }
      }
    }
    return [...found];
  }

  private namesIn(file: Dependency): readonly string[] {
    const names = this.names.get(file) ?? sourcedNames(file.text);
    this.names.set(file, names);
    return names;
  }

  private read(path: string): Dependency | undefined {
    if (!this.files.has(path)) this.files.set(path, load(resolve(this.root, path), path));
    return this.files.get(path);
  }
}

function load(absolute: string, path: string): Dependency | undefined {
  try {
    const status = statSync(absolute, { throwIfNoEntry: false });
    if (!status?.isFile()) return undefined;
    // ShellCheck cannot get through a file of this size, so its content changes no result.
    const content = status.size > 16 * maxScriptBytes ? Buffer.alloc(0) : readFileSync(absolute);
    return { path, text: content.toString(), hash: sha256(content) };
  } catch {
    // What we cannot read, ShellCheck cannot either.
    return undefined;
  }
}

function inFolder(path: string, folder: string): string {
  return isAbsolute(path) ? path : normalize(path.replace(/^SCRIPTDIR(?=\/|$)/, () => folder));
}

function directives(text: string, key: "source" | "source-path"): string[] {
  if (!text.includes(`${key}=`)) return [];
  return [...text.matchAll(directiveValue)].flatMap(([, name, ...value]) =>
    name === key ? (value.find(Boolean) ?? []) : [],
  );
}

/** ShellCheck reads `source "$anything/lib.sh"` as `./lib.sh`. */
function sourcedNames(text: string): string[] {
  const names = [...text.matchAll(sourceCommand)].flatMap(([, rest = ""]) => {
    const words = (rest.replaceAll("\\\n", "").match(shellWord) ?? []).map((word) => word.replace(/["'\\]|\)+$/g, ""));
    const tails = words.flatMap((word) => /(?:^|[)}]|\$\w+)(\/[^$)}]*)$/.exec(word)?.[1] ?? []);
    const plain = words.filter((word) => !word.startsWith("-")).slice(0, words[0] === "-p" ? 2 : 1);
    return [...plain, ...tails.map((tail) => `.${tail}`)];
  });
  return [...new Set([...names, ...directives(text, "source")])];
}
