import { describeInput, type InputDescription, inputNames } from "../../src/settings/inputs.js";

/** TOML has booleans of its own, and the file takes both spellings. */
const spellings = (word: string) => (word === "true" || word === "false" ? [word === "true", word] : [word]);

function valueSchema({ kind, valueNotInFile }: InputDescription): object {
  if (kind.list) return { anyOf: [{ type: "array", items: { type: "string" } }, { type: "string" }] };
  if (kind.choices) return { enum: kind.choices.filter((word) => word !== valueNotInFile?.[0]).flatMap(spellings) };
  return kind.numeric ? { anyOf: [{ type: "integer", minimum: 0 }, { type: "string" }] } : { type: "string" };
}

/** nixgate.schema.json, for editors. */
export function settingsSchema(): string {
  const properties = inputNames.flatMap((name) => {
    const input = describeInput(name);
    const fallback = input.default && spellings(input.default)[0];
    return input.notInFile ? [] : [[name, { description: input.meaning, ...valueSchema(input), default: fallback }]];
  });
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "nixgate.toml",
    description: "What nixgate checks, in the workflow and on a laptop alike.",
    type: "object",
    additionalProperties: false,
    properties: Object.fromEntries(properties),
  };
  return JSON.stringify(schema);
}
