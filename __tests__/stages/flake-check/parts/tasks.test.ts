import { expect, test } from "vitest";
import { Tasks } from "../../../../src/stages/flake-check/parts/tasks.js";

test("a loop whose tasks all end at once still lets other events through", async () => {
  const tasks = new Tasks();
  let hasArrived = false;
  setImmediate(() => (hasArrived = true));
  for (let turn = 0; turn < 10; turn++) {
    tasks.add(Promise.resolve());
    await tasks.pause();
  }
  expect(hasArrived).toBe(true);
});
