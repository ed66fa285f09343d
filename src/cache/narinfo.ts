import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** What we need of a binary cache's record of one store path. All but `path` are base names, as `HASH-hello`. */
export interface PathRecord {
  readonly path: string;
  readonly name: string;
  readonly narHash: string;
  readonly references: readonly string[];
  readonly deriver: string | undefined;
  /** The record without its lines on the compressed file. */
  readonly text: string;
}

export interface NarInfo extends PathRecord {
  /** The compressed NAR. */
  readonly file: string;
  readonly fileBytes: number;
}

const storeName = "[0-9a-df-np-sv-z]{32}-[\\w+.?=-]+";
const hash = "sha256[:-][\\w+/=]{44,64}";
const fieldForms: Readonly<Record<string, RegExp>> = {
  StorePath: new RegExp(`^/.*/${storeName}$`),
  URL: /^nar\/\w+\.nar\.zst$/,
  Compression: /^zstd$/,
  FileHash: new RegExp(`^${hash}$`),
  FileSize: /^\d+$/,
  NarHash: new RegExp(`^${hash}$`),
  NarSize: /^[1-9]\d*$/,
  References: new RegExp(`^(${storeName}( ${storeName})*)?$`),
  Deriver: new RegExp(`^${storeName}$`),
};

export function narInfoFile(path: string): string {
  return `${basename(path).slice(0, 32)}.narinfo`;
}

export function narFile(path: string): string {
  return `nar/${basename(path).slice(0, 32)}.nar.zst`;
}

/** The path of the derivation that built it. */
export function deriverOf({ path, deriver = "" }: PathRecord): string {
  return join(dirname(path), deriver);
}

function field(text: string, name: string): string | undefined {
  const start = `\n${text}`.indexOf(`\n${name}: `);
  return start < 0 ? undefined : text.slice(start + name.length + 2, text.indexOf("\n", start));
}

/** For a text that `parseNarInfo` gave. */
export function toRecord(text: string): PathRecord {
  const path = field(text, "StorePath") ?? "";
  const references = field(text, "References")?.split(" ").filter(Boolean) ?? [];
  const [narHash, deriver] = [field(text, "NarHash") ?? "", field(text, "Deriver")];
  return { path, name: basename(path), narHash, references, deriver, text };
}

/** Undefined unless the text is what Nix writes for us. Nix itself may give up on a record that it cannot read. */
export function parseNarInfo(text: string): NarInfo | undefined {
  const lines = text.split("\n");
  if (lines.pop() !== "" || !lines.every((line) => /^\w+: /.test(line))) return undefined;
  if (!Object.entries(fieldForms).every(([name, form]) => form.test(field(text, name) ?? "\n"))) return undefined;
  const rest = lines.filter((line) => !/^(URL|Compression|FileHash|FileSize):/.test(line));
  const [file, fileBytes] = [field(text, "URL") ?? "", Number(field(text, "FileSize"))];
  return { ...toRecord(`${rest.join("\n")}\n`), file, fileBytes };
}

/** From a `file://` binary cache. Undefined when the record is damaged, or its NAR is absent or cut off. */
export function readNarInfo(folder: string, recordFile: string): NarInfo | undefined {
  try {
    const info = parseNarInfo(readFileSync(join(folder, recordFile), "utf8"));
    if (!info || narInfoFile(info.name) !== recordFile) return undefined;
    const file = join(folder, info.file);
    return statSync(file).size === info.fileBytes ? { ...info, file } : undefined;
  } catch {
    return undefined;
  }
}

export function renderNarInfo({ name, text }: PathRecord, fileBytes: number): string {
  return `${text}URL: ${narFile(name)}\nCompression: zstd\nFileSize: ${fileBytes}\n`;
}

/** A record that makes Nix take `path` for present in a binary cache. */
export function placeholderNarInfo(path: string): string {
  return `StorePath: ${path}\nURL: nar/absent\nCompression: none\nNarHash: sha256:${"0".repeat(52)}\nNarSize: 1\n`;
}
