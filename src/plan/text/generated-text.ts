import { once } from "../../system/once.js";
import { withoutRelease } from "../graph/attributes.js";
import { digestOf, type StepText } from "../graph/graph.js";
import { isJson, type Quoter } from "./quoter.js";

interface TextOwner {
  readonly name: string;
  readonly isPackage: boolean;
  /** One of the plan's own outputs, a generated file, or a collection of those, such as /etc. */
  readonly role: "output" | "file" | "collection";
}

/** These change with nixpkgs, or the packages tell them. */
const plumbing = /^(?:name|pname|version|stdenv|passAsFile|outputChecks|__\w+)$/;

/** Few texts change, so each is looked through for secrets only when it is needed. */
export function stepText(name: string, text: string, quoter: Quoter, more: Partial<StepText> = {}): StepText {
  quoter.note(name, text);
  const quoted = once(() => ({ quote: quoter.quote(name, text) }));
  return { ...more, digest: digestOf(text), size: text.length, quote: () => quoted().quote };
}

/** Each attribute with lines is a text, and the short ones together are another. */
export function generatedTexts(
  { name, isPackage, role }: TextOwner,
  attributes: ReadonlyMap<string, string>,
  quoter: Quoter,
): StepText[] {
  const passed = attributes.get("passAsFile")?.split(" ") ?? [];
  // nixpkgs' writers hand the content to one script that is the same for every file.
  const isContent = (attribute: string): boolean =>
    attribute === "text" ||
    (attribute === "value" && isJson(attributes.get(attribute) ?? "")) ||
    (passed.includes(attribute) && attribute !== "buildCommand");
  const isLong = ([attribute, value]: readonly [string, string]): boolean =>
    isContent(attribute) || passed.includes(attribute) || value.trim().includes("\n") || isJson(value);
  const own = [...attributes].filter(
    ([attribute, value]) => attribute === "text" || !(plumbing.test(attribute) || isListOfPaths(value)),
  );
  const contents = role === "output" ? [] : own.filter(([attribute]) => isContent(attribute));
  const rankOf = (attribute: string): StepText["rank"] => {
    if (isContent(attribute) || role === "output") return undefined;
    // A collection's script only puts its files in place.
    const isOnlyBuilding =
      attribute.endsWith("Phase") || (role === "collection" && /^(?:buildCommand|attributes)$/.test(attribute));
    if (contents.length > 0 || isOnlyBuilding) return "last resort";
    return attribute === "attributes" ? "aside" : undefined;
  };
  const short = [...(isPackage ? [] : [["name", withoutRelease(name)]]), ...own.filter((entry) => !isLong(entry))];
  const settings = short.map(([attribute, value = ""]) => `${attribute} = ${value.trim()}`).join("\n");
  return [...own.filter(isLong), ["attributes", settings] as const].map(([attribute, value]) => {
    const isWhole = attribute === "text" || (contents.length === 1 && isContent(attribute));
    const rank = rankOf(attribute);
    // A writer's own script is the same for every file, and is no part of a secret one.
    const label = rank && contents.length > 0 ? attribute : `${name} ${attribute}`;
    return stepText(label, value, quoter, { attribute: isWhole ? undefined : attribute, rank });
  });
}

/** The packages tell the same. It may be JSON, as buildEnv's is. */
function isListOfPaths(value: string): boolean {
  if (!value.includes("<")) return value.trim() === "";
  return /^[\s\d[\]{}:,-]*$/.test(value.replace(/"?<[^>\s]+>[\w/.-]*"?|"\w+":/g, ""));
}
