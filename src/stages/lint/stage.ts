import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { StageFinding } from "../../report/report.js";
import { paced } from "../../system/pace.js";
import { parseShebang } from "../../system/text/shebang.js";
import { SourceText } from "../../system/text/source-text.js";
import { count } from "../../system/text/wording.js";
import { fileHeads } from "../../workspace/file-heads.js";
import { nixFiles } from "../../workspace/nix-files.js";
import { silencer } from "../../workspace/silence.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { StageContext, StageResult } from "../stage.js";
import type { LintedFile, LintRule } from "./rule.js";
import { personalDevShell } from "./rules/personal-devshell.js";
import { plaintextSecret } from "./rules/plaintext-secret.js";
import { undeclaredVariable } from "./rules/undeclared-variable.js";
import { valueAsCode } from "./rules/value-as-code.js";
import { SecretProject } from "./secrets/project.js";

const rules: readonly LintRule[] = [plaintextSecret, undeclaredVariable, valueAsCode, personalDevShell];

export async function lint({ workspace }: StageContext): Promise<StageResult> {
  const parsed = await nixFiles(workspace);
  const files: LintedFile[] = [
    ...parsed.files.map((tree): LintedFile => {
      const { file, source, isNixsh } = tree;
      return { file, path: join(workspace.root, file), source, kind: isNixsh ? "nixsh" : "nix", tree };
    }),
    ...(await sbashFiles(workspace)),
  ];
  const total = new Set([...files, ...parsed.findings].map(({ file }) => file)).size;
  if (total === 0) return { notApplicable: "there are no Nix files and no nixsh or sbash scripts" };

  const project = await SecretProject.open(workspace, parsed.sources);
  const findings: StageFinding[] = [...parsed.findings];
  for await (const file of paced(files))
    for (const rule of rules) for (const finding of applyRule(rule, file, project)) findings.push(finding);
  return { note: `${count(rules.length, "rule")} over ${count(total, "file")}`, items: [], findings };
}

async function sbashFiles(workspace: Workspace): Promise<LintedFile[]> {
  const heads = [...(await fileHeads(workspace))].filter(([, head]) => parseShebang(head)?.name === "sbash");
  return heads.map(([file]) => {
    const path = join(workspace.root, file);
    return { file, path, source: new SourceText(readFileSync(path, "utf8")), kind: "sbash" };
  });
}

function applyRule(
  { name, level, sensitive, check }: LintRule,
  linted: LintedFile,
  project: SecretProject,
): StageFinding[] {
  const violations = check(linted, project);
  if (violations.length === 0) return [];
  const { file, source } = linted;
  const isSilenced = silencer(source, name);
  return violations
    .filter(({ start, owner = start }) => ![start, owner].some((offset) => isSilenced(source.position(offset).line)))
    .map(({ start, end, message, advisory }) => ({
      rule: name,
      level: advisory ? "notice" : level,
      message,
      file,
      ...source.range(start, end),
      sensitive,
      advisory: advisory || level !== "error" || undefined,
    }));
}
