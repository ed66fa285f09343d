import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { NixError, NixPosition } from "../../nix/log/errors.js";
import { nixString } from "../../nix/quote.js";
import { SourceText } from "../../system/text/source-text.js";
import { type ScriptLocation, type ScriptProblem, ScriptRefusal } from "../refusal.js";
import { type NixScript, type NixSource, resultOf } from "../script.js";
import { type DriverRequest, driver, type ScriptCall, type ScriptResult } from "./driver.js";
import { capturing, type Instrumented, instrument } from "./instrument.js";
import type { NamedFiles } from "./named-files.js";
import { type NixSetting, startEvaluation } from "./nix-tools.js";

/** Calls one script through Nix, from instrumented copies in `folder`, and traces Nix's errors back to the sources. */
export class ScriptEvaluator {
  private readonly originals = new Map<string, NixSource & Instrumented>();
  private readonly files: Omit<DriverRequest, "calls">;

  /** `captured` names the variables whose values Nix decides. */
  constructor(
    private readonly script: NixScript,
    private readonly namedFiles: NamedFiles,
    captured: readonly string[],
    private readonly folder: string,
  ) {
    const copies = [...namedFiles.importable].map(([path, source]) => [path, this.copy(source, instrument(source))]);
    const entry = this.copy(script, instrument(script, [capturing(script, captured)]));
    // A step's own script lies in the runner's temporary folder, far from the flake.
    const flake = nearestFlake(dirname(script.file)) ?? nearestFlake(process.cwd());
    const flakes = flake && existsSync(join(flake, "flake.lock")) ? [flake] : [];
    this.files = { entry, copies: Object.fromEntries(copies), flakes };
    writeFileSync(join(folder, "driver.nix"), driver);
  }

  private copy(source: NixSource, instrumented: Instrumented): string {
    const path = join(this.folder, `${this.originals.size}.nix`);
    writeFileSync(path, instrumented.text);
    this.originals.set(path, { ...source, ...instrumented });
    return path;
  }

  /** All the calls share one Nix process. Unless `mayBuild`, Nix builds nothing in order to import it. */
  async evaluate(
    calls: readonly ScriptCall[],
    nix: NixSetting,
    mayBuild: boolean,
  ): Promise<ScriptResult[] | ScriptProblem> {
    const request: DriverRequest = { ...this.files, calls };
    writeFileSync(join(this.folder, "request.json"), JSON.stringify(request), { mode: 0o600 });
    const evaluation = (mayBuild && nix.waiting?.pop()) || startEvaluation(nix, mayBuild);
    const result = await evaluation(`import ${nixString(join(this.folder, "driver.nix"))}`, nix.log);
    if (result.error) return this.explain(result.error);
    const results = JSON.parse(result.stdout) as ScriptResult[];
    const type = results[0]?.type ?? "";
    if (type === "string") return results;
    const message = `A nixsh script must give a string, its text, but this gives ${describeType(type)}.`;
    throw new ScriptRefusal({ ...this.textPlace(), rule: "invalid-script", message });
  }

  private textPlace(): ScriptLocation {
    const { file, source, lambda } = this.script;
    return { file, ...source.position(resultOf(lambda.body).start) };
  }

  private explain(error: NixError): ScriptProblem {
    const unreadable = this.namedFiles.unreadable.get(error.position?.path ?? "")?.problems[0];
    if (unreadable) return unreadable;
    // For a missing argument Nix points at the pattern, but the fault is the caller's.
    const callSites = /called with/.test(error.message)
      ? error.trace.filter(({ text }) => text.includes("call site"))
      : [];
    const places = [...callSites.slice(0, 1), error, ...error.trace].map(
      ({ position }) => position && this.placeOf(position),
    );
    let { message } = error;
    for (const [copy, { file }] of this.originals) message = message.replaceAll(copy, file);
    return { ...(places.find(Boolean) ?? this.textPlace()), rule: "evaluation", message };
  }

  private placeOf({ path, line, column }: NixPosition): ScriptLocation | undefined {
    const original = this.originals.get(path);
    if (!original) return path.endsWith(".nixsh") ? { file: path, line } : undefined;
    const copy = new SourceText(original.text);
    const before = Buffer.from(copy.line(line)).toString("utf8", 0, column - 1);
    const offset = original.sourceOffset(copy.offset({ line, column: 1 }) + before.length);
    return { file: original.file, ...original.source.position(offset) };
  }
}

function nearestFlake(folder: string): string | undefined {
  if (existsSync(join(folder, "flake.nix"))) return folder;
  return dirname(folder) === folder ? undefined : nearestFlake(dirname(folder));
}

function describeType(type: string): string {
  const names: Record<string, string> = { int: "a number", bool: "a boolean", lambda: "a function", null: "null" };
  return names[type] ?? `a ${type}`;
}
