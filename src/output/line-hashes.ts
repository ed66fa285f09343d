import type { SourceText } from "../system/text/source-text.js";

const stretchLength = 100;
const endOfFile = "\uffff";

/**
 * Gives a line's `primaryLocationLineHash`, by which code scanning follows an alert. It has to be the value that GitHub's
 * upload-sarif action computes, or that warns: a hash of 100 characters from the line's start on, without spaces and tabs,
 * and a count of the lines so far that have the same.
 */
export function lineHashes({ text }: SourceText): (line: number) => string | undefined {
  const packed = text.replace(/\r\n?/g, "\n").replace(/[ \t]/g, "") + endOfFile;
  const seen = new Map<string, number>();
  const lines = [...packed.matchAll(/(?<=^|\n)/g)].map(({ index }) => {
    const stretch = packed.slice(index, index + stretchLength);
    seen.set(stretch, (seen.get(stretch) ?? 0) + 1);
    return { stretch, count: seen.get(stretch) };
  });
  return (line) => {
    const found = lines[line - 1];
    return found && `${hash(found.stretch.padEnd(stretchLength, "\0"))}:${found.count}`;
  };
}

function hash(stretch: string): string {
  let sum = 0n;
  for (let at = 0; at < stretch.length; at++) sum = BigInt.asUintN(64, sum * 37n + BigInt(stretch.charCodeAt(at)));
  return sum.toString(16);
}
