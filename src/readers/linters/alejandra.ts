import { eachLine, type LogReader, summedUp, unformatted } from "../reader.js";

const changed = eachLine(/^Requires formatting: (.+)$/, ([path = ""]) => unformatted(path, "alejandra"));

const unreadable = eachLine(/^- (.+?\.nix): (.+)$/, ([path = "", message]) => ({
  path,
  rule: "alejandra",
  message: `alejandra cannot read this file: ${message}`,
}));

const summary = /^(?:Failed! \d+ errors? found at:|Alert! \d+ files? requires? formatting\.)$/;

export const alejandra: LogReader = summedUp(summary, (lines) => {
  const failures = lines.findIndex((line) => /^Failed! \d+ errors? found at:$/.test(line));
  return [...changed(lines), ...(failures < 0 ? [] : unreadable(lines.slice(failures)))];
});
