import { bare, blockComment, comment, isJson, notProse, regex, regexStart, string } from "./rules.js";
import { anyOf, type Language, token } from "./scanner.js";

export const python: Language = {
  bare: { ...bare, takes: isJson },
  rules: [
    comment(/#/y),
    string(/([rbfut]{0,2})('''|"""|'|")/iy, ([, prefix = "", closer = ""]) => {
      const [isRaw, isFormat, isBytes] = [/r/i.test(prefix), /[ft]/i.test(prefix), /b/i.test(prefix)];
      const ends = closer.length > 1 ? token(closer) : anyOf(`${closer}\n`);
      const backslash = isRaw ? /\\(?=["'])/ : /\\/;
      return {
        closer,
        active: anyOf(isFormat ? "\r{}" : "\r", ends, backslash, isBytes && /[^\0-\x7f]/),
        code: isFormat ? /(?<=[^{](?:\{\{)*)\{(?!\{)/y : undefined,
        undoes: !prefix && closer === '"' ? "json" : undefined,
      };
    }),
  ],
};

export const javascript: Language = {
  bare: { ...bare, takes: isJson },
  rules: [
    comment(/\/\//y, "\n\r\u2028\u2029"),
    blockComment,
    string(/["']/y, ([closer]) => ({
      closer,
      active: anyOf(`${closer}\\\n\r`),
      undoes: closer === '"' ? "json" : undefined,
    })),
    string(/`/y, ([closer]) => ({ closer, active: anyOf("`\\\r", token("${")), code: /\$\{/y })),
    string(regexStart, () => regex("/", "\r\u2028\u2029")),
  ],
};

export const nix: Language = {
  bare,
  name: /\w[\w'-]*/y,
  rules: [
    comment(/#/y),
    blockComment,
    string(/"/y, ([closer]) => ({ closer, active: anyOf('"\\\r', token("${")), code: /\$\{/y })),
    // Its escapes and its indentation are not followed, so all from here on counts as code.
    [/''[\s\S]*/y, (scanner, { index }) => scanner.mark(index, bare)],
  ],
};

/** A language that is not in the table takes plain values, and plain prose in what looks like a string. */
export const unknownLanguage: Language = {
  bare,
  rules: [string(/["'](?=.*["'])/y, ([closer]) => ({ closer, active: notProse }))],
};
