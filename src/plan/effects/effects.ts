import type { HostEffect } from "../../report/plan.js";
import type { MachineChange } from "../facts/differ.js";
import { accountEffects, secretEffects } from "./access.js";
import { bootEffects, storageEffects } from "./boot.js";
import type { Effect } from "./effect.js";
import { homebrewEffects, launchdEffects } from "./macos.js";
import { networkEffects } from "./network.js";
import { unitEffects } from "./units.js";

/** What switching a machine from one configuration to the other does, the riskiest first. */
export function effectsOf(change: MachineChange): HostEffect[] {
  const about = (topic: HostEffect["topic"], ...effects: Effect[][]): HostEffect[] =>
    effects.flat().map((effect) => ({ topic, ...effect }));
  return [
    ...about("network", networkEffects(change)),
    ...about("access", accountEffects(change), secretEffects(change)),
    ...about("boot", bootEffects(change)),
    ...about("storage", storageEffects(change), homebrewEffects(change)),
    ...about("units", unitEffects(change), launchdEffects(change)),
  ];
}
