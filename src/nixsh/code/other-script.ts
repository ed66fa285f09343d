import { usesInCode } from "./dry-run/run.js";
import { unknownLanguage } from "./languages/general.js";
import { languageOf } from "./languages/languages.js";
import { programNamed } from "./programs.js";
import type { TracedText } from "./traced-text.js";
import type { CodeUse } from "./uses.js";

/** The uses of the values in a script for an interpreter other than bash or sh. All of its text is code. */
export function usesInOtherScript(text: TracedText, interpreter: string): CodeUse[] {
  const program = programNamed(interpreter);
  return usesInCode(text, program ? languageOf(program.language) : unknownLanguage, {
    where: `in this ${interpreter} script`,
    advice: `Read it from the environment instead, as ${program?.environment ?? "the variable NAME"}.`,
  });
}
