import type { LogPlace, Reported } from "../reader.js";

/** A compiler's message, which starts with its severity. */
export function diagnostic(place: LogPlace, message: string): Reported {
  return { ...place, rule: "build-log", message, level: /^warning\b/i.test(message) ? "warning" : "error" };
}

/** The source line that gcc, clang, rustc and GHC show, under its number, just below the message at `index`. */
export function quotedBelow(lines: readonly string[], index: number, line: number): string | undefined {
  for (const text of lines.slice(index + 1, index + 3)) {
    const [, number, quoted] = /^ *(\d*) \|(?: (.*))?$/.exec(text) ?? [];
    if (number === undefined) return undefined;
    // rustc draws a span over several lines in the margin.
    if (Number(number) === line) return quoted?.replace(/^[ |/╭│]+/, "");
  }
  return undefined;
}
