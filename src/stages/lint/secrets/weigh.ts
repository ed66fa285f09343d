import { namesAround } from "../../../nix/syntax/query.js";
import type { Violation } from "../rule.js";
import { isInSample, isKeyForLocalServer, isLocalDefault, isLogin } from "./context.js";
import type { SecretProject } from "./project.js";
import type { Secret } from "./secret.js";
import { isDummy, isGuessable, isMarkerToken, isPhraseForKey, isReference } from "./values.js";

/** A dummy is no finding, and a throwaway value is advisory. */
export function weighed(
  { value, place, form, copiedFile, ...violation }: Secret,
  file: string,
  project: SecretProject,
): Violation[] {
  const advisory = (why: string): Violation[] => [
    { ...violation, message: `${violation.message}\nAdvisory, as ${why}.`, advisory: true },
  ];
  if (copiedFile && value === "") return advisory("the repository does not have that file, so its text is unknown");
  if (copiedFile && project.encryptedByGit.has(copiedFile)) return advisory("git encrypts that file");
  const isPlaceholder = !form && isDummy(value);
  if (isPlaceholder && !isLogin(place)) return [];
  if (form === "token") return [violation];
  if (isInSample(file, place) || (copiedFile && isInSample(copiedFile, place)))
    return advisory("it is in a test, an example or an installer");
  if (isPlaceholder) return advisory("it looks like a placeholder, though it does open this account");
  if (isKeyForLocalServer(place, value)) return advisory("it looks like a placeholder for a local server");
  const name = place.kind === "binding" ? (place.path.at(-1)?.name ?? "") : "";
  if (!isLogin(place) && isReference(name, value))
    return advisory("it looks like the name of a value that is kept elsewhere");
  if (isMarkerToken(name, value)) return advisory("it is too short and plain for a service's token");
  if (isPhraseForKey(name, value)) return advisory("it is plain words, and a service's key is random");
  if (!form && project.isReplaced(value)) return advisory("a script replaces it");
  const around = [file, ...namesAround(place)];
  const held = place.kind === "binding" ? place.value : place;
  const isStock = !form && isLocalDefault(file, held) && isGuessable(value, around);
  return isStock ? advisory("it is a well-known default") : [violation];
}
