const beforeSubshell = /(?<![\w$-])coproc(?: +[A-Z_]\w*)?(?= *\((?! *\)))/g;

/** ShellCheck takes `coproc ( … )` for a broken function. With blanks for the keyword, it checks the subshell. */
export function withoutCoproc(text: string): string {
  return text.replace(beforeSubshell, (keyword) => " ".repeat(keyword.length));
}
