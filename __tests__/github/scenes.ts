import { execFileSync } from "node:child_process";
import { HostedRepository } from "../rig/hosted-repository.js";
import { Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import type { ActionStep } from "../rig/runner.js";

export const shellOnly = { ...only("shellcheck"), cache: "false" };

export async function hosted(): Promise<{ machine: Machine; repository: HostedRepository }> {
  const machine = new Machine();
  return { machine, repository: await HostedRepository.start(machine) };
}

/** A shell file whose `lines` start on line 2. */
export const script = (...lines: (string | string[])[]) => `${["#!/bin/sh", ...lines.flat()].join("\n")}\n`;

/** Lines that each have one SC2086, and differ from all others. */
export const faulty = (name: string, amount = 1) => Array.from({ length: amount }, (_, n) => `echo $1 ${name}${n}`);

export const clean = (name: string, amount = 1) => Array.from({ length: amount }, (_, n) => `echo ${name}${n}`);

export const annotated = (step: ActionStep) => step.annotations.map(({ file, line }) => `${file}:${line}`);

/** Every file of the workspace, `.git` too, with its size and the time of its last change. */
export const snapshot = ({ workspace }: Machine) =>
  execFileSync("find", [workspace, "-printf", "%p %s %T@\\n"], { encoding: "utf8" });

/** nixgate's own warnings, which are no findings. */
export const warnings = (step: ActionStep) =>
  step.annotations
    .filter(({ level, title }) => level === "warning" && title === "nixgate")
    .map(({ message }) => message);
