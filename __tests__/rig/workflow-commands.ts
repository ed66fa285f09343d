/** Reads a step's output by the rules of actions/runner: ActionCommand.cs, ActionCommandManager.cs and AddIssue. */

export interface Annotation {
  level: string;
  message: string;
  title?: string;
  file?: string;
  line?: number;
  endLine?: number;
  col?: number;
  endColumn?: number;
}

export interface Command {
  name: string;
  properties: Record<string, string>;
  data: string;
}

export interface StepOutput {
  /** Every command that the runner would act on. */
  commands: Command[];
  /** Those that are kept: ten of each level. */
  annotations: Annotation[];
  /** What a reader sees, masked. */
  log: string;
}

const levels = ["error", "warning", "notice"];
const propertyNames = ["title", "file", "line", "endLine", "col", "endColumn"];
const known = new Set([
  ...levels,
  ...["debug", "group", "endgroup", "echo", "add-mask", "stop-commands", "add-matcher", "remove-matcher"],
  ...["set-output", "save-state", "set-env", "add-path"],
]);

const unescapeAll = (text: string, codes: RegExp) => text.replace(codes, decodeURIComponent).replaceAll("%25", "%");

function parse(line: string, names: (name: string) => boolean): Command | undefined {
  const forms = [
    {
      match: /^\p{White_Space}*::([^ ]*?)(?: \s*(.*?)\s*)?::(.*)$/su.exec(line),
      by: ",",
      data: /%0D|%0A/g,
      value: /%0D|%0A|%3A|%2C/g,
    },
    {
      match: /##\[([^ \]]*)(?: ([^\]]*))?\](.*)$/s.exec(line),
      by: ";",
      data: /%0D|%0A|%3B|%5D/g,
      value: /%0D|%0A|%3B|%5D/g,
    },
  ];
  for (const { match, by, data, value } of forms) {
    if (!match || !names(match[1]!.toLowerCase())) continue;
    const pairs = (match[2] ?? "").split(by).flatMap((pair) => {
      const [, key, text] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
      return key
        ? [[propertyNames.find((name) => name.toLowerCase() === key.toLowerCase()) ?? key, unescapeAll(text!, value)]]
        : [];
    });
    return { name: match[1]!.toLowerCase(), properties: Object.fromEntries(pairs), data: unescapeAll(match[3]!, data) };
  }
  return undefined;
}

function annotation({ name, properties }: Command, message: string): Annotation {
  let { line, endLine, col, endColumn } = properties;
  line ??= endLine;
  col ??= endColumn;
  if (!line || (endLine && endLine !== line) || Number(endColumn) < Number(col)) col = endColumn = undefined;
  if (Number(endLine) < Number(line)) line = endLine = undefined;
  const numbers = Object.entries({ line, endLine, col, endColumn }).filter(([, text]) => text !== undefined);
  const { title, file } = properties;
  return {
    level: name,
    message: message.slice(0, 4096),
    ...(title && { title }),
    ...(file && { file }),
    ...Object.fromEntries(numbers.map(([key, text]) => [key, Number(text)])),
  };
}

function mask(text: string, masks: Set<string>): string {
  return [...masks].sort((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}

/** `masks` is the job's, and grows. Standard error is read on its own: a stop marker on the other stream is no cover. */
export function readStepOutput(streams: string[], masks: Set<string>): StepOutput {
  const output: StepOutput = { commands: [], annotations: [], log: "" };
  for (const stream of streams.filter(Boolean)) {
    let resumeToken: string | undefined;
    for (const line of stream.replace(/\n$/, "").split(/\r\n|\r|\n/)) {
      const command = parse(line, (name) => (resumeToken ? name === resumeToken : known.has(name)));
      if (!command) output.log += `${mask(line, masks)}\n`;
      else if (resumeToken) resumeToken = undefined;
      else if (command.name === "stop-commands") resumeToken = command.data.toLowerCase();
      else obey(command, output, masks);
    }
  }
  return output;
}

function obey(command: Command, output: StepOutput, masks: Set<string>): void {
  output.commands.push(command);
  const { name, data } = command;
  if (name === "add-mask" && !data.trim()) {
    obey({ name: "warning", properties: {}, data: "Can't add secret mask for empty string." }, output, masks);
  } else if (name === "add-mask") {
    for (const part of [data, ...data.split(/[\r\n]/).map((line) => line.trim())]) if (part) masks.add(part);
  } else if (levels.includes(name) || name === "group") {
    output.log += `${name}: ${mask(data, masks)}\n`;
    const used = output.annotations.filter(({ level }) => level === name).length;
    if (name !== "group" && used < 10) output.annotations.push(annotation(command, mask(data, masks)));
  }
}
