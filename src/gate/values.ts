import type { Environment } from "../system/environment.js";
import { InputText } from "./input-text.js";

export function readVars(text: string): Map<string, string> {
  const lines = new InputText("vars", text).lines();
  return new Map(lines.map((line) => [line.slice(0, line.indexOf("=")), line.slice(line.indexOf("=") + 1)]));
}

export function readSecrets(text: string, environment: Environment): Map<string, string> {
  return new Map(new InputText("secrets", text).names().map((name) => [name, environment[name] ?? ""]));
}
