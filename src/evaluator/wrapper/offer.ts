import { attributePath, currentSystem } from "../../nix/flake.js";
import type { NixPosition } from "../../nix/log/errors.js";
import { isAtLeast } from "../../nix/nix.js";
import type { Evaluation } from "../evaluation.js";
import { isHost, isMember, kinds, listedKinds, type OutputPath, systemOf } from "../outputs.js";
import { memberUnit, type Unit, wholeUnit } from "../units.js";
import { aliasName, offerCode } from "./code.js";
import type { Listed } from "./listing.js";
import { withoutWrapper } from "./messages.js";
import { withPathInputsNamed } from "./path-inputs.js";
import type { Wrappers } from "./wrappers.js";

/** What a wrapper tells us. */
export interface News {
  /** The member that the next four are about. */
  readonly index?: number;
  readonly enters?: true;
  readonly position?: (Omit<NixPosition, "path"> & { readonly file: string }) | null;
  readonly result?: Partial<Pick<Evaluation, "status" | "derivations" | "product" | "note">>;
  readonly answer?: unknown;
  readonly listed?: readonly Listed[];
  /** The members of the share that it picked. */
  readonly picked?: readonly OutputPath[];
  /** The flake has read this attribute of `self`, such as `rev`. */
  readonly reads?: string;
}

/** How a worker that picks its own share treats the members. */
export interface ShareRules {
  readonly allSystems: boolean;
  /** As `build: auto` does, pass over packages that are not for this machine. */
  readonly arePackagesOptional: boolean;
}

/** Stands for a question in Nix's log, so that its errors are told from those of the check. */
const questionKind = "question";

/** One wrapper that offers some units to `nix flake check`, which evaluates them and builds none. */
export class Offer {
  args: readonly string[] = [];
  /** Undefined until a wrapper that picks its own share has told it. */
  members: readonly Unit[] | undefined;
  /** By the name that Nix prints. */
  readonly positions = new Map<string, NixPosition>();
  private system = "";
  private wholes: readonly Unit[] = [];
  private byPrintedName = new Map<string, Unit>();
  private share: (ShareRules & { readonly holdsWholes: boolean }) | undefined;

  private constructor(private readonly wrappers: Wrappers) {}

  static async ofUnits(wrappers: Wrappers, units: readonly Unit[]): Promise<Offer> {
    const offer = new Offer(wrappers);
    const chosen = units.filter(({ without }) => !without);
    offer.take(chosen);
    offer.wholes = units.filter(({ without }) => without);
    const questions = [...new Set(chosen.flatMap(({ question }) => question ?? []))];
    const indexes = new Map(chosen.map(({ key }, index) => [key, index]));
    const members = chosen.map(({ path, attribute = path, target = null, optional = false, question, topic }) => ({
      ...{ path, attribute, target, optional, system: systemOf(path), isHost: isHost(path) || target === "machine" },
      isInPlace: question === undefined && offer.isInPlace(path, target !== null),
      ...(question !== undefined && {
        question: questions.indexOf(question),
        isFact: topic !== undefined,
        after: indexes.get(memberUnit(path, topic ? { question } : {}).key),
      }),
    }));
    await offer.write(questions, {
      members,
      whole: Object.fromEntries(offer.wholes.map(({ path, without }) => [path[0], without])),
      slots: [...new Set(members.map(({ path, isInPlace }) => (isInPlace ? path[0] : "packages")))],
      cut: offer.wholes.flatMap(({ path, without }) => (without?.length ? path : [])),
    });
    return offer;
  }

  /** The last share also has all that is neither a member nor a host. */
  static async ofShare(wrappers: Wrappers, rules: ShareRules, index: number, total: number): Promise<Offer> {
    const offer = new Offer(wrappers);
    offer.share = { ...rules, holdsWholes: index + 1 === total };
    const perSystem = listedKinds.filter((kind) => kinds[kind].perSystem);
    const templates = perSystem.map((kind) => {
      const isInPlace = kind === "apps";
      const optional = kind === "packages" && rules.arePackagesOptional;
      return [kind, { isInPlace, optional, target: isInPlace ? null : "itself" }];
    });
    const share = { index, total, allSystems: rules.allSystems, kinds: Object.fromEntries(templates) };
    await offer.write([], { share, slots: ["packages", "apps"], cut: listedKinds });
    return offer;
  }

  get units(): Unit[] {
    return [...(this.members ?? []), ...this.wholes];
  }

  /** Takes in news, and gives the member that it is about. */
  hear({ index, position, picked, listed, reads }: News): Unit | undefined {
    if (reads) this.wrappers.stampsRead.add(reads);
    if (picked && this.share) {
      const { arePackagesOptional, holdsWholes } = this.share;
      const toUnit = (path: OutputPath): Unit =>
        memberUnit(path, path[0] === "apps" ? {} : { target: "itself", optional: isOptional(path) });
      const isOptional = ([kind, system]: OutputPath): boolean =>
        arePackagesOptional && kind === "packages" && system === this.system;
      this.take(picked.map(toUnit));
      this.wholes = holdsWholes ? (listed?.[0]?.[1]?.names ?? []).map((kind) => wholeUnit(kind)) : [];
    }
    const unit = index === undefined ? undefined : this.members?.[index];
    if (unit && position) this.positions.set(unit.path.join("."), { ...position, path: position.file });
    return unit;
  }

  /** Nix's log joins names with dots and no quotes, so only a path that is expected can be read back for sure. */
  unitPrintedAs(printed: OutputPath): Unit | undefined {
    return this.byPrintedName.get(printed.join("."));
  }

  /** Gives the outputs their own names and positions back, and takes the wrapper out of a trace. */
  reword(text: string): string {
    if (text.startsWith("trace: ")) return text;
    const alias = new RegExp(`(flake attribute ')?packages\\.[^.]+\\.${aliasName}(\\d+)`, "g");
    const named = text.replace(alias, (all, complaint: string | undefined, index: string) => {
      const unit = this.members?.[Number(index)];
      // A message is for people, who need the quotes. A frame is read back by its printed name.
      return !unit ? all : complaint ? complaint + attributePath(unit.path) : printedName(unit);
    });
    return withoutWrapper(withPathInputsNamed(named), this.positions);
  }

  private take(members: readonly Unit[]): void {
    this.members = members;
    this.byPrintedName = new Map(members.map((unit) => [printedName(unit), unit]));
  }

  private async write(questions: readonly string[], request: object): Promise<void> {
    const { tree } = this.wrappers;
    const [system, { extraPlatforms }] = await Promise.all([currentSystem(tree.flake.nix), tree.settings()]);
    this.system = system;
    this.args = await this.wrappers.checkArgs(offerCode(questions), { system, extraPlatforms, ...request });
  }

  /** Hosts and apps have checks of their own. All else is offered as a package, which Nix checks as it does a check. */
  private isInPlace(path: OutputPath, needsDerivations: boolean): boolean {
    const { entry, nix } = this.wrappers.tree.flake;
    if (entry || !isMember(path)) return false;
    if (path[0] !== "apps") return path[0] === "nixosConfigurations";
    // Older Nix does not look at apps, so it would never tell an app's derivations.
    return !needsDerivations || (nix.flavor === "nix" && isAtLeast(nix.version, "2.25"));
  }
}

function printedName({ path, question, topic }: Unit): string {
  return [...(question === undefined ? [] : [topic ? `${questionKind}-${topic}` : questionKind]), ...path].join(".");
}
