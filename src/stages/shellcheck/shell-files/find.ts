import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { basename, join } from "node:path";
import { type Dialect, dialectOf, editorDialect } from "../../../nix/embedded/script.js";
import { interpreterOf, parseShebang } from "../../../system/text/shebang.js";
import { fileHeads } from "../../../workspace/file-heads.js";
import type { Workspace } from "../../../workspace/workspace.js";
import { maxScriptBytes } from "../limits.js";

export interface ShellFile {
  readonly file: string;
  /** Present where ShellCheck could not tell by itself. */
  readonly dialect?: Dialect;
  /** The variables that an sbash shebang declares. */
  readonly declared?: readonly string[];
}

type Reading = Omit<ShellFile, "file">;

const headBytes = 512;
const shellExtension = /\.(?:sh|bash|bats|dash|ksh)$/;
const bashName = /^\.(?:bashrc|bash_(?:profile|login|logout|aliases))$|\.envrc$|^\.envrc\.\w+$/;
const leadingComments = /^\uFEFF?(?:[ \t]*(?:#.*)?\r?\n)*/;
const shellDirective = /^\uFEFF?[ \t]*#[ \t]*shellcheck[ \t].*\bshell=/m;
const modeline = /-\*-.*\b(?:sh-shell|mode): *(\w+)|-\*- *(\w+) *-\*-|\bvim?:.*\b(?:ft|filetype)=(\w+)/;
const inZshFolder = /(?:^|\/)\.?(?:oh-my-)?zsh(?:rc)?(?:\.d)?\/|\.zsh\.sh$/;
/** Patches and prose quote scripts, and start with `#` for reasons of their own. */
const quotesShell = /\.(?:md|patch|diff|nixsh)$/;

/** The files that are shell, by a directive, else their shebang, else their name. */
export async function findShellFiles(workspace: Workspace): Promise<ShellFile[]> {
  const heads = await fileHeads(workspace);
  return (await workspace.files()).flatMap((file) => {
    const reading = quotesShell.test(file) ? undefined : readingOf(file, heads.get(file) ?? "");
    return reading ? [{ file, ...reading }] : [];
  });
}

/** For a file that is not checked itself, but may source one that is. */
export function isShellFile(root: string, file: string): boolean {
  const head = basename(file).includes(".") ? "" : readScript(root, file, headBytes);
  return readingOf(file, head) !== undefined;
}

function readingOf(file: string, head: string): Reading | undefined {
  const name = basename(file);
  const shebang = parseShebang(head);
  const comments = leadingComments.exec(head)?.[0] ?? "";
  const declared = shebang?.name === "sbash" ? shebang.args.map(({ text }) => text) : undefined;
  if (shellDirective.test(comments) && !shebang?.name.startsWith("nixsh")) return { declared };
  if (shebang) {
    const dialect = dialectOf(interpreterOf(head) ?? []);
    // direnv and bash source these, whatever the first line says.
    if (dialect === "sh" && bashName.test(name)) return { dialect: "bash" };
    const isPlain = /^\uFEFF?#! *[^\s@]*\/(?:env +)?(?:(?:ba|da|a|k)?sh|bats)\s/.test(head);
    return dialect && (isPlain ? {} : { dialect, declared });
  }
  const named = modeline.exec(comments)?.slice(1).find(Boolean);
  if (named === "zsh" || named === "fish" || /^#(?:compdef|autoload)\b/.test(head)) return undefined;
  if (bashName.test(name)) return { dialect: "bash" };
  if (name === ".profile") return { dialect: "sh" };
  if (!shellExtension.test(name)) return undefined;
  if (!named && name.endsWith(".sh") && inZshFolder.test(file)) return undefined;
  const dialect = named && name.endsWith(".sh") ? editorDialect(named) : undefined;
  return dialect ? { dialect } : {};
}

/** Reads no more than it takes to see that a file is past the limit. */
export function readScript(root: string, file: string, maxBytes = maxScriptBytes + 1): string {
  const descriptor = openSync(join(root, file), "r");
  try {
    const buffer = Buffer.alloc(Math.min(fstatSync(descriptor).size, maxBytes));
    const length = readSync(descriptor, buffer);
    return buffer.toString(length > maxScriptBytes ? "latin1" : "utf8", 0, length);
  } finally {
    closeSync(descriptor);
  }
}
