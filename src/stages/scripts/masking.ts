import { redactor } from "../../report/redact.js";

export interface Masker {
  write(chunk: Buffer): void;
  end(): void;
}

/** Passes a stream on as it comes, with stars for the secrets. It holds back only what may be the start of one. */
export function maskStream(secrets: readonly string[], pass: (chunk: Buffer) => void): Masker {
  // One character a byte, so that output which is not UTF-8 passes unchanged.
  const values = secrets.map((secret) => Buffer.from(secret.trim()).toString("latin1")).filter(Boolean);
  const redact = redactor({ secrets: new Map(values.map((value) => [value, value])), githubToken: undefined });
  const forms = values.flatMap((value) => [value, ...value.split("\n").map((line) => line.trim())]);
  const longest = Math.max(0, ...values.map(({ length }) => length));
  let held = "";
  const release = (length: number): void => {
    if (length > 0) pass(Buffer.from(redact(held.slice(0, length)), "latin1"));
    held = held.slice(length);
  };
  return {
    write(chunk: Buffer): void {
      held += chunk.toString("latin1");
      let cut = held.length;
      for (let at = cut - 1; at >= 0 && at > cut - longest; at--) {
        const crossesCut = (form: string): boolean =>
          at + form.length > cut && form.startsWith(held.slice(at, at + form.length));
        if (forms.some(crossesCut)) cut = at;
      }
      release(cut);
    },
    end: () => release(held.length),
  };
}
