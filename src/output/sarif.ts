import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { byFile, identityOf, readSource } from "../report/identity.js";
import type { Finding, Level, Outcome } from "../report/report.js";
import { describeError } from "../system/errors.js";
import { type Range, SourceText } from "../system/text/source-text.js";
import { version } from "../system/version.js";
import { lineHashes } from "./line-hashes.js";
import { withLostOutput } from "./lost-output.js";

const levels: Readonly<Record<Level, string>> = { error: "error", warning: "warning", notice: "note" };
const nothing = new SourceText("");

function artifact(file: string): object {
  return { uri: Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

/** Code scanning needs a line, even for a finding about a whole file. */
function region({ line = 1, column, endLine, endColumn }: Partial<Range>): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** SARIF reads `[text](target)` in a message as a link. */
function message(text: string): object {
  return { text: text.replaceAll("](", "] (") };
}

function resultsIn(
  file: string,
  findings: readonly Finding[],
  root: string,
  rules: ReadonlyMap<string, number>,
): object[] {
  const source = readSource(root, file);
  const artifactLocation = artifact(file);
  const seen = new Map<string, number>();
  // A line's hash takes in the next lines too, so a file with a secret gets none.
  const lineHash = findings.some(({ sensitive }) => sensitive) ? undefined : lineHashes(source);
  return findings.map((finding) => {
    const { stage, rule, level, fix, sensitive } = finding;
    // A short secret could be guessed from its line's hash.
    const identity = identityOf(finding, sensitive ? nothing : source);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    const hash = createHash("sha256").update(`${file}\0${identity}\0${occurrence}`).digest("hex").slice(0, 32);
    const replacements = fix?.map((edit) => ({ deletedRegion: region(edit), insertedContent: { text: edit.text } }));
    return {
      ruleId: rule,
      ruleIndex: rules.get(rule),
      level: levels[level],
      message: message(finding.message),
      locations: [{ physicalLocation: { artifactLocation, region: region(finding) } }],
      partialFingerprints: { "nixgate/v1": hash, primaryLocationLineHash: lineHash?.(finding.line ?? 1) },
      fixes:
        replacements?.length && !sensitive ? [{ artifactChanges: [{ artifactLocation, replacements }] }] : undefined,
      properties: { stage },
    };
  });
}

/** A rule's text must not be one finding's message, which names that finding's variable or file. */
function describeRule({ rule, stage, url }: Finding): object {
  const description = `The rule ${rule} of nixgate's ${stage} stage.`;
  return {
    id: rule,
    shortDescription: { text: `${stage}: ${rule}` },
    fullDescription: { text: description },
    help: { text: `${description} The alert's message says what is wrong.${url ? ` See ${url}` : ""}` },
    helpUri: url,
  };
}

function renderSarif({ report, root }: Outcome): object {
  // Code scanning refuses a whole file for one result with no place, so those are notifications.
  const placeless = report.findings.filter(({ file }) => file === undefined);
  const examples = [
    ...new Map(report.findings.filter(({ file }) => file).map((found) => [found.rule, found])).values(),
  ];
  const indices = new Map(examples.map(({ rule }, index) => [rule, index]));
  const rules = examples.map(describeRule);
  const invocation = {
    executionSuccessful: placeless.every(({ advisory }) => advisory),
    toolExecutionNotifications: placeless.map((found) => ({
      level: levels[found.level],
      message: message(found.message),
    })),
  };
  const run = {
    tool: { driver: { name: "nixgate", semanticVersion: version, rules } },
    invocations: [invocation],
    columnKind: "unicodeCodePoints",
    results: [...byFile(report.findings)].flatMap(([file, findings]) => resultsIn(file, findings, root, indices)),
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}

/** Writes the findings as SARIF 2.1.0, making the file's folder if need be. If that fails, so does the outcome. */
export function withSarif(outcome: Outcome, file: string): Outcome {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${JSON.stringify(renderSarif(outcome))}\n`);
    return outcome;
  } catch (error) {
    return withLostOutput(outcome, `Input "sarif-file" names a file that cannot be written: ${describeError(error)}`);
  }
}
