import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";

/** The package's index would load every edition of the description, hundreds of megabytes. */
const descriptionFile = createRequire(import.meta.url).resolve("@octokit/openapi/generated/api.github.com.json");
const ajv = new Ajv({ strict: false, allErrors: true, logger: false });
addFormats.default(ajv);
let description: any;

const follow = (node: any) =>
  node.$ref
    ? node.$ref
        .split("/")
        .slice(1)
        .reduce((parent: any, name: string) => parent[name], description)
    : node;

/** The description lets unknown fields pass, as GitHub does. A misspelt one would be lost without a word. */
function unknownFields(schema: any, value: any, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((entry) => unknownFields(schema.items, entry, `${path}[]`));
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([name, field]) =>
    schema.properties[name]
      ? unknownFields(schema.properties[name], field, `${path}/${name}`)
      : `unknown ${path}/${name}`,
  );
}

/** What GitHub's OpenAPI description has against a request. `route` is one of its own, such as `GET /user`. */
export function violations(route: string, query: URLSearchParams, body: unknown): string[] {
  description ??= JSON.parse(readFileSync(descriptionFile, "utf8"));
  const [method, path] = route.split(" ");
  const operation = description.paths[path!][method!.toLowerCase()];
  const parameters = operation.parameters.map(follow).filter((parameter: any) => parameter.in === "query");
  const found = [...query.keys()]
    .filter((key) => !parameters.some(({ name }: any) => name === key))
    .map((key) => `unknown parameter ${key}`);
  const schema = operation.requestBody?.content["application/json"].schema;
  if (!schema) return found;
  return ajv.validate(schema, body) ? [...found, ...unknownFields(schema, body, "")] : [...found, ajv.errorsText()];
}
