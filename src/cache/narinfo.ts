import { basename } from "node:path";

/** What we need of a binary cache's record of one store path. All but `path` are base names, as `HASH-hello`. */
export interface NarInfo {
  readonly path: string;
  readonly name: string;
  /** The compressed NAR, relative to the cache. */
  readonly file: string;
  readonly fileBytes: number;
  readonly references: readonly string[];
  readonly deriver: string | undefined;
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

/** Undefined unless the text is what Nix writes for us. Nix itself may give up on a record that it cannot read. */
export function parseNarInfo(text: string): NarInfo | undefined {
  const lines = text.split("\n");
  if (lines.pop() !== "" || !lines.every((line) => /^\w+: /.test(line))) return undefined;
  const fields = new Map(lines.map((line) => [line.slice(0, line.indexOf(":")), line.slice(line.indexOf(":") + 2)]));
  if (!Object.entries(fieldForms).every(([name, form]) => form.test(fields.get(name) ?? "\n"))) return undefined;
  const path = fields.get("StorePath") ?? "";
  return {
    path,
    name: basename(path),
    file: fields.get("URL") ?? "",
    fileBytes: Number(fields.get("FileSize")),
    references: fields.get("References")?.split(" ").filter(Boolean) ?? [],
    deriver: fields.get("Deriver"),
  };
}

/** A record that makes Nix take `path` for present in a binary cache. */
export function placeholderNarInfo(path: string): string {
  return `StorePath: ${path}\nURL: nar/absent\nCompression: none\nNarHash: sha256:${"0".repeat(52)}\nNarSize: 1\n`;
}
