import { GateError } from "../../system/errors.js";
import { once } from "../../system/once.js";
import { readEvent, type WorkflowEvent } from "../runner/event.js";
import type { Api } from "./api.js";

/** Where a report goes. */
export interface Target {
  readonly event: WorkflowEvent;
  readonly token: string | undefined;
  /** Loads the client on first use. Most runs never need it. */
  api(): Promise<Api>;
}

export function openTarget(token: string | undefined): Target {
  const event = readEvent();
  const api = once(async () => {
    if (!token) throw new GateError('input "github-token" is empty');
    const { Api } = await import("./api.js");
    return new Api(event, token);
  });
  return { event, token, api };
}
