import type { Settings } from "../settings/settings.js";
import { byFile } from "./identity.js";
import type { Finding, Report, StageFinding } from "./report.js";

type Secrets = Pick<Settings, "secrets" | "githubToken"> & Partial<Pick<Settings, "pushSecrets">>;

export type Redactor = (text: string) => string;

/** Replaces each secret with stars. Tools print a long one line by line, so its lines count too. */
export function redactor({ secrets, pushSecrets, githubToken = "" }: Secrets, stars = "***"): Redactor {
  const values = [...secrets.values(), ...(pushSecrets?.values() ?? []), githubToken].map((value) => value.trim());
  const lines = values.flatMap((value) => value.split("\n").map((line) => line.trim()));
  // As JSON, a shell's quotes and a URL have it.
  const escaped = values.flatMap((value) => [
    JSON.stringify(value).slice(1, -1),
    value.replaceAll("'", "'\\''"),
    encodeURIComponent(Buffer.from(value).toString()),
  ]);
  const forms = [...new Set([...values, ...escaped, ...lines.filter((line) => line.length >= 8)])].filter(Boolean);
  forms.sort((a, b) => b.length - a.length);
  return (text) => forms.reduce((redacted, form) => redacted.replaceAll(form, stars), text);
}

/** Nix code can take a secret that is JSON apart, and write its values in any other form. So those count too. */
export function withJsonValues(given: Secrets): Secrets {
  const valuesIn = (text: string): string[] => {
    const values: string[] = [];
    try {
      JSON.parse(
        text,
        (key, value) => key !== "" && typeof value === "string" && value.length >= 4 && values.push(value),
      );
    } catch {
      // It is no JSON.
    }
    return values;
  };
  const values = [...given.secrets.values(), ...(given.pushSecrets?.values() ?? [])].flatMap(valuesIn);
  return { ...given, secrets: new Map([...given.secrets, ...values.map((value, at) => [` ${at}`, value] as const)]) };
}

/** Takes out the secrets that we were given, and quotations of the lines on which a rule found one. */
export function redactReport(report: Report, settings: Settings, hiddenSecrets: readonly StageFinding[]): Report {
  const redact = redactor(settings);
  const optional = (text: string | undefined): string | undefined => text && redact(text);
  const sensitive = byFile([...report.findings.filter((finding) => finding.sensitive), ...hiddenSecrets]);
  return {
    ...report,
    stages: report.stages.map((stage) => ({
      ...stage,
      note: redact(stage.note),
      unchecked: stage.unchecked?.map(redact),
      items: stage.items.map((item) => ({
        ...item,
        name: redact(item.name),
        note: optional(item.note),
        log: optional(item.log),
      })),
    })),
    findings: report.findings.map((finding) => {
      const edits = [...(finding.fix ?? []), ...(finding.suggestion ?? [])];
      const quotesSecret = edits.some(({ text }) => redact(text) !== text);
      const shown =
        quotesSecret || sensitive.get(finding.file ?? "")?.some((other) => shareLines(finding, other))
          ? unquoted(finding)
          : finding;
      return { ...shown, message: redact(shown.message) };
    }),
    plan:
      report.plan &&
      JSON.parse(JSON.stringify(report.plan), (_, value) => (typeof value === "string" ? redact(value) : value)),
    cache: report.cache && { ...report.cache, note: optional(report.cache.note) },
  };
}

function shareLines(a: StageFinding, b: StageFinding): boolean {
  if (a.line === undefined || b.line === undefined) return false;
  return a.line <= (b.endLine ?? b.line) && b.line <= (a.endLine ?? a.line);
}

/** A hunk quotes its lines twice: below its message's first line, and in its fix. */
function unquoted(finding: Finding): Finding {
  if (finding.rule !== "unformatted") return { ...finding, sensitive: true, suggestion: undefined };
  return { ...finding, sensitive: true, message: finding.message.replace(/:\n.*/s, "."), fix: undefined };
}
