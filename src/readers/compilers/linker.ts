import type { LogReader, Reported } from "../reader.js";
import { diagnostic } from "./diagnostic.js";

/** Without debug information a linker knows only the file, the symbol, and the function that uses it. */
function unlinked(path: string, line: string | undefined, message: string, symbol: string, user?: string): Reported {
  const bare = (name: string): string => /[\w$]*$/.exec(name.replace(/[(<[@].*/, "").slice(-200))?.[0] ?? "";
  const use = { name: bare(symbol), inside: user && bare(user) };
  return diagnostic(line ? { path, line: Number(line) } : { path, use }, `error: ${message}`);
}

const gnu: LogReader = (lines) => {
  let user: string | undefined;
  return lines.flatMap((text) => {
    user = /: in function `(.*)':$/i.exec(text)?.[1] ?? user;
    const [, path, line, message = "", symbol = ""] =
      /^(?:\S+: )?([^:]+):(?:(\d+):? ?)?(?:\([^)]*\): )?((?:undefined reference to|multiple definition of) `(.*?)')/.exec(
        text,
      ) ?? [];
    return path ? [unlinked(path, line, message, symbol, user)] : [];
  });
};

const lld: LogReader = (lines) =>
  lines.flatMap((text, index) => {
    const [, message = "", symbol] = /^\S*lld: error: (undefined symbol: (.+))$/.exec(text) ?? [];
    const [, path, line] = (symbol && /^>>> referenced by ([^:]+)(?::(\d+))?/.exec(lines[index + 1] ?? "")) || [];
    return path && symbol ? [unlinked(path, line, message, symbol, /:\((.*)\)/.exec(lines[index + 2] ?? "")?.[1])] : [];
  });

export const linker: LogReader = (lines) => [...gnu(lines), ...lld(lines)];
