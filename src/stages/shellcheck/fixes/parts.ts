/** A piece of a shell word. `text` is a literal's characters, or what stands inside an expansion's brackets. */
export interface Part {
  readonly kind: "literal" | "parameter" | "output" | "number";
  readonly text: string;
  readonly quoted: boolean;
}

const closers: Readonly<Record<string, string>> = { "(": ")", "{": "}", '"': '"', "`": "`" };

/** Splits a word into its literals and expansions, or a list of words, whose blanks are then unquoted literals. */
export function partsOf(word: string): Part[] {
  const parts: Part[] = [];
  let quoted = false;
  for (let at = 0; at < word.length; ) {
    const rest = word.slice(at);
    const take = (kind: Part["kind"], text: string, length: number, isQuoted = quoted): void => {
      parts.push({ kind, text, quoted: isQuoted });
      at += length;
    };
    const single = quoted ? null : /^(?:'([^']*)'|\$'((?:[^'\\]|\\.)*)')/s.exec(rest);
    const name = /^\$([A-Za-z_]\w*|[\d@*#?$!-])/.exec(rest);
    if (single) take("literal", single[1] ?? single[2] ?? "", single[0].length, true);
    else if (name) take("parameter", name[1] ?? "", name[0].length);
    else if (/^(?:\$[({]|`)/.test(rest)) {
      const opener = Number(rest.startsWith("$"));
      const end = endOfPair(rest, opener);
      const kind = rest.startsWith("${") ? "parameter" : rest.startsWith("$((") ? "number" : "output";
      take(kind, rest.slice(opener + 1, end - 1), end);
    } else if (rest.startsWith('"')) {
      quoted = !quoted;
      take("literal", "", 1, true);
    } else if (rest.startsWith("\\")) take("literal", rest.slice(1, 2).replace("\n", ""), 2, true);
    else {
      const text = /^.[^"'`$\\]*/s.exec(rest)?.[0] ?? "";
      take("literal", text, text.length);
    }
  }
  return parts;
}

/** The offset after whatever closes the bracket or quote at `start`. */
function endOfPair(text: string, start: number): number {
  const awaited = [closers[text.charAt(start)]];
  let at = start + 1;
  for (; at < text.length && awaited.length > 0; at++) {
    const character = text.charAt(at);
    const inQuotes = awaited.at(-1) === '"';
    if (character === "\\") at++;
    else if (character === awaited.at(-1)) awaited.pop();
    else if (character === "'" && !inQuotes) at = Math.max(at, text.indexOf("'", at + 1));
    else if (closers[character] && (!inQuotes || character === "`" || text[at - 1] === "$"))
      awaited.push(closers[character]);
  }
  return at;
}
