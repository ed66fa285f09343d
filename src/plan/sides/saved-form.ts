import { gunzipSync, gzipSync } from "node:zlib";
import { debug } from "../../system/debug.js";
import { describeError } from "../../system/errors.js";
import type { Quote, Step, StepText } from "../graph/graph.js";
import type { OutputState, Snapshot } from "./snapshot.js";

/** A saved base of another version is not read. It follows from its commit, which is evaluated again. */
export const snapshotVersion = 3;

type SavedText = Omit<StepText, "quote"> & { readonly quoted?: Quote | undefined };

interface SavedSnapshot extends Omit<Snapshot, "outputs" | "graph"> {
  readonly version: number;
  readonly outputs: [string, OutputState][];
  readonly graph: [string, Omit<Step, "texts"> & { readonly texts?: SavedText[] | undefined }][];
}

export function packSnapshot({ outputs, graph, paths, stampsRead, warnings }: Snapshot): Buffer {
  const steps: SavedSnapshot["graph"] = [...graph].map(([path, step]) => [
    path,
    { ...step, texts: step.texts?.map(({ quote, ...text }) => ({ ...text, quoted: quote() })) },
  ]);
  const saved: SavedSnapshot = {
    version: snapshotVersion,
    outputs: [...outputs],
    graph: steps,
    paths,
    stampsRead,
    warnings,
  };
  return gzipSync(JSON.stringify(saved));
}

/** Undefined for a record that is damaged, which gzip's checksum shows, or is of another version. */
export function unpackSnapshot(data: Buffer): Snapshot | undefined {
  try {
    const { version, outputs, graph, paths, stampsRead, warnings }: SavedSnapshot = JSON.parse(
      gunzipSync(data).toString(),
    );
    if (version !== snapshotVersion) throw new Error(`its version is ${version}`);
    const steps = graph.map(([path, step]): [string, Step] => [
      path,
      { ...step, texts: step.texts?.map(({ quoted, ...text }) => ({ ...text, quote: () => quoted })) },
    ]);
    return { outputs: new Map(outputs), graph: new Map(steps), paths, stampsRead, warnings };
  } catch (error) {
    debug(`The saved base cannot be read, so the base is evaluated: ${describeError(error)}`);
    return undefined;
  }
}
