import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Dialect, dialectOf } from "../../nix/embedded/script.js";
import type { StageFinding } from "../../report/report.js";
import { parseShebang, type Shebang } from "../../system/shebang.js";
import { isUtf16, SourceText, utf16Advice } from "../../system/source-text.js";
import { fileHeads } from "../../workspace/file-heads.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Job } from "./checker.js";
import type { Comment } from "./comments.js";
import { spanOf, toFinding } from "./findings.js";
import { splicesOf, toEdits } from "./fixes.js";
import { maxScriptBytes } from "./limits.js";

export interface ShellFile {
  readonly file: string;
  /** Present where ShellCheck could not tell by itself. */
  readonly dialect?: Dialect;
  /** The variables that an sbash shebang declares. */
  readonly declared?: readonly string[];
}

type Reading = Omit<ShellFile, "file">;

const shellExtension = /\.(?:sh|bash|bats|dash|ksh)$/;
const bashName = /^\.(?:bashrc|bash_(?:profile|login|logout|aliases))$|\.envrc$|^\.envrc\.\w+$/;
const leadingComments = /^\uFEFF?(?:[ \t]*(?:#.*)?\r?\n)*/;
const shellDirective = /^\uFEFF?[ \t]*#[ \t]*shellcheck[ \t].*\bshell=/m;
const modeline = /-\*-.*\b(?:sh-shell|mode): *(\w+)|-\*- *(\w+) *-\*-|\bvim?:.*\b(?:ft|filetype)=(\w+)/;
/** Patches and prose quote scripts, and start with `#` for reasons of their own. */
const quotesShell = /\.(?:md|patch|diff|nixsh)$/;

/** The files that are shell, by a directive, else their shebang, else their name. */
export async function findShellFiles(workspace: Workspace): Promise<ShellFile[]> {
  const heads = await fileHeads(workspace);
  return (await workspace.files()).flatMap((file) => {
    const reading = quotesShell.test(file) ? undefined : readingOf(basename(file), heads.get(file) ?? "");
    return reading ? [{ file, ...reading }] : [];
  });
}

function readingOf(name: string, head: string): Reading | undefined {
  const shebang = parseShebang(head);
  const comments = leadingComments.exec(head)?.[0] ?? "";
  const declared = shebang?.name === "sbash" ? shebang.args.map(({ text }) => text) : undefined;
  if (shellDirective.test(comments) && !shebang?.name.startsWith("nixsh")) return { declared };
  if (shebang) {
    const dialect = dialectOf(interpreterOf(shebang, comments));
    const isPlain = /^\uFEFF?#! *\S*\/(?:env +)?(?:(?:ba|da|a|k)?sh|bats)\s/.test(head);
    return dialect && (isPlain ? {} : { dialect, declared });
  }
  const named = modeline.exec(comments)?.slice(1).find(Boolean);
  if (named === "zsh" || named === "fish") return undefined;
  if (bashName.test(name)) return { dialect: "bash" };
  if (name === ".profile") return { dialect: "sh" };
  if (!shellExtension.test(name)) return undefined;
  // Editors call every shell's mode "sh", so that names no dialect.
  return named && dialectOf([named]) && name.endsWith(".sh")
    ? { dialect: named === "sh" ? "bash" : dialectOf([named]) }
    : {};
}

/** nix-shell and `nix` take their arguments, the real interpreter among them, from later `#!` lines. */
function interpreterOf({ name, args }: Shebang, comments: string): string[] {
  const isNixShell = name === "nix-shell" || name === "cached-nix-shell";
  if (!isNixShell && name !== "nix") return [name, ...args.map(({ text }) => text)];
  const later = (comments.match(/^#! *nix(?:-shell)? .*/gm) ?? []).join(" ");
  const option = isNixShell ? /\s-i\s+["']?([^\s"']+)/ : /\s(?:--command|-c)\s+(?:\S*env\s+)?(\S+)/;
  return [option.exec(later)?.[1] ?? (isNixShell ? "bash" : "")];
}

/** Reads no more than it takes to see that a file is past the limit. */
export function readScript(root: string, file: string): string {
  const descriptor = openSync(join(root, file), "r");
  try {
    const buffer = Buffer.alloc(Math.min(fstatSync(descriptor).size, maxScriptBytes + 1));
    const length = readSync(descriptor, buffer);
    return buffer.toString(length > maxScriptBytes ? "latin1" : "utf8", 0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function fileJob({ file }: ShellFile, root: string, shell: string | undefined): Job {
  return { file, text: readScript(root, file), folder: dirname(file), flags: shell ? [`--shell=${shell}`] : [] };
}

export function fileFindings(
  { file, declared }: ShellFile,
  text: string,
  comments: readonly Comment[],
): StageFinding[] {
  if (isUtf16(text)) return [{ rule: "encoding", level: "error", message: utf16Advice, file, line: 1 }];
  const source = new SourceText(text);
  const isDeclared = ({ code, message }: Comment): boolean =>
    (code === 2154 || code === 2153) &&
    declared?.includes(/(\w+) (?:is referenced|may not be)/.exec(message)?.[1] ?? "") === true;
  // In `#!@bash@/bin/bash`, the build puts an absolute path.
  const isTemplate = ({ code }: Comment): boolean => code === 2239 && /^#! *@[\w-]+@/.test(text);
  return comments
    .filter((comment) => !isDeclared(comment) && !isTemplate(comment))
    .map((comment) => {
      const { start, end } = spanOf(comment, source);
      return toFinding(comment, {
        file,
        ...source.range(start, end),
        fix: toEdits(source, splicesOf(comment, source)),
      });
    });
}
