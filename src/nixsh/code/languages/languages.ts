import { awk, jq, sed, sql } from "./filters.js";
import { javascript, nix, python } from "./general.js";
import { perl, ruby } from "./perl-like.js";
import type { Language } from "./scanner.js";

const languages = { awk, javascript, jq, mysql: sql("mysql"), nix, perl, python, ruby, sql: sql("standard") };

export type LanguageName = keyof typeof languages | "sed" | "shell";

/** `options` are those that the program is called with. Shell has a scanner of its own, in src/shell. */
export function languageOf(name: LanguageName, options: ReadonlySet<string> = new Set()): Language | "shell" {
  if (name !== "sed") return name === "shell" ? name : languages[name];
  return sed(["-E", "-r", "--regexp-extended"].some((option) => options.has(option)) ? "extended" : "basic");
}
