import { isError } from "../../../nix/log/errors.js";
import type { Started } from "../../../system/process.js";
import { bareArgs } from "../bare.js";
import { type Problem, readProblem } from "../problems.js";
import type { Session } from "../session.js";
import { Survey } from "../survey.js";

const isOfHydra = ({ output }: Problem): boolean => output?.[0] === "hydraJobs";

/**
 * Nix lets no Hydra job import from a derivation, unless an earlier output has evaluated that import already. So only
 * the bare command can say whether such an error counts. It is ended once it is past the jobs.
 */
export async function confirmHydraErrors(session: Session): Promise<void> {
  const isDoubtful = (problem: Problem): boolean =>
    isOfHydra(problem) && problem.error.message.includes("allow-import-from-derivation");
  if (!session.problems.some(isDoubtful)) return;
  session.log.write("A Hydra job imports from a derivation. Asking the bare nix flake check whether it may.");
  const survey = new Survey(session, ([kind]) => kind === "hydraJobs");
  let nix: Started | undefined;
  let stage: "before" | "within" | "past" = "before";
  const run = await session.run(bareArgs(session), {
    onStart: (started) => (nix = started),
    onEvent: (event) => {
      survey.follow(event);
      if (survey.current?.[0] === "hydraJobs") stage = "within";
      else if (stage === "within") stage = "past";
      if (stage === "past") nix?.stop("SIGKILL");
      return event.kind === "message" && (stage !== "within" || !isError(event.level, event.text));
    },
  });
  if (stage === "before") return;
  const confirmed = new Set(
    run.errors
      .map(readProblem)
      .filter(isOfHydra)
      .map(({ error }) => error.message),
  );
  const standing = session.problems.filter((problem) => !isDoubtful(problem) || confirmed.has(problem.error.message));
  session.problems.splice(0, session.problems.length, ...standing);
}
