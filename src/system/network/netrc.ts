export interface Login {
  readonly user: string;
  readonly password: string;
}

/** What curl, and so Nix, takes from a netrc file for a host: the first entry that names it, or else the default. */
export function loginIn(netrc: string, host: string): Login | undefined {
  const code = netrc.replace(/^\s*#.*/gm, "").replace(/(?<!\S)macdef\s.*?(?:\n\r?\n|$)/gs, "\n");
  const words = (code.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? []).map((word) =>
    /^".*"$/.test(word) ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word,
  );
  const entries: Map<string, string>[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === "machine" || word === "default") entries.push(new Map());
    if (word !== "default") entries.at(-1)?.set(word, words.shift() ?? "");
  }
  const entry =
    entries.find((each) => each.get("machine")?.toLowerCase() === host) ?? entries.find((each) => !each.has("machine"));
  return entry && { user: entry.get("login") ?? "", password: entry.get("password") ?? "" };
}
