import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { ParsedFile } from "../nix/embedded/files.js";
import { parseNix } from "../nix/syntax/parse.js";
import { once } from "../system/once.js";
import { SourceText } from "../system/text/source-text.js";

export const maxNixFileBytes = 4 << 20;

/**
 * All the Nix files of a tree, for a finding that depends on other files than its own. When only some files are
 * checked, the others are read and parsed only if a question needs them.
 */
export class NixSources {
  private readonly trees: Map<string, ParsedFile | undefined>;
  private readonly texts = new Map<string, string>();
  private readonly names = once(
    () => new Set([...this.allFiles().filter((file) => file.endsWith(".nix")), ...this.trees.keys()].sort()),
  );

  constructor(
    private readonly root: string,
    private readonly allFiles: () => readonly string[],
    scanned: readonly ParsedFile[],
  ) {
    this.trees = new Map(scanned.map((parsed) => [parsed.file, parsed]));
    for (const { file, source } of scanned) this.texts.set(file, source.text);
  }

  /** The files that parse and have this text in them. */
  containing(text: string): ParsedFile[] {
    return [...this.names()].flatMap((file) => (this.textOf(file).includes(text) && this.parsed(file)) || []);
  }

  /** Every file's text, also that of a file which does not parse. */
  all(): { file: string; text: string }[] {
    return [...this.names()].map((file) => ({ file, text: this.textOf(file) }));
  }

  parsed(file: string): ParsedFile | undefined {
    if (!this.trees.has(file) && this.names().has(file)) {
      const source = new SourceText(this.textOf(file));
      const { tree } = parseNix(source.text);
      this.trees.set(file, tree && { ...tree, file, source, isNixsh: false });
    }
    return this.trees.get(file);
  }

  private textOf(file: string): string {
    let text = this.texts.get(file);
    if (text === undefined) {
      const path = join(this.root, file);
      text = statSync(path).size > maxNixFileBytes ? "" : readFileSync(path, "utf8");
      this.texts.set(file, text);
    }
    return text;
  }
}
