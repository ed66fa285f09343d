import { failedTest, type LogReader, placesIn, sections, upTo } from "../reader.js";
import { stackFrames } from "./javascript.js";

/** The default since Node 23, and on a terminal, such as a Nix build has. */
const spec: LogReader = (lines) =>
  sections(lines, /^test at (.+):(\d+):(\d+)$/).flatMap(({ groups: [path = "", line, column], body }) => {
    const [heading = "", ...rest] = body;
    const name = /^✖ (.*) \([\d.]+ms\)$/.exec(heading)?.[1];
    const error = upTo(rest, /^\S/);
    const frames = stackFrames(error.filter((text) => /^ +at /.test(text)));
    const own = { path, line: Number(line), column: Number(column) };
    return name === undefined ? [] : failedTest(name, upTo(error, /^ +at /), [...frames, own]);
  });

const tap: LogReader = (lines) =>
  sections(lines, /^( *)not ok \d+ - (.*)$/).flatMap(({ groups: [indent = "", name = ""], body }) => {
    const yaml = upTo(body, /^ *\.\.\.$/).map((text) => text.slice(indent.length + 2));
    const fields = new Map(
      sections(yaml, /^(\w+): (.*)$/).map(({ groups: [key, value = ""], body: more }) => [
        key,
        value === "|-" ? more : [value.replace(/^['"`]|['"`]$/g, "")],
      ]),
    );
    if (/ # TODO\b/.test(name) || fields.get("failureType")?.[0] === "subtestsFailed") return [];
    const own = placesIn(fields.get("location") ?? [], /^(.+):(\d+):(\d+)$/);
    return failedTest(name, fields.get("error") ?? [], [...stackFrames(fields.get("stack") ?? []), ...own]);
  });

export const nodeTest: LogReader = (lines) => [...spec(lines), ...tap(lines)];
