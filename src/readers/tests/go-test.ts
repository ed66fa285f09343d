import { failedTest, type LogPlace, type LogReader, placesIn, type Reported, upTo } from "../reader.js";

/** What a test printed through `t.Error`, `t.Fatal` or `t.Log`. They look alike. */
interface Message {
  readonly test: string;
  readonly name: string;
  readonly line: number;
  readonly said: string[];
}

/** A package's output ends with its import path, which tells apart files of one name. */
export const goTest: LogReader = (lines) => {
  const found: Reported[][] = [];
  let start = 0;
  for (const [at, text] of [...lines, "FAIL\t"].entries()) {
    const [, verdict, importPath = ""] = /^(FAIL|ok) *\t(\S*)/.exec(text) ?? [];
    if (verdict === "FAIL") found.push(readPackage(lines.slice(start, at), importPath));
    if (verdict) start = at + 1;
  }
  return found.flat();
};

function readPackage(lines: readonly string[], importPath: string): Reported[] {
  const failed = new Set(lines.flatMap((text) => /^ *--- FAIL: (\S+)/.exec(text)?.[1] ?? []));
  const failures = messagesIn(lines)
    .filter(({ test }) => failed.has(test))
    .flatMap(({ test, name, line, said }) => failedTest(test, said, endings({ path: `${importPath}/${name}`, line })));
  return failed.size > 0 ? [...failures, ...panicIn(lines, [...failed].at(-1) ?? "", importPath)] : [];
}

function messagesIn(lines: readonly string[]): Message[] {
  const messages: Message[] = [];
  let test = "";
  let indent: string | undefined;
  for (const text of lines) {
    if (indent !== undefined && text.startsWith(indent)) {
      messages.at(-1)?.said.push(text.slice(indent.length));
      continue;
    }
    test = /^(?:=== (?:RUN|CONT|NAME) +| *--- \w+: )(\S+)/.exec(text)?.[1] ?? test;
    const [, spaces, name, line, said = ""] = /^( {4,})([^\s:]+\.go):(\d+): ?(.*)$/.exec(text) ?? [];
    if (name) messages.push({ test, name, line: Number(line), said: [said] });
    indent = name && `${spaces}    `;
  }
  return messages;
}

function panicIn(lines: readonly string[], test: string, importPath: string): Reported[] {
  const at = lines.findIndex((text) => text.startsWith("panic: "));
  if (at < 0) return [];
  const module = importPath.split("/")[0];
  const frames = placesIn(upTo(lines.slice(at), /^created by /), /^\t(\S.*\.go):(\d+)/).flatMap((frame) => {
    if (frame.path.startsWith("/")) return [frame];
    // With -trimpath, as in nixpkgs, a frame is its package's import path and the file's name.
    return frame.path.startsWith(`${module}/`) ? endings(frame) : [];
  });
  return failedTest(test, [(lines[at] ?? "").replace(/ \[recovered.*\]$/, "")], frames);
}

/** The log does not say how much of an import path names the module, so every ending is tried, the longest first. */
function endings(place: LogPlace): LogPlace[] {
  const names = place.path.split("/").filter(Boolean);
  return names.map((_, from) => ({ ...place, path: names.slice(from).join("/") }));
}
