import { type InnerChange, isMachine, needsReboot, type OutputChange, type TextChange } from "../../report/plan.js";
import { byteSize, count, listed, withCommas } from "../../system/text/wording.js";
import { type Block, type Label, type Line, names, shownNames } from "./blocks.js";
import { compileLines, dependencyLines, effectLines, isBoilerplate, packageLines, withFewNamed } from "./lines.js";
import type { Part, Section } from "./sections.js";
import { textBlocks } from "./texts.js";

export interface SectionContext {
  readonly label: Label;
  /** How many hosts the flake has. */
  readonly hosts: number;
  /** The change moves an input. */
  readonly isUpdate: boolean;
}

export function sectionBlocks(section: Section, context: SectionContext): Block[] {
  const { outputs, firsts } = section;
  const named = (part: Part): Part => withFewNamed({ ...part, machines: part.machines.map(withFewNamed) });
  const parts = context.isUpdate ? section.parts : section.parts.map(named);
  const areMachines = outputs.every(isMachine);
  const exceptions = ({ except }: Part): string[] => except.map(({ name }) => context.label(name));
  const suffixed = (part: Part, lines: readonly Line[]): Line[] =>
    lines.map((line) =>
      part.except.length > 0 ? [...line, " (not on ", ...names(exceptions(part), shownNames), ")"] : line,
    );
  const lines = [
    ...[...new Set(firsts.flatMap(({ note }) => note ?? []))].map((note) => [{ warning: note }]),
    ...parts.flatMap((part) => suffixed(part, partLines(part, outputs, context))),
  ];
  const texts = parts.flatMap((part) => {
    const all = [...part.texts, ...part.machines.flatMap(innerTexts)];
    return all.map((text) =>
      part.except.length > 0 ? { ...text, name: `${text.name} (not on ${listed(exceptions(part))})` } : text,
    );
  });
  const body = [
    ...textBlocks(texts, areMachines ? (context.isUpdate ? "update" : "machine") : "other"),
    ...systemFold(parts, suffixed),
  ];
  const isBare = lines.length + body.length === 0;
  // An earlier section has told all that there is to tell of these.
  if (isBare && firsts.length === 0) return [];
  const fallback = outputs.every(({ rebuilds }) => rebuilds === 0)
    ? "the result is the same, and is made in another way"
    : "its packages and generated text stay the same, and only how they are built changes";
  return [
    { kind: "heading", line: headingOf(section, context) },
    { kind: "list", lines: isBare && outputs.some(({ rebuilds }) => rebuilds !== undefined) ? [[fallback]] : lines },
    ...body,
  ];
}

function headingOf({ outputs, firsts, isLastOfSome, parts }: Section, { label, hosts }: SectionContext): Line {
  const isFleet = hosts > 2 && outputs.length === hosts && outputs.every(({ kind }) => kind === "host");
  const subject = isFleet
    ? [`All ${hosts} hosts`]
    : names(
        outputs.map(({ name }) => label(name)),
        shownNames,
      );
  const remarks = (first: string | false): string[] => {
    const all = [first, isLastOfSome && downloadsOf(outputs)].filter(Boolean);
    return all.length > 0 ? [`: ${all.join("; ")}`] : [];
  };
  if (!outputs.every(isMachine)) return [...subject, ...remarks(firsts.length > 0 && rebuildsOf(outputs))];
  if (outputs.every(({ change, renamedFrom }) => change === "added" && !renamedFrom))
    return [...subject, ...remarks("new")];
  const isNews = firsts.length > 0 || parts.some(({ effects }) => effects.some((effect) => effect.needsReboot));
  return [
    ...subject,
    ...remarks(isNews && outputs.every(needsReboot) && `${outputs.length > 1 ? "need" : "needs"} a reboot`),
  ];
}

function rebuildsOf(outputs: readonly OutputChange[]): string {
  const counts = outputs.flatMap(({ rebuilds }) => rebuilds ?? []);
  if (counts.length === 0) return "";
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const range = least === most ? "" : `${withCommas(least)} to `;
  return `${range}${count(most, "derivation")} to rebuild${outputs.length > 1 ? " for each" : ""}`;
}

function downloadsOf(outputs: readonly OutputChange[]): string {
  const sizes = outputs.flatMap(({ downloadBytes }) => downloadBytes ?? []);
  if (sizes.length < outputs.length || sizes.every((size) => size === 0)) return "";
  const range = [...new Set([Math.min(...sizes), Math.max(...sizes)].map(byteSize))].join(" to ");
  return outputs.length > 1 ? `each downloads ${range}` : `downloads ${range}`;
}

function partLines(part: Part, outputs: readonly OutputChange[], { label, isUpdate }: SectionContext): Line[] {
  const { effects, packages, dependencies, files, downloads, machines, takesIn, unknownFacts, startsAt } = part;
  const list = (start: Line, all: readonly string[], end = ""): Line[] =>
    all.length > 0 ? [[...start, ...names(all, shownNames), end]] : [];
  // What comes and goes among a machine's dependencies is mostly what builds it, and an update alters them all.
  const deeper = outputs.every(isMachine)
    ? dependencies.filter(
        ({ change }) => change !== "added" && change !== "removed" && !(isUpdate && change === "altered"),
      )
    : dependencies;
  const unknown = [...Map.groupBy(unknownFacts, ({ reason }) => reason)];
  return [
    ...list([{ warning: "keeps the hash" }, " of "], downloads, ", which it now fetches from elsewhere"),
    ...unknown.map(
      ([reason, facts]): Line => [{ warning: "unknown:" }, ` ${listed(facts.map(({ about }) => about))} (${reason})`],
    ),
    ...effectLines(effects),
    ...compileLines(part.compiles),
    ...packageLines(packages),
    ...machines.flatMap(innerLines),
    ...dependencyLines(deeper),
    ...fileLines(files, outputs),
    ...list(["takes in "], takesIn.map(label), ", and changes with it"),
    ...list(["starts to differ at "], [...new Set(startsAt)]),
  ];
}

function innerLines({ type, name, change, effects, packages }: InnerChange): Line[] {
  const noun = type === "home" ? "home configuration of" : type;
  const own: Line[] =
    change === "changed" ? [] : [[`${change === "added" ? "adds" : "removes"} the ${noun} `, { code: name }]];
  const place = (line: Line): Line =>
    type === "home" ? [...line, " for ", { code: name }] : [`in the ${type} `, { code: name }, ", ", ...line];
  const told = change === "added" ? effects.filter(({ isSystem }) => !isSystem) : effects;
  return [...own, ...[...effectLines(told), ...packageLines(packages)].map(place)];
}

function innerTexts({ type, name, texts }: InnerChange): TextChange[] {
  return texts.map((text) => ({
    ...text,
    name: type === "home" ? `${name}'s ${text.name}` : `${text.name} in the ${type} ${name}`,
  }));
}

/** The units and packages that every such system has. */
function systemFold(parts: readonly Part[], suffixed: (part: Part, lines: readonly Line[]) => Line[]): Block[] {
  const own = parts.map((part) => ({
    part,
    effects: part.effects.filter(isBoilerplate).map((effect) => ({ ...effect, isSystem: undefined })),
    packages: part.packages.flatMap(({ isSystem, ...rest }) => (isSystem ? rest : [])),
  }));
  const lines = own.flatMap(({ part, effects, packages }) =>
    suffixed(part, [...effectLines(effects, Infinity), ...packageLines(packages, Infinity)]),
  );
  const nouns = [
    own.some(({ effects }) => effects.length > 0) && "units",
    own.some(({ packages }) => packages.length > 0) && "packages",
  ];
  return lines.length > 0
    ? [
        {
          kind: "fold",
          line: [`The system's own ${listed(nouns.filter((noun) => noun !== false))}`],
          blocks: [{ kind: "list", lines }],
        },
      ]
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
