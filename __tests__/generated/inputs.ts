import { stringify } from "yaml";
import { describeInput, inputNames } from "../../src/settings/inputs.js";

/** The `inputs` of action.yml. */
export function actionInputs(): string {
  const entries = inputNames.map((name) => {
    const { meaning, jobDefault, notInFile, default: fallback } = describeInput(name);
    // The runner fills a default in, and it would then win over nixgate.toml as if the workflow had given it.
    const declared = jobDefault?.[0] ?? (notInFile ? fallback : undefined);
    const inWords = fallback && !declared ? ` The default is \`${fallback}\`, unless nixgate.toml sets it.` : "";
    return [name, { description: meaning + inWords, default: declared }];
  });
  return stringify({ inputs: Object.fromEntries(entries) }, { lineWidth: 0 });
}

/** The table of docs/inputs.md. */
export function manualTable(): string {
  const rows = inputNames.map((name) => {
    const { meaning, more, jobDefault, notInFile, default: fallback } = describeInput(name);
    const shownDefault = jobDefault?.[1] ?? (fallback ? `\`${fallback}\`` : "");
    return [`\`${name}\``, shownDefault, notInFile ? "" : "yes", more ? `${meaning} ${more}` : meaning];
  });
  const head = ["input", "default", "file", "meaning"];
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}
