import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { ParsedFile } from "../nix/embedded/files.js";
import { parseNix } from "../nix/syntax/parse.js";
import { paced } from "../system/pace.js";
import { parseShebang } from "../system/text/shebang.js";
import { isUtf16, type Range, SourceText, utf16Advice, whyNotSource } from "../system/text/source-text.js";
import { byteSize } from "../system/text/wording.js";
import { fileHeads } from "./file-heads.js";
import { maxNixFileBytes, NixSources } from "./nix-sources.js";
import { excuseFor, type Refused } from "./syntax-excuses.js";
import type { Workspace } from "./workspace.js";

/** It has the shape of a finding, so that each stage that parses can report it as it is. */
interface SyntaxFault extends Partial<Range> {
  readonly rule: "nix-syntax";
  readonly level: "error" | "notice";
  readonly advisory?: true;
  readonly message: string;
  readonly file: string;
}

export interface NixFiles {
  readonly files: readonly ParsedFile[];
  /** Those, and any that were not chosen for this run. */
  readonly sources: NixSources;
  /** One for each file that Nix would refuse, or that is past a limit. */
  readonly findings: readonly SyntaxFault[];
  /** Encrypted and binary files, which are nobody's fault. */
  readonly unreadable: readonly { readonly file: string; readonly reason: string }[];
}

const manyFiles = 500;
const parsed = new WeakMap<Workspace, Promise<NixFiles>>();

/** The scanned .nix files and nixsh scripts. They are parsed once for a workspace, whichever stage asks first. */
export function nixFiles(workspace: Workspace): Promise<NixFiles> {
  const files = parsed.get(workspace) ?? parseAll(workspace);
  parsed.set(workspace, files);
  return files;
}

async function parseAll(workspace: Workspace): Promise<NixFiles> {
  const heads = await fileHeads(workspace);
  const files: ParsedFile[] = [];
  const findings: SyntaxFault[] = [];
  const unparsed = new Map<string, Refused>();
  const unreadable: { file: string; reason: string }[] = [];
  for await (const file of paced(await workspace.files())) {
    const head = heads.get(file) ?? "";
    if (!/\.nix(sh)?$/.test(file) && !namesNixsh(head)) continue;
    const report = (message: string, place: Partial<Range>): void => {
      findings.push({ rule: "nix-syntax", level: "error", message, file, ...place });
    };
    const path = join(workspace.root, file);
    const { size } = statSync(path);
    if (size > maxNixFileBytes) {
      const limit = `past nixgate's limit of ${byteSize(maxNixFileBytes)} for a Nix file`;
      report(`This file is too large: its size, ${byteSize(size)}, is ${limit}. Add it to "exclude".`, { line: 1 });
      continue;
    }
    const source = new SourceText(readFileSync(path, "utf8"));
    const isNixsh = !file.endsWith(".nix") || namesNixsh(source.text);
    const { tree, problem } = parseNix(source.text, isNixsh ? ["nixsh"] : []);
    if (tree && files.push({ ...tree, file, source, isNixsh }) === manyFiles) stopYoungHeapGrowing();
    if (!problem) continue;
    const reason = whyNotSource(source.text);
    if (reason) unreadable.push({ file, reason });
    else report(isUtf16(source.text) ? utf16Advice : problem.message, source.range(problem.start, problem.end));
    if (!isNixsh)
      unparsed.set(file, { file, text: source.text, message: problem.message, start: problem.start, end: problem.end });
  }
  const { root, prefix: folder } = workspace;
  const allFiles = await workspace.allFiles();
  const sources = new NixSources(root, allFiles, files);
  const weighed = (fault: SyntaxFault): SyntaxFault => {
    const refused = unparsed.get(fault.file);
    const excuse = refused && excuseFor(refused, { sources, root, allFiles, folder });
    if (!excuse) return fault;
    return { ...fault, level: "notice", advisory: true, message: `${fault.message}\nAdvisory, as ${excuse}.` };
  };
  return { files, sources, findings: findings.map(weighed), unreadable };
}

/** Every tree survives, which V8 answers by doubling its young heap, to 100 MB of no use. */
function stopYoungHeapGrowing(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
}

function namesNixsh(text: string): boolean {
  return /^nixshl?$/.test(parseShebang(text)?.name ?? "");
}
