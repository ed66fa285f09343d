import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { listNames } from "../../evaluator/ask.js";
import { isHost, type OutputPath } from "../../evaluator/outputs.js";
import { isFirst } from "../../evaluator/selection/selection.js";
import { currentSystem } from "../../nix/flake.js";
import type { FlakeSources } from "../../nix/log/sources.js";
import type { StageFinding } from "../../report/report.js";
import type { Settings } from "../../settings/settings.js";
import { firstOf, listed } from "../../system/text/wording.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Output } from "./outputs.js";
import type { Check } from "./state.js";

const shownFlakes = 5;
const advisory = { level: "warning", advisory: true } as const;

/** For a working directory with no flake.nix: what the user may have meant to check. */
export function whatElseToCheck(workspace: Workspace): StageFinding[] {
  const { directory, prefix } = workspace;
  const isThere = (file: string): boolean =>
    existsSync(join(directory, file)) && !workspace.isExcluded(join(prefix, file));
  if (!existsSync(directory)) return [];
  const folders = readdirSync(directory)
    .filter((name) => !name.startsWith(".") && isThere(join(name, "flake.nix")))
    .map((name) => join(prefix, name))
    .sort();
  const findings: StageFinding[] = [];
  const [first] = folders;
  if (first !== undefined) {
    const flakes = firstOf(
      folders.map((folder) => join(folder, "flake.nix")),
      shownFlakes,
    );
    const message =
      `${flakes} ${folders.length > 1 ? "were" : "was"} not checked, as the working directory has no flake.nix. ` +
      `Set "working-directory: ${first}", or "flake-check: false" to silence this.`;
    findings.push({ ...advisory, rule: "flake-not-checked", message, file: join(first, "flake.nix"), line: 1 });
  }
  if (isThere("default.nix")) {
    const message =
      "Nothing was built: there is a default.nix and no flake.nix. " +
      'Set "nix-file: default.nix" to build it as nix-build does, or "flake-check: false" to silence this.';
    findings.push({ ...advisory, rule: "nothing-built", message, file: join(prefix, "default.nix"), line: 1 });
  }
  return findings;
}

const buildable: Readonly<Record<string, string>> = {
  packages: "packages",
  defaultPackage: "packages",
  nixosConfigurations: "NixOS configurations",
  darwinConfigurations: "nix-darwin configurations",
  homeConfigurations: "home-manager configurations",
};

/** `nix flake check` builds only checks, so on a flake with none it passes without building anything. */
export async function nothingBuilt(
  check: Check,
  outputs: readonly Output[],
  sources: FlakeSources,
  { build, shard, targets }: Settings,
): Promise<StageFinding[]> {
  const { flake, flakeArgs } = check.tree;
  if (build.length + targets.length > 0 || flake.entry || !isFirst(shard) || flakeArgs.includes("--no-build"))
    return [];
  const system = await currentSystem(flake.nix);
  const records = [...check.records().values()];
  const isLocal = (path: OutputPath): boolean =>
    isHost(path) || (path[1] === system && (path.length === 3 || path[0] === "defaultPackage"));
  const all = check.selection.catalogue?.leaves ?? outputs.map(({ path }) => path);
  const mayHaveChecks =
    all.some((path) => path[0] === "checks" && isLocal(path)) ||
    records.some(({ path, status, breakdown }) => breakdown || (path[0] === "checks" && status === "failed"));
  if (mayHaveChecks) return [];
  const skipped = new Set(check.selection.skipped.map((path) => path.join(".")));
  const offered = new Set(all.flatMap((path) => (isLocal(path) && !skipped.has(path.join(".")) ? path[0] : [])));
  // The bare command names no member of these.
  for (const kind of check.selection.catalogue
    ? []
    : ["darwinConfigurations", "homeConfigurations", "defaultPackage"]) {
    if (records.some(({ path }) => path[0] === kind) && (await listNames(check.tree, [kind])).length > 0)
      offered.add(kind);
  }
  const unbuilt = Object.keys(buildable).filter((kind) => offered.has(kind));
  if (unbuilt.length === 0) return [];
  const has = listed([...new Set(unbuilt.flatMap((kind) => buildable[kind] ?? []))]);
  const hosts = unbuilt.find((kind) => kind.endsWith("Configurations"));
  const advice = hosts
    ? `Set "build: auto" to build packages and evaluate configurations, or "build: auto ${hosts}.*" to build those too.`
    : 'Set "build: auto" to build them.';
  const lines = sources.read(sources.flakeFile)?.text.split("\n") ?? [];
  const line = lines.findIndex((text) => new RegExp(`^[^#]*\\b(?:${unbuilt.join("|")})\\b`).test(text)) + 1 || 1;
  const message = `Nothing was built: the flake has ${has}, but no checks for ${system}. ${advice}`;
  return [{ ...advisory, rule: "nothing-built", message, file: sources.flakeFile, line }];
}
