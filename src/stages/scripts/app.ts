import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { attributeNames, currentSystem, type Flake, installable, keepLockFile, openFlake } from "../../nix/flake.js";
import { evaluationArgs } from "../../nix/flake-args.js";
import { isMachines } from "../../nix/log/causes/explained.js";
import { explainFailure } from "../../nix/log/explain.js";
import { runLogged } from "../../nix/log/run.js";
import { FlakeSources } from "../../nix/log/sources.js";
import type { Nix } from "../../nix/nix.js";
import { ToolFailure } from "../../nix/outputs.js";
import type { ScriptResult } from "../../nixsh/evaluation/driver.js";
import { realise } from "../../nixsh/evaluation/nix-tools.js";
import { ScriptRefusal } from "../../nixsh/refusal.js";
import { environmentOf, type Runnable } from "../../nixsh/runnable.js";
import { variableName } from "../../nixsh/sbash.js";
import { GateError } from "../../system/errors.js";
import type { StageContext } from "../stage.js";
import type { SelectedApp } from "./selection.js";

interface App extends Pick<ScriptResult, "context"> {
  readonly program: string;
}

/** The program of an app or of a package, as `nix run` finds it. */
const programOf = `it:
  let
    main = it.meta.mainProgram or it.pname or (builtins.parseDrvName it.name).name;
    program = if it.type or null == "derivation" then "\${it}/bin/\${main}" else "\${it.program}";
  in { inherit program; context = builtins.getContext program; }`;

/** A flake app is built without its variables, and then started directly, so that Nix never holds them. */
export function openApp(app: SelectedApp, context: StageContext): Runnable {
  const wrong = app.names.findIndex((name) => !variableName.test(name));
  if (wrong >= 0) {
    throw new GateError(
      `In input "scripts", ${app.name} must be followed by names of variables, and word ${wrong + 1} after it is not one.`,
    );
  }
  const required = app.names.map((name) => ({ name, required: true }));
  const given = ["PATH", "HOME"].filter((name) => !app.names.includes(name)).map((name) => ({ name, required: false }));
  return {
    declarations: [...given, ...required],
    prepare: async (inputs, { folder, nix }) => {
      const flake = await findFlake(app, await context.tools.nix(), context.workspace.directory);
      const { program, context: mentioned } = await evaluateApp(app, flake, evaluationArgs(context.settings.flakeArgs));
      const failure = await realise(mentioned, folder, nix);
      if (failure)
        throw new ScriptRefusal({
          file: join(flake.folder, "flake.nix"),
          rule: "build",
          message: `${app.name} could not be built: ${failure}`,
        });
      return {
        program,
        args: [],
        environment: environmentOf(inputs),
        files: new Map(),
        storePaths: Object.keys(mentioned),
      };
    },
  };
}

function isLocal({ flake }: SelectedApp): boolean {
  return /^[./]/.test(flake);
}

/** For a flake from elsewhere, such as `nixpkgs`, the working directory. */
export function flakeFolder(app: SelectedApp, directory: string): string {
  return isLocal(app) ? resolve(directory, app.flake) : directory;
}

async function findFlake(app: SelectedApp, nix: Nix, directory: string): Promise<Flake> {
  const { name, flake: reference } = app;
  const folder = flakeFolder(app, directory);
  if (!isLocal(app)) return { nix, folder, root: folder, reference };
  // Nix would search upward, and run another flake's app.
  if (!existsSync(join(folder, "flake.nix")))
    throw new GateError(`Cannot run ${name}: there is no flake.nix in ${folder}.`);
  return openFlake(nix, realpathSync(folder));
}

async function evaluateApp({ name, attribute }: SelectedApp, flake: Flake, flags: readonly string[]): Promise<App> {
  const names = attributeNames(attribute || "default");
  const system = await currentSystem(flake.nix);
  // Nix looks for the bare name among the packages by itself.
  for (const path of [["apps", system, ...names], names]) {
    const run = await runLogged(flake, [
      "eval",
      "--json",
      "--apply",
      programOf,
      keepLockFile,
      ...flags,
      installable(flake, path),
    ]);
    if (run.code === 0) return JSON.parse(run.stdout) as App;
    if (/does not provide attribute/.test(run.errors[0]?.message ?? "")) continue;
    const explained = await explainFailure(run, new FlakeSources(flake));
    if (isMachines(explained)) throw new ToolFailure(explained, "");
    const { file, line, column, message } = explained;
    const place = { file: file ? join(flake.root, file) : join(flake.folder, "flake.nix"), line, column };
    throw new ScriptRefusal({ ...place, rule: "evaluation", message: `${name}: ${message}` });
  }
  const message = `Cannot run ${name}: the flake has no app or package ${names.join(".")} for ${system}.`;
  throw new ScriptRefusal({ file: join(flake.folder, "flake.nix"), rule: "evaluation", message });
}
