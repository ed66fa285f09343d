import type { Texts } from "../workflows/jobs.js";

/** What a step of an old job does, in the terms that nixgate has for it. */
export type Doing =
  | { readonly kind: "install" }
  /** A line of nix.conf. */
  | { readonly kind: "setting"; readonly name: string; readonly value: string }
  | { readonly kind: "variable"; readonly name: string; readonly value: string }
  | { readonly kind: "checkout"; readonly lfs: boolean; readonly history: boolean }
  /** `token` is an expression that names a secret. */
  | { readonly kind: "cachix"; readonly name: string; readonly token?: string }
  | { readonly kind: "impure"; readonly flag: string }
  | Work
  /** nixgate has nothing for it. `what` follows the word "it". Later steps may depend on it, unless it is `aside`. */
  | { readonly kind: "other"; readonly what: string; readonly aside?: true };

/** What makes a job red or green. */
export type Work = (
  | { readonly kind: "check"; readonly allSystems: boolean }
  /** As `nix build` takes it after the `#`. */
  | { readonly kind: "build"; readonly attribute: string; readonly onlyEvaluates?: boolean }
  | { readonly kind: "file"; readonly file: string; readonly attributes: readonly string[] }
  /** One of nixgate's stages does it unasked. */
  | { readonly kind: "format" | "shellcheck" }
  | Command
) & {
  /** Flags that give the flake other inputs. */
  readonly overrides?: readonly string[];
};

export interface Command {
  readonly kind: "command";
  /** For a message. */
  readonly program: string;
  /** As the job has it, so with any `nix develop`. */
  readonly whole: string;
  /** What it runs in which dev shell. */
  readonly inner?: { readonly shell: string; readonly text: string };
  /** Relative to the flake. */
  readonly folder: string;
  readonly env: Texts;
  /** The job fails if it changes a file. */
  readonly mustChangeNothing?: boolean;
}

export function other(what: string): Doing[] {
  return [{ kind: "other", what }];
}

export function aside(what: string): Doing[] {
  return [{ kind: "other", what, aside: true }];
}

export function isWork(doing: Doing): doing is Work {
  return ["check", "build", "file", "format", "shellcheck", "command"].includes(doing.kind);
}

/** The lines of a nix.conf. */
export function settingsIn(text: string): Doing[] {
  return text.split("\n").flatMap((line): Doing[] => {
    const code = line.replace(/#.*/, "").trim();
    const [, name, value = ""] = /^([a-z\d-]+)\s*=\s*(.*)$/.exec(code) ?? [];
    if (name) return [{ kind: "setting", name, value }];
    return code ? aside("has settings for Nix that init cannot read") : [];
  });
}
