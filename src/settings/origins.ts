import { describeInput, type InputName, inputNames } from "./inputs.js";
import type { Settings } from "./settings.js";

/** For the log: where each setting that says what is checked came from. `giver` is "the workflow" or "flags". */
export function describeOrigins({ file, given, unused }: Settings, giver: string): string[] {
  const withLine = (name: InputName, words = ""): string => {
    const line = file?.entries.get(name)?.line;
    return line ? `${name} (${words}line ${line})` : name;
  };
  const fromFile = [...(file?.entries.keys() ?? [])].filter((name) => !given.has(name) && !unused.has(name));
  const fromGiver = inputNames.filter((name) => given.has(name) && !describeInput(name).notInFile);
  const groups: [string, string[]][] = [
    [`Settings from ${file?.name}`, fromFile.map((name) => withLine(name))],
    [`Settings from ${giver}`, fromGiver.map((name) => withLine(name, `in place of ${file?.name}, `))],
  ];
  return groups.flatMap(([title, names]) => (names.length > 0 ? `${title}: ${names.join(", ")}.` : []));
}
