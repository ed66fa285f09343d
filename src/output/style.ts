const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 } as const;

export type Style = keyof typeof codes;
export type Painter = (style: Style, text: string) => string;

/** Colours on a terminal, and follows NO_COLOR and FORCE_COLOR. */
export function painterFor(stream: NodeJS.WriteStream): Painter {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY && !NO_COLOR && TERM !== "dumb";
  return (style, text) => (wanted && text ? `\x1b[${codes[style]}m${text}\x1b[0m` : text);
}

/** Text from files and tools, with its control characters shown instead of obeyed. Tabs and line feeds stay. */
export function inert(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, (control) =>
    control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\uFFFD",
  );
}
