import type { Interpreter } from "../launchers.js";

const common = `Environment:
  NIXSH_SECRETS   names of variables whose values are secret, separated by spaces or commas.
                  A script that declares KEY_FILE, where KEY is secret, gets a private file that holds it.

Exit status: the script's own; 1 if it was refused, 2 for bad usage.
`;

const nixsh = (name: string, building: string): string => `Usage: ${name} [INTERPRETER [FLAG...]] SCRIPT [ARGUMENT...]

Runs a nixsh script: a Nix function whose pattern names its environment, and which gives the script's text.
The script gets those variables and no others. ${building}

  #!/usr/bin/env ${name}
  { PATH, STAGE, REGION ? "eu-west-1" }:
  ''
    echo "deploying \${STAGE} to $REGION"
    \${nixsh.pkgs.hello}/bin/hello
  ''

  STAGE=prod ./deploy.nixsh

A name without a default is required, and an empty value counts as missing. A value never changes how the script
parses, and Nix never sees a secret. The interpreter is bash, unless you or the shebang name another:
#!/usr/bin/env -S ${name} python3

${common}`;

export const help: Readonly<Record<Interpreter, string>> = {
  nixsh: nixsh("nixsh", "Store paths in the text are built first."),
  nixshl: nixsh("nixshl", "Unlike nixsh, nixshl builds nothing."),
  sbash: `Usage: sbash [NAME...] SCRIPT [ARGUMENT...]

Runs a bash script with only PATH, SHELL and the named variables, and refuses to start if one of the names is
missing or empty. The names in the script's shebang count too. It needs no Nix.

  #!/usr/bin/env -S sbash STAGE REGION
  echo "deploying $STAGE to $REGION"

  STAGE=prod REGION=eu-west-1 ./deploy.sh

${common}`,
};
