import type { Display } from "../gate/log.js";

export function jobLog(): Display {
  const write = (text: string): void => void process.stdout.write(`${text}\n`);
  return { begin: write, write, end: (stage) => write(`${stage.name}: ${stage.note}`), progress: () => {} };
}
