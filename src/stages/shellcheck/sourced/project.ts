import { basename, dirname, relative } from "node:path";
import ignore from "ignore";
import type { ParsedFile } from "../../../nix/embedded/files.js";
import { once } from "../../../system/once.js";
import type { NixSources } from "../../../workspace/nix-sources.js";
import { programTexts } from "../../../workspace/program-texts.js";
import type { Workspace } from "../../../workspace/workspace.js";
import { isShellFile, readScript, type ShellFile } from "../shell-files/find.js";

export interface ProjectFile {
  readonly file: string;
  readonly text: string;
  /** Present for a Nix file. */
  readonly parsed?: () => ParsedFile | undefined;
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
    /** The `@name@` marks that programs in other languages have, as they would to fill them in. */
    readonly marksOfPrograms: () => ReadonlySet<string>,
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
  nix: NixSources,
  scanned: readonly ShellFile[],
): Promise<Project> {
  const { root, choice } = workspace;
  const allFiles = await workspace.allFiles();
  const shellFiles = new Set(scanned.map(({ file }) => file));
  const bearsOnScripts = (file: string): boolean =>
    shellFiles.has(file) ||
    runsScripts.test(basename(file)) ||
    isWorkflow.test(file) ||
    (!!choice && isShellFile(root, file));
  const read = (): ProjectFile[] => [
    ...nix.all().map(({ file, text }) => ({ file, text, parsed: () => nix.parsed(file) })),
    ...allFiles()
      .filter(bearsOnScripts)
      .map((file) => ({ file, text: readScript(root, file) })),
  ];
  const marks = once(() => {
    const programs = programTexts(
      root,
      allFiles().filter((file) => !bearsOnScripts(file)),
    );
    return new Set(programs.flatMap(({ text }) => text.match(/(?<=")@[\w-]+@(?=")/g) ?? []));
  });
  return new Project(await workspace.entries(), read, marks);
}

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
