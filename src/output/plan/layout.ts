import { attributeNames } from "../../nix/flake.js";
import {
  describeCause,
  effectTopics,
  type HostEffect,
  type OutputChange,
  type PackageChange,
  type Plan,
  type TextChange,
} from "../../report/plan.js";
import { count } from "../../system/text/wording.js";
import { type Block, joined, type Line, names } from "./blocks.js";
import { headline } from "./headline.js";
import { inputLines } from "./inputs.js";
import { textBlocks } from "./texts.js";

/** What some outputs have in common, and no other has. */
interface Section {
  readonly outputs: readonly OutputChange[];
  readonly effects: HostEffect[];
  readonly packages: PackageChange[];
  readonly dependencies: PackageChange[];
  readonly texts: TextChange[];
  readonly files: string[];
  readonly downloads: string[];
}

const listFields = ["effects", "packages", "dependencies", "texts", "files", "downloads"] as const;
const [shownNames, shownPackages, shownSections] = [8, 15, 30];
/** For units that a switch may well leave alone, such as those that it restarts only if they are running. */
const shownAside = 3;

/** The plan as a reviewer reads it: the verdict, the inputs, and then the outputs, the riskiest first. */
export function layOut(plan: Plan): Block[] {
  const labels = labelsOf(plan.outputs);
  const label = (output: OutputChange): string => labels.get(output.name) ?? output.name;
  const having = (change: OutputChange["change"]): OutputChange[] =>
    plan.outputs.filter((output) => output.change === change);
  const changed = having("changed");
  const unknown = Map.groupBy(
    having("unknown").filter(({ note }) => note),
    ({ note }) => note,
  );
  const others: Line[] = [
    ...(["added", "removed"] as const).flatMap((change) =>
      having(change).length > 0
        ? [[change === "added" ? "Adds " : "Removes ", ...names(having(change).map(label), shownNames)]]
        : [],
    ),
    ...[...unknown]
      .slice(0, shownNames)
      .map(([note, outputs]) => ["Unknown: ", ...names(outputs.map(label), shownNames), ` (${note})`]),
  ];
  const hosts = plan.outputs.filter(({ kind }) => kind === "host").length;
  const met = new Set<OutputChange>();
  const blocks = sectionsOf(changed).map((section) => {
    const firsts = section.outputs.filter((output) => !met.has(output));
    for (const output of firsts) met.add(output);
    return sectionBlocks(section, firsts, label, hosts);
  });
  const rest = blocks.slice(shownSections);
  return [
    { kind: "title", line: [headline(plan)] },
    ...plan.notes.map((note): Block => ({ kind: "paragraph", line: [note] })),
    ...inputLines(plan.inputs),
    ...others.map((line): Block => ({ kind: "paragraph", line })),
    ...(plan.cause ? [{ kind: "paragraph" as const, line: [describeCause(plan.cause)] }] : []),
    ...blocks.slice(0, shownSections).flat(),
    ...(rest.length > 0
      ? [{ kind: "fold" as const, line: [count(rest.length, "more section")], blocks: rest.flat() }]
      : []),
  ];
}

/** `web1` for a host and `checks.unit` for a check, with more of the name where two would be the same. */
function labelsOf(outputs: readonly OutputChange[]): Map<string, string> {
  const isConfiguration = ({ kind }: OutputChange): boolean => kind === "host" || kind === "home configuration";
  const systemsOf = (output: OutputChange): string[] => attributeNames(output.name).slice(1, -1);
  const systems = new Set(outputs.flatMap((output) => (isConfiguration(output) ? [] : systemsOf(output).slice(0, 1))));
  const short = (output: OutputChange): string => {
    const [system] = systemsOf(output);
    if (isConfiguration(output)) return attributeNames(output.name).at(-1) ?? "";
    return systems.size === 1 && system?.includes("-") ? output.name.replace(`.${system}.`, ".") : output.name;
  };
  const groups = [...Map.groupBy(outputs, short)];
  return new Map(groups.flatMap(([label, same]) => same.map(({ name }) => [name, same.length > 1 ? name : label])));
}

/** Each detail is told once, under all the outputs that have it. */
function sectionsOf(changed: readonly OutputChange[]): Section[] {
  const sections = new Map<string, Section>();
  const sectionFor = (outputs: readonly OutputChange[]): Section => {
    const key = outputs.map(({ name }) => name).join("\n");
    const section = sections.get(key) ?? {
      outputs,
      effects: [],
      packages: [],
      dependencies: [],
      texts: [],
      files: [],
      downloads: [],
    };
    sections.set(key, section);
    return section;
  };
  for (const field of listFields) {
    const entries = changed.flatMap((output) => (output[field] ?? []).map((detail) => ({ output, detail })));
    for (const same of Map.groupBy(entries, ({ detail }) => JSON.stringify(detail)).values()) {
      const details: unknown[] = sectionFor([...new Set(same.map(({ output }) => output))])[field];
      details.push(same[0]?.detail);
    }
  }
  const told = new Set([...sections.values()].flatMap(({ outputs }) => outputs));
  const untold = changed.filter((output) => !told.has(output));
  if (untold.length > 0) sectionFor(untold);
  const risk = ({ effects, packages, texts }: Section): number =>
    Math.min(
      ...effects.map(({ topic }) => effectTopics.indexOf(topic)),
      effectTopics.length + (packages.length > 0 ? 0 : texts.length > 0 ? 1 : 2),
    );
  return [...sections.values()].sort((a, b) => risk(a) - risk(b) || b.outputs.length - a.outputs.length);
}

/** `firsts` are the outputs that no earlier section has. What is said of an output itself stands here. */
function sectionBlocks(
  section: Section,
  firsts: readonly OutputChange[],
  label: (output: OutputChange) => string,
  hosts: number,
): Block[] {
  const { outputs, effects, packages, dependencies, texts, files, downloads } = section;
  const isFleet = hosts > 2 && outputs.length === hosts && outputs.every(({ kind }) => kind === "host");
  const subject = isFleet ? [`All ${hosts} hosts`] : names(outputs.map(label), shownNames);
  const byTopic = Map.groupBy(effects, ({ topic }) => topic);
  const lines = [
    ...(downloads.length > 0
      ? [
          [
            { warning: "keeps the hash" },
            " of ",
            ...names(downloads, shownNames),
            ", which it now fetches from elsewhere",
          ],
        ]
      : []),
    ...[...new Set(firsts.flatMap(({ note }) => note ?? []))].map((note) => [{ warning: note }]),
    ...effectTopics.flatMap((topic) => effectLines(byTopic.get(topic) ?? [])),
    ...packageLines(packages),
    ...dependencyLines(dependencies),
    ...fileLines(files, outputs),
  ];
  const isBare = lines.length + texts.length === 0;
  const fallback = outputs.every(({ rebuilds }) => rebuilds === 0)
    ? "the result is the same, and is made in another way"
    : "its packages and generated text stay the same, and only how they are built changes";
  return [
    { kind: "heading", line: [...subject, firsts.length > 0 ? rebuildsOf(outputs) : ""] },
    { kind: "list", lines: isBare && outputs.some(({ rebuilds }) => rebuilds !== undefined) ? [[fallback]] : lines },
    ...textBlocks(texts),
  ];
}

function rebuildsOf(outputs: readonly OutputChange[]): string {
  const counts = outputs.flatMap(({ rebuilds }) => rebuilds ?? []);
  if (counts.length === 0) return "";
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const range = least === most ? "" : `${least.toLocaleString("en-US")} to `;
  return `: ${range}${count(most, "derivation")} to rebuild${outputs.length > 1 ? " for each" : ""}`;
}

/** One line for each action, such as "restarts a.service and b.service". */
function effectLines(effects: readonly HostEffect[]): Line[] {
  return [...Map.groupBy(effects, ({ action }) => action)].map(([action, same]) => {
    const subjects = same.map(({ subject, detail }): Line => [{ code: subject }, detail ? ` (${detail})` : ""]);
    const isRisky = same.some(({ topic }) => topic !== "units");
    // What can lock people out or let them in is never cut short.
    return [
      isRisky ? { warning: action } : action,
      " ",
      ...joined(subjects, isRisky ? 100 : action.includes(",") ? shownAside : shownNames),
    ];
  });
}

const packageActions: Readonly<Record<PackageChange["change"], string>> = {
  downgraded: "downgrades",
  added: "adds",
  removed: "removes",
  upgraded: "upgrades",
  altered: "changes the source or recipe of",
};

function packageLine({ name, change, from, to }: PackageChange): Line {
  return [{ code: name }, change.endsWith("graded") ? ` ${from} → ${to}` : ` ${to ?? from}`];
}

function packageLines(packages: readonly PackageChange[]): Line[] {
  return Object.entries(packageActions).flatMap(([change, action]) => {
    const same = packages.filter((each) => each.change === change).map(packageLine);
    return same.length > 0 ? [[`${action} `, ...joined(same, change === "altered" ? shownNames : shownPackages)]] : [];
  });
}

/** A few are worth their names. Many are compilers and libraries, which a reader of the JSON can have. */
function dependencyLines(dependencies: readonly PackageChange[]): Line[] {
  const parts = Object.entries(packageActions).flatMap(([change, action]): Line[] => {
    const same = dependencies.filter((each) => each.change === change);
    if (same.length === 0) return [];
    return [[`${action} `, ...(same.length <= 3 ? joined(same.map(packageLine), 3) : [count(same.length, "package")])]];
  });
  return parts.length > 0
    ? [["among the dependencies, ", ...parts.flatMap((part, at) => (at > 0 ? ["; ", ...part] : part))]]
    : [];
}

function fileLines(files: readonly string[], outputs: readonly OutputChange[]): Line[] {
  const isWhole = outputs.every(({ readsWholeRepository }) => readsWholeRepository);
  const advice = ". It takes in the whole repository, and a narrower source would spare it this";
  // Outside a flake, `./.` has the .git folder too.
  if (files.length === 0) return isWhole && outputs.every((output) => !output.files?.length) ? [[advice.slice(2)]] : [];
  return [
    [
      "takes in the changed ",
      files.length > 1 ? "files " : "file ",
      ...names(files, shownNames),
      isWhole ? advice : "",
    ],
  ];
}
