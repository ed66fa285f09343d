import { attributePath } from "../../../nix/flake.js";
import { mentionsIn } from "../../../nix/log/place/mentions.js";
import { optionIn } from "../../../nix/log/place/options.js";
import { placeOfSite } from "../../../nix/log/place/sites.js";
import { optionsIn } from "../../../nix/log/place/statement.js";
import type { FlakeSources, Place } from "../../../nix/log/sources.js";
import { nixList } from "../../../nix/quote.js";

/** Applies a Nix function to the output that fails, and gives the result. */
type AskOutput = (apply: string) => Promise<unknown>;

/** For a path, the files that define its option. A path such as `users.users.al.uid` goes on below the option. */
const filesOfOption = `let
  descend = set: path:
    if set._type or null == "option" then set.files
    else if path != [ ] && set ? \${builtins.head path} then descend set.\${builtins.head path} (builtins.tail path)
    else [ ];
  attempt = files: let tried = builtins.tryEval (builtins.deepSeq files files); in if tried.success then tried.value else [ ];
in host: path: attempt (map toString (descend host.options or { } path))`;

/** Where a host's own modules set the first option of a message that they do set. */
export async function askModuleSystem(
  message: string,
  sources: FlakeSources,
  ask: AskOutput,
): Promise<{ option: string; place: Place } | undefined> {
  const options = optionsIn(message);
  if (options.length === 0) return undefined;
  const paths = options.map(nixList).join(" ");
  const answer = await ask(`host: map ((${filesOfOption}) host) [ ${paths} ]`);
  for (const [index, steps] of options.entries()) {
    const files: unknown = Array.isArray(answer) ? answer[index] : undefined;
    const mentions = await mentionsIn(Array.isArray(files) ? files.join("\n") : "", sources);
    const matches = mentions.flatMap(({ file }) => optionIn(file, { steps, isDeclaration: false }, sources));
    // An option with no value leaves the set that should hold it.
    const [best] = matches.filter(({ left }) => left <= 1).sort((a, b) => a.left - b.left);
    if (best) return { option: attributePath(steps.slice(0, steps.length - best.left)), place: placeOfSite(best) };
  }
  return undefined;
}
