/** One labelled span of a report. */
export interface Label {
  readonly line: number;
  /** The source line as the box shows it, and the index in it that the label hangs from. */
  readonly quoted: string;
  readonly anchor: number;
  readonly text: string;
}

/** A report as the Rust library ariadne draws it: a title, a box with the file's name, and labels under source lines. */
export interface Box {
  readonly title: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly labels: Label[];
}

export function readBoxes(lines: readonly string[]): Box[] {
  const boxes: Box[] = [];
  let box: Box | undefined;
  let line = 0;
  let quoted = "";
  for (const [index, text] of lines.entries()) {
    const [, path, row, column] = /^ *╭─\[ ?(.+):(\d+):(\d+) ?\]$/.exec(text) ?? [];
    if (path) {
      box = { title: lines[index - 1] ?? "", path, line: Number(row), column: Number(column), labels: [] };
      boxes.push(box);
    } else if (/^─+╯/.test(text)) box = undefined;
    if (path || !box) continue;

    const [gutter, number] = /^ *(?:(\d+) )?[│·┆]/.exec(text) ?? [];
    if (!gutter) continue;
    const drawing = text.slice(gutter.length);
    if (number) [line, quoted] = [Number(number), drawing];
    const [arrow, label] = number ? [] : (/╰─+ (.+)$/.exec(drawing) ?? []);
    if (arrow && label) box.labels.push({ line, quoted, anchor: drawing.length - arrow.length, text: label.trim() });
  }
  return boxes;
}
