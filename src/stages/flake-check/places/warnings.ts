import { comparable } from "../../../nix/log/comparable.js";
import { explainWarning } from "../../../nix/log/explain.js";
import type { FlakeSources } from "../../../nix/log/sources.js";
import { warningIn } from "../../../nix/log/warnings.js";
import type { StageFinding } from "../../../report/report.js";
import { debug } from "../../../system/debug.js";
import { silencer } from "../../../workspace/silence.js";
import type { Evidence } from "../evidence.js";

/** Each takes a search of the repository, and a function that warns with its argument in the text has no end of them. */
const mostWarnings = 100;
const rule = "evaluation-warning";
const advisory = { level: "warning", advisory: true } as const;

/** One advisory finding for each warning about the user's code, unless the base has it too or a comment silences it. */
export async function warningFindings({ warnings, baseWarnings = [], sources }: Evidence): Promise<StageFinding[]> {
  const gistOf = (text: string): string => comparable(text, [sources.flake.root]);
  const old = new Set(wordsOf(baseWarnings).map(gistOf));
  const texts = wordsOf(warnings).filter((text) => {
    if (old.has(gistOf(text))) debug(`The base has this warning too, so it is no finding: ${text}`);
    return !old.has(gistOf(text));
  });
  const findings = new Map<string, StageFinding>();
  for (const text of texts.slice(0, mostWarnings)) {
    for (const { explained, identity } of await explainWarning(text, sources)) {
      if (isSilenced(explained, sources)) debug(`A comment silences this warning: ${text}`);
      else if (!findings.has(identity)) findings.set(identity, { ...explained, ...advisory });
    }
  }
  const message = `Nix gave ${texts.length} warnings. Those after the first ${mostWarnings} are only in the log.`;
  return [...findings.values(), ...(texts.length > mostWarnings ? [{ rule, message, ...advisory }] : [])];
}

function wordsOf(said: readonly { readonly text: string }[]): string[] {
  return [...new Set(said.flatMap(({ text }) => warningIn(text) ?? []))];
}

/** A warning with no place has no line for a comment, so `disable-file` in flake.nix silences it. */
function isSilenced({ file, line = 0 }: Pick<StageFinding, "file" | "line">, sources: FlakeSources): boolean {
  const source = sources.read(file ?? sources.flakeFile);
  return source !== undefined && silencer(source, rule)(line);
}
