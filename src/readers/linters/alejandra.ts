import { eachLine, type Reader, unformatted } from "../reader.js";

const changed = eachLine(/^Requires formatting: (.+)$/, ([path = ""]) => unformatted(path, "alejandra"));

const unreadable = eachLine(/^- (.+?\.nix): (.+)$/, ([path = "", message]) => ({
  path,
  rule: "alejandra",
  message: `alejandra cannot read this file: ${message}`,
}));

export const alejandra: Reader = (lines) => {
  const failures = lines.findIndex((line) => /^Failed! \d+ errors? found at:$/.test(line));
  return [...changed(lines), ...(failures < 0 ? [] : unreadable(lines.slice(failures)))];
};
