import { namesSecret } from "../../nix/secret-names.js";
import { mayHoldSecret } from "../../nix/secret-text.js";
import { redactor, withJsonValues } from "../../report/redact.js";
import { digestOf, type Quote } from "../graph/graph.js";

/** Takes the place of a line. */
export const withheldLine = "(withheld, as it may hold a secret)";
/** In characters. A larger text is data, such as the manual's list of options. */
const longestText = 200_000;
/** Marks where one of the job's secrets was. No text from Nix can hold it. */
const secretMark = "\0";

/** Decides what may be shown of one tree's generated text. */
export class Quoter {
  private readonly markSecrets: (text: string) => string;
  /** The lines of files that are secret as a whole, as they stand there and as JSON has them. */
  private readonly secretLines = new Set<string>();

  constructor(
    /** If not, the plan says only which texts differ. */
    readonly quotes: boolean,
    settings: Parameters<typeof redactor>[0],
  ) {
    this.markSecrets = redactor(withJsonValues(settings), secretMark);
  }

  redact(text: string): string {
    return this.markSecrets(text).replaceAll(secretMark, "***");
  }

  /** Every text must come here before any is quoted, as a secret file is withheld wherever it recurs. */
  note(name: string, text: string): void {
    if (!isSecretFile(name) || text.length > longestText) return;
    for (const line of text.split("\n").map((each) => each.trim())) {
      const escaped = JSON.stringify(line);
      if (/\w/.test(line))
        for (const form of line.length < 6 ? [escaped, `${escaped.slice(0, -1)}\\n"`] : [line, escaped.slice(1, -1)])
          this.secretLines.add(form);
    }
  }

  mayShow(line: string): boolean {
    return this.quotes && this.markSecrets(line) === line && this.isHarmless(line);
  }

  /** Undefined if it may not be quoted at all. */
  quote(name: string, text: string): Quote | undefined {
    if (!this.quotes || text.length > longestText) return undefined;
    // Before anything else, as a secret could not be found once its text is laid out anew.
    const marked = this.markSecrets(text);
    const lines = linesOf(marked);
    const isSafe = isSecretFile(name) ? [] : this.judge(lines);
    const withheld = lines.filter((_, at) => !isSafe[at]);
    return {
      lines: lines.map((line, at) => (isSafe[at] ? line : withheldLine)),
      withheld: withheld.length > 0 ? digestOf(marked === text ? withheld : text) : undefined,
    };
  }

  private judge(lines: readonly string[]): boolean[] {
    // The indentation of a line such as `password: |`, below which all is its value.
    let secretDepth: number | undefined;
    return lines.map((line) => {
      const depth = line.search(/\S/);
      if (secretDepth !== undefined && depth <= secretDepth) secretDepth = undefined;
      const isValue = secretDepth !== undefined;
      const [, setting = "", rest] = /([\w.-]+)["']?\s*[:=]\s*(?:[[{|>]-?\s*(.*))?$/.exec(line.slice(0, 500)) ?? [];
      const opensSecret = namesSecret(setting) || namesSecret(setting.replace(/s$/, ""));
      if (opensSecret) secretDepth ??= depth;
      return !isValue && !(opensSecret && /\w/.test(rest ?? "")) && !line.includes(secretMark) && this.isHarmless(line);
    });
  }

  private isHarmless(line: string): boolean {
    for (const secret of this.secretLines) if (line.includes(secret)) return false;
    // A string of JSON may hold a whole file.
    const inner = line.includes("\\n") ? line.replace(/^[^:]*":\s*"|",?$/g, "").split("\\n") : [];
    return !mayHoldSecret(line) && this.judge(inner).every(Boolean);
  }
}

function isSecretFile(name: string): boolean {
  return name.split(" ").some(namesSecret);
}

export function isJson(text: string): boolean {
  return /^[[{].*[\]}]$/.test(text.trim());
}

/** JSON on one line is spread over many, so that a change shows as its own line. */
function linesOf(text: string): string[] {
  let spread = text;
  try {
    // A list of names stays on one line.
    if (isJson(text)) spread = JSON.stringify(JSON.parse(text), null, 2).replace(/\[\n[^[\]{}]{0,300}\]/g, joinLines);
  } catch {
    // It only looks like JSON, or a secret's mark stands in it, and then all of it is withheld.
  }
  return spread.split("\n").flatMap((line) => line.trimEnd() || []);
}

function joinLines(list: string): string {
  return list.replace(/\n */g, " ");
}
