import { stripVTControlCharacters } from "node:util";

/** Takes no room, and keeps GitHub from seeing a mention, a reference, an emoji or a formula. */
const joiner = "&#8288;";
const namedEntities: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
const markup = /[\\`*[\]<>&|~]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;
const references = /(?:@|(?<!&)#(?=\d)|GH-(?=\d)|:(?=[a-z+-][\w+-]{0,40}:))/gi;
const invisible = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Cuts text to `length` UTF-16 units, never inside a character. */
export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}

/** Untrusted text for the middle of a line. Entities, unlike backslashes, hold in tables and inside HTML too. */
export function text(untrusted: string, length = 500): string {
  const escaped = clip(stripVTControlCharacters(untrusted), length)
    .replace(invisible, " ")
    .replace(markup, (character) => namedEntities[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(references, `$&${joiner}`);
  return escaped.indexOf("$") === escaped.lastIndexOf("$") ? escaped : escaped.replaceAll("$", `${joiner}$&`);
}

/** An untrusted name, in fixed-width type. */
export function code(untrusted: string): string {
  return `<code>${text(untrusted, 300)}</code>`;
}

/** `label` is Markdown already. */
export function link(label: string, url: string | undefined): string {
  if (!url || !/^https?:\/\//.test(url)) return label;
  return `[${label}](${url.replace(/[()]/g, (bracket) => (bracket === "(" ? "%28" : "%29")).replace(/[\s<>\\|]/g, encodeURIComponent)})`;
}

/** A code block that its content cannot close. */
export function fenced(content: string, language = ""): string {
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${content}${content === "" || content.endsWith("\n") ? "" : "\n"}${fence}`;
}

/** A tool's output as a code block. */
export function quoted(output: string, language = "text"): string {
  const plain = stripVTControlCharacters(output).replace(/\r\n?/g, "\n");
  return fenced(plain.replace(/[^\P{Cc}\t\n]/gu, ""), language);
}

/** `title` is HTML, which `text` and `code` give too. */
export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

/** As many of the leading parts as fit in `bytes`, with two line feeds between them. */
export function fitting(parts: Iterable<string>, bytes: number): string[] {
  const kept: string[] = [];
  let left = bytes;
  for (const part of parts) {
    left -= Buffer.byteLength(part) + 2;
    if (left < 0) break;
    kept.push(part);
  }
  return kept;
}
