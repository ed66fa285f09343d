import { type LogPlace, placesIn } from "../reader.js";

/** The frames of a V8 stack trace, the innermost first. */
export function stackFrames(lines: readonly string[]): LogPlace[] {
  const places = lines.map(
    (text) => /\((.*:\d+:\d+)\)(?: \{)?$/.exec(text.slice(-1000))?.[1] ?? text.replace(/^ *(?:at )?(?:async )?/, ""),
  );
  return placesIn(places, /^(.+):(\d+):(\d+)(?: \{)?$/).map((place) => ({ ...place, path: pathOf(place.path) }));
}

function pathOf(printed: string): string {
  try {
    return printed.startsWith("file://") ? decodeURIComponent(printed.slice("file://".length)) : printed;
  } catch {
    return printed;
  }
}
