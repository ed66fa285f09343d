// What `init` prints below the names of its files.
import { basename } from "node:path";
import { shellCheckPin } from "../../stages/install/pins.js";
import { firstOf, listed } from "../../system/text/wording.js";
import type { Workflow } from "../../workspace/workflows.js";
import type { Carried } from "./carry/carry.js";
import type { OldJob } from "./old-jobs.js";
import { nameOr } from "./secrets.js";
import type { RepositorySurvey } from "./survey.js";
import { commandsOf, getsPlan } from "./texts.js";

type Lines = readonly (string | false | undefined)[];

const shownReasons = 4;

function section(title: string, lines: Lines): string[] {
  const shown = lines.flatMap((line) => (line ? `  ${line}` : []));
  return shown.length > 0 ? ["", title, ...shown] : [];
}

/** "builds a" and "builds b" become "builds a and b". */
function joinReasons(reasons: readonly string[]): string {
  const verbOf = (reason: string): string =>
    /^(?:builds|evaluates|uses|runs(?: on)?)(?= \S+$)/.exec(reason)?.[0] ?? reason;
  const joined = [...Map.groupBy(reasons, verbOf)].map(([verb, alike]) =>
    `${verb} ${firstOf(
      alike.map((reason) => reason.slice(verb.length + 1)),
      shownReasons,
    )}`.trim(),
  );
  return [...joined.slice(0, shownReasons), ...(joined.length > shownReasons ? ["and more"] : [])].join("; ");
}

/** Only for files that were just written, as those that were kept may hold anything. */
export function whatWasCarried(repository: RepositorySurvey, carried: Carried): string[] {
  const { jobs, settings, checkout, impure, overrides, variables, push, nixFile } = carried;
  const names = settings.lines().map((line) => line.replace(/ .*/, ""));
  const commands = jobs
    .flatMap((job) => commandsOf(job, repository))
    .flatMap((each) => [...each.plain, ...each.generators]);
  const builds = [...new Set(jobs.flatMap(({ builds, hosts }) => [...builds, ...hosts]))].filter(
    (name) => name !== ".",
  );
  const runners = jobs.map(({ runner }) => runner).filter((runner) => runner !== "ubuntu-latest");
  const flags = [impure ?? [], settings.flags(), overrides].flat();
  return [
    ...section("Carried over:", [
      repository.hasFlake && flags.length > 0 && `Nix's flags: ${flags.join(" ")}`,
      names.length + variables.size > 0 && `Nix's settings: ${listed([...names, ...variables.keys()])}`,
      settings.githubToken && "The secret with a token for GitHub",
      push && `The push to the Cachix cache ${push.cache}`,
      checkout.lfs && "Git LFS",
      runners.length > 0 && `Runners: ${listed(runners)}`,
      builds.length > 0 && `Builds: ${firstOf(builds, 8)}`,
      nixFile && `Builds: ${nixFile.file}`,
      ...(commands.length > 0 ? ["Commands. Read them, as nixgate also runs them on your machine:"] : []),
      ...[...new Set(commands)].map((command) => `  ${command}`),
    ]),
    ...verdicts(carried),
  ];
}

function verdicts({ oldJobs, reasons }: Carried): string[] {
  const why = (job: OldJob): string => joinReasons([...(reasons.get(job) ?? [])]);
  const groups = [...Map.groupBy(oldJobs, ({ file }) => file)].flatMap(([file, all]) =>
    [...Map.groupBy(all, why)].map(([reason, jobs]) => {
      const name = `${basename(file)}: ${listed(jobs.map(({ id }) => id))}`;
      const whole = jobs.length === all.length ? " (the whole file)" : "";
      return {
        stays: reason !== "",
        line: reason ? `${name}, as ${jobs.length > 1 ? "each" : "it"} ${reason}` : name + whole,
      };
    }),
  );
  const lines = (stay: boolean): string[] => groups.filter(({ stays }) => stays === stay).map(({ line }) => line);
  return [
    ...section("These old jobs can go once nixgate is green. Change the required checks first:", lines(false)),
    ...section("These must stay:", lines(true)),
  ];
}

export function whatIsLeft(repository: RepositorySurvey, carried: Carried, workflows: readonly Workflow[]): string[] {
  const { signs, flakesBelow, usesLfs, lacksLock, hasSshInputs, usesGitCrypt } = repository;
  const { keyless, leftOfFlake, checkout, reasons, unusedRunners } = carried;
  const buildsHosts = [...reasons.values()].some((each) =>
    [...each].some((reason) => /^builds \w+Configurations/.test(reason)),
  );
  const leaveOut = 'To leave a check out, add a line such as checks = "!NAME" to nixgate.toml.';
  return section("Left to you:", [
    ...workflows.map(({ file, problem }) => problem && `${file} was not read, as ${problem}. Keep its jobs.`),
    flakesBelow.length > 0 &&
      `No flake is checked, as it is not clear which one is meant. To check one, run init with --working-directory ${listed(flakesBelow.slice(0, 5), "or")}.`,
    unusedRunners.length > 0 &&
      `Old jobs also use Nix on ${listed(unusedRunners)}, where the new workflow does not run.`,
    lacksLock && "There is no flake.lock, which fails the check. Run nix flake lock, and commit the file.",
    hasSshInputs && "The flake has an input that comes over SSH. Give the job a key for it, in a step before nixgate.",
    usesGitCrypt && "If Nix reads files that git-crypt encrypts, unlock them in a step before nixgate.",
    usesLfs &&
      !checkout.lfs &&
      !signs.has("lfs") &&
      'If Nix reads files that are in Git LFS, give the checkout "lfs: true".',
    ...[...keyless].map(
      (cache) =>
        `To read the Cachix cache ${cache}, add its address and its key to "nix-config". They are at https://${cache}.cachix.org.`,
    ),
    leftOfFlake.length > 0 &&
      `Copy ${listed(leftOfFlake.map((name) => nameOr(name, "a setting")))} from the flake's nixConfig to "nix-config", if the job needs that.`,
    buildsHosts &&
      'Hosts are evaluated, and not built, as one runner may not hold them all. To build them too, add them to "build".',
    signs.has("deployChecks") &&
      `deploy-rs's checks (${signs.get("deployChecks")}) will be built, and they build every host. To leave them out, add checks = "!deploy-*" to nixgate.toml.`,
    signs.has("vmTests") &&
      `There are VM tests (${signs.get("vmTests")}). Those among the flake's checks and packages will be built. ${leaveOut}`,
  ]);
}

export function nextSteps(repository: RepositorySurvey, carried: Carried, wroteWorkflow: boolean): string[] {
  const { folder, hasFlake } = repository;
  return section("Next:", [
    `Stage both files with git add, and run nixgate${folder && ` in ${folder}`} to see what the workflow will say.`,
    wroteWorkflow && `The workflow uses ShellCheck ${shellCheckPin.version}. nixgate tells you if yours is another.`,
    hasFlake && "If the formatter would change old files, nixgate --fix formats them.",
    "Then commit, and open a pull request.",
    wroteWorkflow &&
      getsPlan(repository, carried) &&
      'It gets a comment with the plan and its risks. To make a risk fail the job, add fail-on-risks = "all" to nixgate.toml.',
  ]);
}
