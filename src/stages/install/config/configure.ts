import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { currentSystem } from "../../../nix/flake.js";
import type { Nix } from "../../../nix/nix.js";
import type { StageFinding } from "../../../report/report.js";
import { GateError } from "../../../system/errors.js";
import { temporaryFolder } from "../../../system/files/temporary.js";
import { once } from "../../../system/once.js";
import { nearMatch } from "../../../system/text/wording.js";
import { advice } from "../advice.js";
import { type BuildPlan, planBuilds } from "../machine/builds.js";
import { isLaidOut, openStore, setUpProblem } from "../machine/health.js";
import { homeFolders, profileIn } from "../machine/home.js";
import { runsNix } from "../purpose.js";
import type { FoundNix } from "../sources/existing.js";
import type { InstallContext } from "../sources/source.js";
import { flakeCaches } from "./flake-caches.js";
import {
  type EffectiveSettings,
  effectiveSettings,
  isOn,
  machineSettings,
  type NixConfValues,
  parseSettings,
  settingsInFlags,
  userFiles,
} from "./machine-settings.js";
import { lockedNixpkgs } from "./nixpkgs.js";
import { missingVariables } from "./variables.js";

export interface Configured {
  readonly nix: Nix;
  readonly builds: BuildPlan;
  /** The profiles that Nix installs programs in. */
  readonly profiles: readonly string[];
  readonly findings: readonly StageFinding[];
}

/** The text that stays in the variable NIX_CONFIG, and the lines that our file takes over. */
interface SplitNixConfig {
  readonly kept: string;
  readonly moved: readonly string[];
}

const tokenFileName = "nixgate-token.conf";
const flakesOn = "extra-experimental-features = nix-command flakes";
const isAddition = (line: string): boolean => line.startsWith("extra-");

/** Puts our settings in files of our own, in front of those that Nix reads anyway, and attaches the cache. */
export async function configure(found: FoundNix, isNew: boolean, context: InstallContext): Promise<Configured> {
  const { settings, workspace, host, log } = context;
  const folder = host.job?.folder ?? temporaryFolder("config");
  const chosen = new Map([...machineSettings(), ...parseSettings(settings.nixConfig.join("\n"))]);
  const file = join(folder, "nix.conf");
  const variables = { ...missingVariables(found, chosen, folder) };
  const nix: Nix = { bin: found.bin, version: found.version, flavor: found.flavor, variables };

  // The token of an earlier use in this job would win over this one's.
  const inherited = userFiles().filter((path) => basename(path) !== tokenFileName);
  const files = [...writeToken(context, folder), file, ...inherited];
  variables.NIX_USER_CONF_FILES = files.join(":");
  let nixConfig: SplitNixConfig = { kept: process.env.NIX_CONFIG ?? "", moved: [] };
  const ours = [flakesOn, ...defaults(chosen)];
  const add = (...lines: readonly string[]): void => {
    ours.push(...lines);
    // Additions come last, so that `substituters = …` in the user's lines does not undo them.
    const theirs = [...settings.nixConfig, ...nixConfig.moved];
    const ordered = [...ours.filter((line) => !isAddition(line)), ...theirs, ...ours.filter(isAddition)];
    writeFileSync(file, `${ordered.join("\n")}\n`, { mode: 0o600 });
    Object.assign(variables, outlastNixConfig(nixConfig, ours));
  };
  add();
  // Asked now, the answer comes while the cache is attached. A failure is met by the stages that need it.
  if (workspace.flakeFile) currentSystem(nix).catch(() => {});

  const askNix = once(() => effectiveSettings(nix));
  const unknown = settings.nixConfig.length > 0 ? checkNixConfig(nix, settings.nixConfig, await askNix()) : [];
  const inEffect = new Map([...chosen, ...settingsInFlags(settings.flakeArgs)]);
  const findings = advice("settings", unknown);
  const report = (problem: string | undefined, isFatal = runsNix(context)): void => {
    if (problem && isFatal) throw new GateError(problem);
    findings.push(...advice("machine", [problem]));
  };

  const opened = openStore(nix, inEffect, isNew, log);
  // Two commands that lay out one store at once may fail, and a daemon may still be starting.
  const isReady = isLaidOut(inEffect) || (await opened) === undefined;
  const mayFindNixpkgs = process.env.NIX_PATH === undefined && !settings.nixConfig.some(namesSearchPath);
  const [storeProblem, nixpkgs, substituter, builds] = await Promise.all([
    opened,
    mayFindNixpkgs ? lockedNixpkgs(nix, workspace.directory) : undefined,
    isReady || !(isNew || runsNix(context)) ? host.cache?.attach(nix, log) : undefined,
    planBuilds(nix, inEffect, askNix, context),
  ]);
  report(storeProblem, isNew || runsNix(context));
  report(setUpProblem(nix, workspace) ?? builds.problem);
  const caches = await flakeCaches(nix, inEffect, askNix, context);
  findings.push(...advice("settings", [substituter?.warning]), ...builds.findings, ...caches.findings);
  if (substituter?.settingsFile) {
    // Nix reads the first file last.
    variables.NIX_USER_CONF_FILES = [...new Set([substituter.settingsFile, ...files])].join(":");
    nixConfig = takeSubstituters(nixConfig.kept);
  }
  const substituters = [...(substituter?.settings ?? []), ...caches.lines];
  // Unless this is set, a Nix that sees no network leaves out even the caches on its own disk.
  add(
    ...builds.lines,
    ...substituters,
    ...(substituters.length > 0 ? unlessChosen(chosen, { substitute: "true" }) : []),
  );

  // NIX_PATH cannot hold the colons of a flake reference, and the setting cannot hold a space.
  if (nixpkgs && /\s/.test(nixpkgs)) variables.NIX_PATH = `nixpkgs=${nixpkgs}`;
  else if (nixpkgs) add(`nix-path = ${[`nixpkgs=${nixpkgs}`, chosen.get("nix-path") ?? ""].join(" ").trim()}`);
  const profiles = homeFolders().map((home) => profileIn(home, isOn(chosen.get("use-xdg-base-directories"))));
  return { nix, builds, profiles, findings };
}

const namesSearchPath = (line: string): boolean => /^(extra-)?nix-path =(.*\s)?nixpkgs=/.test(line);

function unlessChosen(chosen: NixConfValues, values: Readonly<Record<string, string>>): string[] {
  return Object.entries(values).flatMap(([name, value]) => (chosen.has(name) ? [] : [`${name} = ${value}`]));
}

function defaults(chosen: NixConfValues): string[] {
  // Nix ignores these in a file that it reads before flakes are on.
  const restated = [...chosen].filter(([name]) => name === "flake-registry" || name === "use-registries");
  // A Nix that finds another building what it needs looks again only after this many seconds. The default is 5.
  const ours = unlessChosen(chosen, { "max-jobs": "auto", "build-poll-interval": "1" });
  return [...ours, ...restated.map(([name, value]) => `${name} = ${value}`)];
}

/** Nix reads NIX_CONFIG after every file, so a list that is set there would lose our additions. */
function outlastNixConfig({ kept, moved }: SplitNixConfig, ours: readonly string[]): { NIX_CONFIG?: string } {
  const replaced = parseSettings(kept).map(([name]) => `extra-${name} = `);
  const again = ours.filter((line) => replaced.some((start) => line.startsWith(start)));
  return again.length > 0 || moved.length > 0 ? { NIX_CONFIG: [kept, ...again].join("\n") } : {};
}

/** The cache's address must stay in its file, which goes with the server. So NIX_CONFIG's list moves to our file. */
function takeSubstituters(text: string): SplitNixConfig {
  const lines = text.split("\n");
  const moved = lines.filter((line) => /^\s*(extra-)?substituters\s+=/.test(line));
  return { kept: lines.filter((line) => !moved.includes(line)).join("\n"), moved };
}

/** Gives the file, if there is one. Of two tokens for a host Nix keeps the first, so the user's own win. */
function writeToken({ settings, host }: InstallContext, folder: string): string[] {
  if (!settings.githubToken) return [];
  if (/[\s#]/.test(settings.githubToken)) throw new GateError('Input "github-token" must be one word.');
  const server = new URL(host.job?.serverUrl ?? "https://github.com").host;
  if (process.env.NIX_CONFIG?.includes(` ${server}=`)) return [];
  const file = join(folder, tokenFileName);
  writeFileSync(file, `extra-access-tokens = ${server}=${settings.githubToken}\n`, { mode: 0o600 });
  return [file];
}

/** Nix only warns of a setting that it does not know. That is right for another version's, and wrong for a typo. */
function checkNixConfig(nix: Nix, lines: readonly string[], { values, code, stderr }: EffectiveSettings): string[] {
  if (code !== 0) throw new GateError(`Nix refuses its settings. Check input "nix-config".\n${stderr.trim()}`);
  const known = [...values.keys()].flatMap((name) => [name, `extra-${name}`]);
  const names = parseSettings(lines.join("\n")).map(([name]) => name);
  return names
    .filter((name) => stderr.includes(`unknown setting '${name}'`))
    .map((name) => {
      const problem = `Input "nix-config" sets "${name}", which Nix ${nix.version} does not know.`;
      const meant = nearMatch(name, known);
      if (meant && meant !== name) throw new GateError(`${problem} Did you mean "${meant}"?`);
      return problem;
    });
}
