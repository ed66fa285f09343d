import type { ParsedFile } from "../../../nix/embedded/files.js";
import { includedFiles, type Rendering } from "../../../nix/embedded/rendering.js";
import type { Script } from "../../../nix/embedded/script.js";
import { resolve } from "../../../nix/embedded/sets.js";
import { bindingAround, stringValue } from "../../../nix/syntax/query.js";
import type { Part } from "../../../nix/syntax/tree.js";
import { hole } from "../../../shell/outline.js";
import { withHoles } from "../placeholders.js";
import { withoutPayload } from "../shell-files/payload.js";
import { elsewhereFor } from "../sourced/elsewhere.js";
import { escaped, type Project } from "../sourced/project.js";
import { looksSourced, usageOf } from "../sourced/usage.js";
import { FixReview } from "./review.js";

interface ScriptInNix {
  readonly script: Script;
  readonly rendering: Rendering;
  readonly nixFile: ParsedFile;
}

const sourceCommand = `(?:\\bsource|(?<!\\S)\\.)[ \\t]+\\\\?["']?`;
const sourcedAttribute = /^(?:setupHooks?|BASH_ENV|ENV)$|(?:^|\/)\.?(?:bashrc|bash_\w+|profile)(?:\.d\/|$)/;

export function reviewInNix(subject: ScriptInNix, project: Project): FixReview {
  const { segments, text, unseen } = subject.rendering;
  const characters = text.split("");
  for (const { start, end, role } of segments) {
    // A path is one plain word, as its stand-in is.
    if (!role || role === "path") continue;
    for (let at = start; at < end; at++) if (/\w/.test(text.charAt(at))) characters[at] = hole;
  }
  return new FixReview({
    text: withHoles(characters.join("")),
    mayBeSourced: () =>
      subject.script.extent !== "script" ||
      looksSourced(text) ||
      isSourcedByName(subject, project) ||
      includedFiles(subject.rendering).some((file) => usageOf(file, "", project).isSourced),
    hasPayload: withoutPayload(text) !== text,
    fillsInEscapes: unseen
      .map((own) => resolve(own))
      .some((value) => value.kind === "string" && value.parts.some(hasBackslash)),
    elsewhere: elsewhereFor(project, undefined, () => []),
  });
}

function hasBackslash(part: Part): boolean {
  return part.kind === "text" && part.value.includes("\\");
}

/** `source ${script}`, by the name of an attribute around it or by the name that its writer is given. */
function isSourcedByName({ script: { place }, nixFile }: ScriptInNix, project: Project): boolean {
  const before = nixFile.source.text.slice(Math.max(0, place.start - 100), place.start);
  if (new RegExp(`${sourceCommand}\\$\\{[\\s(]*$`).test(before)) return true;
  const binding = place.kind === "binding" ? place : bindingAround(place);
  const keys = binding?.path.flatMap(({ name }) => name ?? []) ?? [];
  if (keys.some((key) => sourcedAttribute.test(key))) return true;
  const names = [keys.at(-1), place.kind === "call" ? stringValue(place.args[0]) : undefined];
  return names.some((name) => {
    if (!name) return false;
    const sources = new RegExp(`${sourceCommand}(?:\\$\\{[^}\\n]*|\\S*/)?(?<![\\w-])${escaped(name)}(?![\\w-])`);
    return project.mentioning(name).some((other) => sources.test(other.text));
  });
}
