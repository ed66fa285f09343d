import type { NixError } from "../errors.js";

/** A package that nixpkgs will not evaluate, as it is unfree, broken, insecure or for other systems. */
interface Refusal {
  /** With its version. */
  readonly name: string;
  /** The file that defines it. */
  readonly path: string;
}

export function readRefusal(message: string): Refusal | undefined {
  const [, name, path = ""] =
    /^(?:Package|Refusing to evaluate package) [‘'](.+?)[’'] in ‘?(.+?)(?::\d+)?’? (?:because|has|is|contains) /.exec(
      message,
    ) ?? [];
  return name !== undefined && /refusing to evaluate/i.test(message) ? { name, path } : undefined;
}

/** Of the page of remedies that nixpkgs prints, most need a variable or a home folder, which a flake does not read. */
export function refusalAdvice({ message, trace }: NixError): string | undefined {
  const refusal = readRefusal(message);
  const remedies = /^\s*(?:a\) To temporarily|You can install it anyway|See also https?:)/m.exec(message);
  if (!refusal || !remedies) return undefined;
  const setting = message.includes("permittedInsecurePackages")
    ? `permittedInsecurePackages = [ "${refusal.name}" ];`
    : /\b(?:allow[A-Z]\w* = true|problems\.handlers\S* = "\w+");/.exec(message.slice(remedies.index))?.[0];
  if (!setting) return undefined;
  const isHost = trace.some(({ text }) => /option `(?:system\.build|environment\.|home\.|home-manager\.)/.test(text));
  const remedy = isHost
    ? `set "nixpkgs.config.${setting}" in the configuration, or "config.${setting}" where you import its nixpkgs`
    : `take it from: import nixpkgs { inherit system; config.${setting} }`;
  const reason = message
    .slice(0, remedies.index)
    .trim()
    .replace(/\n\s*\n/g, "\n");
  return `${reason}\nTo use it anyway, ${remedy}`;
}
