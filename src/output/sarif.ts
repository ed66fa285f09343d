import type { Outcome } from "../gate/report.js";

export function writeSarif(_outcome: Outcome, _file: string): void {}
