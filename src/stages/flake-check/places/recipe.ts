import { readStored } from "../../../nix/log/sources.js";
import type { Nix } from "../../../nix/nix.js";

/** A .drv file, which tells what went into a build. Every version of Nix writes it alike. */
export class Recipe {
  constructor(private readonly text: string) {}

  /** An unreadable file gives a recipe that holds only its name. */
  static async read(nix: Nix, derivation: string): Promise<Recipe> {
    return new Recipe((await readStored(nix, derivation)) ?? derivation);
  }

  holds(text: string): boolean {
    // A .drv file escapes quotes, backslashes and line ends as JSON does.
    return this.text.includes(JSON.stringify(text).slice(1, -1));
  }

  /** The value of a string attribute. */
  attribute(name: string): string | undefined {
    const structured = this.variable("__json");
    const value: unknown = structured ? JSON.parse(structured)[name] : this.variable(name);
    return typeof value === "string" ? value : undefined;
  }

  /** The paths in the same store that it names, other than derivations. */
  paths(): string[] {
    const store = /"(\/[^"]*?\/)[0-9a-z]{32}-/.exec(this.text)?.[1];
    const names = store ? this.text.split(store).map((rest) => /^[0-9a-z]{32}-[\w+.?=-]+/.exec(rest)?.[0]) : [];
    return [...new Set(names)].flatMap((name) => (name && !name.endsWith(".drv") ? [store + name] : []));
  }

  private variable(name: string): string | undefined {
    const opening = `("${name}","`;
    const start = this.text.lastIndexOf(opening);
    if (start < 0) return undefined;
    let end = start + opening.length;
    while (end < this.text.length && this.text[end] !== '"') end += this.text[end] === "\\" ? 2 : 1;
    const escapes: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
    return this.text.slice(start + opening.length, end).replace(/\\(.)/g, (_, code: string) => escapes[code] ?? code);
  }
}
