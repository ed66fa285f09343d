import type { OutputPath } from "../../../../evaluator/outputs.js";
import { attributePath } from "../../../../nix/flake.js";
import { comparable } from "../../../../nix/log/comparable.js";
import type { NixError } from "../../../../nix/log/errors.js";
import { failedAssertions, type Mistake } from "../../../../nix/log/explain.js";
import type { Place } from "../../../../nix/log/sources.js";
import { placeOf } from "../../../../report/report.js";
import { debug } from "../../../../system/debug.js";
import { describeError } from "../../../../system/errors.js";
import { once } from "../../../../system/once.js";
import { cancellation } from "../../../../system/processes/cancel.js";
import { firstOf } from "../../../../system/text/wording.js";
import type { BaseTree } from "../../../../workspace/baseline.js";
import type { Evidence } from "../../evidence.js";
import { askModuleSystem } from "../module-system.js";
import { type Blame, bisect, type Trial, type TrialResult } from "./bisect.js";
import { TrialCopy } from "./copy.js";
import { partsOfChange } from "./files.js";
import type { ChangePart } from "./parts.js";

/** Each evaluates the failing output once, which takes seconds for a host. */
const [mostForMistake, mostInRun] = [15, 30];

export interface Located {
  /** Absent if the mistake stays where it was. */
  readonly place?: Partial<Place> | undefined;
  /** How the place was found, or that it is unsure. */
  readonly note?: string | undefined;
}

/** Looks further for the mistakes whose line Nix does not name: in the change, or else through the module system. */
export class MistakeSearch {
  private readonly errors = new Map<string, NixError | undefined>();
  private evaluations = 0;

  constructor(private readonly evidence: Evidence) {}

  private readonly change = once(async (): Promise<{ base?: BaseTree; parts: ChangePart[] }> => {
    const base = await this.evidence.baseline?.();
    if (base && "root" in base) return { base, parts: await partsOfChange(base, this.evidence.sources) };
    debug(`No change to search for mistakes: ${base?.unavailable ?? "there is no base"}`);
    return { parts: [] };
  });

  private readonly copy = once(() => TrialCopy.of(this.evidence.sources));

  async locate(mistake: Mistake, output: OutputPath): Promise<Located> {
    if (mistake.certainty === "named" || mistake.explained.rule !== "evaluation") return {};
    try {
      const { base, parts } = await this.change();
      const suspect = mistake.certainty === "unknown" ? undefined : this.partOnItsLine(mistake, parts);
      if (mistake.certainty === "near" && suspect) return {};
      const blame = parts.length > 0 ? await this.searchChange(mistake, output, parts, suspect) : undefined;
      const inChange = blame && this.judge(blame, mistake);
      if (inChange?.place) return inChange;
      const context = blame?.kind === "old" ? `It fails in the same way on ${base?.name}.` : inChange?.note;
      const { place, note } = await this.withoutChange(mistake, output);
      return { place, note: [context, note].filter(Boolean).join(" ") };
    } catch (error) {
      cancellation.throwIfAborted();
      return { note: `This place is unsure, as the change could not be searched: ${describeError(error)}.` };
    }
  }

  /** Set if the change added or altered that very line, and nothing below it that could be looked into. */
  private partOnItsLine({ explained: { file, line } }: Mistake, parts: readonly ChangePart[]): ChangePart | undefined {
    const holders = new Set(parts.map(({ parent }) => parent));
    return parts.find((part) => part.file === file && !holders.has(part) && this.placeOfPart(part).line === line);
  }

  private async searchChange(
    mistake: Mistake,
    output: OutputPath,
    parts: readonly ChangePart[],
    suspect: ChangePart | undefined,
  ): Promise<Blame> {
    const { onBase, evaluateIn, sources } = this.evidence;
    // Where a plan was made, the base has been evaluated already.
    if (onBase?.failsAlike(output)) return { kind: "old" };
    const limit = Math.min(this.evaluations + mostForMistake, mostInRun);
    const trial: Trial = async (included) => {
      if (included.length === 0 && onBase?.evaluates(output)) return "gone";
      const kept = new Set(included);
      const key = JSON.stringify([output, parts.map((part) => Number(kept.has(part)))]);
      const copy = await this.copy();
      if (!this.errors.has(key)) {
        if (this.evaluations >= limit || !evaluateIn) return undefined;
        this.evaluations++;
        copy.leaveOut(parts.filter((part) => !kept.has(part)));
        const { error } = await evaluateIn(copy.root, output);
        this.errors.set(key, error);
        const outcome = error ? `fails: ${error.message.slice(0, 300)}` : "evaluates";
        debug(`With ${kept.size} of the change's ${parts.length} parts, ${attributePath(output)} ${outcome}`);
      }
      return compare(this.errors.get(key), mistake, [copy.root, sources.flake.root]);
    };
    return bisect(parts, trial, suspect);
  }

  private judge(blame: Blame, { certainty, explained }: Mistake): Located {
    if (blame.kind === "old") return {};
    if (blame.kind === "unsure") {
      const places = blame.parts.map((part) => this.placeOfPart(part));
      const lines = [...new Set(places.map(({ file, line }) => placeOf({ file, line })))];
      const suspects = lines.length > 0 ? `leads to ${firstOf(lines, 5)}` : "did not find the cause";
      const place = certainty === "near" ? undefined : places.find(({ line }) => line);
      return { place, note: `This place is unsure: evaluating the change part by part ${suspects}.` };
    }
    const { part } = blame;
    const place = this.placeOfPart(part);
    if (certainty === "near" && place.file === explained.file && place.line === explained.line) return {};
    const found = "Found by evaluating the change part by part: it fails";
    // New inputs, or an import, bring out a mistake in code that did not change. That code is what to edit.
    const isElsewhere = certainty !== "unknown" && (part.isInputs || (part.isImport && certainty === "near"));
    if (!part.span) return { note: `${found} once ${part.removes} is removed.` };
    if (isElsewhere) return { note: `${found} with the change at ${placeOf({ ...place, column: undefined })}.` };
    return { place, note: part.removes ? `${found} once ${part.removes} is removed.` : `${found} with this line.` };
  }

  private placeOfPart({ file, span }: ChangePart): Partial<Place> {
    return { file, ...(span && this.evidence.sources.read(file)?.position(span.start)) };
  }

  private async withoutChange(mistake: Mistake, output: OutputPath): Promise<Located> {
    if (mistake.certainty === "near") return {};
    const { evaluateIn, sources } = this.evidence;
    const defined = await askModuleSystem(mistake.complaint, sources, async (apply) => {
      if (!evaluateIn || this.evaluations++ >= mostInRun) return undefined;
      const copy = await this.copy();
      copy.leaveOut([]);
      return (await evaluateIn(copy.root, output, apply)).value;
    });
    if (defined) {
      return {
        place: defined.place,
        note: `This place is unsure: the module system only says that ${defined.option} is set here.`,
      };
    }
    const reason = mistake.certainty === "guessed" ? "sets an option that the message names" : "defines what fails";
    return { note: `This place is unsure: Nix names no line for the mistake, and this one only ${reason}.` };
  }
}

function compare(
  error: NixError | undefined,
  { complaint, isAssertion }: Mistake,
  roots: readonly string[],
): TrialResult {
  if (!error) return "gone";
  // A value that the message prints shrinks as parts are left out.
  const gist = (text: string): string =>
    comparable(text, roots)
      .trim()
      .replace(/: [{[].*|\n- In `.*/s, "");
  const assertions = failedAssertions(error.message);
  if (assertions.length === 0) return gist(error.message) === gist(complaint) ? "same" : "other";
  // All of a host's assertions are tried at once, so one does not hide another.
  if (assertions.some((text) => gist(text) === gist(complaint))) return "same";
  return isAssertion ? "gone" : "other";
}
