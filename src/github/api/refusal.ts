import { GateError } from "../../system/errors.js";

/** An answer that another attempt would get too. */
export class Refusal extends GateError {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}
