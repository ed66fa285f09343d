import { basename, dirname, relative } from "node:path";
import ignore from "ignore";
import type { ParsedFile } from "../../../nix/embedded/files.js";
import type { Workspace } from "../../../workspace/workspace.js";
import { readScript, type ShellFile } from "../shell-files/find.js";

export interface ProjectFile {
  readonly file: string;
  readonly text: string;
  readonly nix?: ParsedFile;
}

/** Besides Nix and shell, these run scripts, source them or fill them in. */
const runsScripts =
  /^(?:(?:GNU)?[Mm]akefile.*|[Jj]ustfile|(?:Docker|Container)file.*|meson\.build|CMakeLists\.txt|configure\.ac|\.?z(?:shrc|shenv|profile)|\.env.*|\.gitignore)$|\.(?:mk|cmake|zsh|env|conf|service)$/;
const isWorkflow = /(?:^|\/)\.(?:github|gitlab|forgejo|gitea).*\.ya?ml$/;

/** Searches the files that can bear on a script. They are read when a finding first asks. */
export class Project {
  private texts: readonly ProjectFile[] | undefined;
  private readonly mentions = new Map<string, readonly ProjectFile[]>();

  constructor(
    /** Tracked or not ignored, with links, submodules and excluded files. */
    readonly entries: readonly string[],
    private readonly read: () => ProjectFile[],
  ) {}

  private get files(): readonly ProjectFile[] {
    this.texts ??= this.read();
    return this.texts;
  }

  isIgnored(path: string): boolean {
    return this.files.some(({ file, text }) => {
      const below = basename(file) === ".gitignore" ? relative(dirname(file), path) : "..";
      return ignore.isPathValid(below) && ignore().add(text).ignores(below);
    });
  }

  /** The files, other than `except`, in which this name stands as a whole word. */
  mentioning(name: string, except?: string): ProjectFile[] {
    const word = new RegExp(`(?<!\\w)${escaped(name)}(?!\\w)`);
    const found = this.mentions.get(name) ?? this.files.filter(({ text }) => text.includes(name) && word.test(text));
    this.mentions.set(name, found);
    return found.filter(({ file }) => file !== except);
  }
}

export async function openProject(
  workspace: Workspace,
  nixFiles: readonly ParsedFile[],
  shellFiles: readonly ShellFile[],
): Promise<Project> {
  const others = (await workspace.files()).filter((file) => runsScripts.test(basename(file)) || isWorkflow.test(file));
  return new Project(await workspace.entries(), () => [
    ...nixFiles.map((nix) => ({ file: nix.file, text: nix.source.text, nix })),
    ...[...new Set([...shellFiles.map(({ file }) => file), ...others])].map((file) => ({
      file,
      text: readScript(workspace.root, file),
    })),
  ]);
}

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
