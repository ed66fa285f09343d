export const id = 788;
export const ids = [788];
export const modules = {

/***/ 6788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _nixsh_command_interpret_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6933);

function main() {
    return (0,_nixsh_command_interpret_js__WEBPACK_IMPORTED_MODULE_0__/* .interpret */ .U)("nixsh");
}


/***/ }),

/***/ 6933:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ interpret)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/system/cancel.js
var cancel = __webpack_require__(3830);
// EXTERNAL MODULE: ./.build/system/environment.js
var system_environment = __webpack_require__(4187);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./.build/nixsh/caller.js

/** The script that started this process through one of its launchers, if any did. */
function readCaller() {
    const file = process.env.NIXSH_CALLER;
    return file ? JSON.parse((0,external_node_fs_.readFileSync)(file, "utf8")) : undefined;
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(7681);
// EXTERNAL MODULE: ./.build/nixsh/secrets.js
var secrets = __webpack_require__(4192);
;// CONCATENATED MODULE: ./.build/nixsh/command/help.js
const common = `Environment:
  NIXSH_SECRETS   names of variables whose values are secret, separated by spaces or commas.
                  A script that declares KEY_FILE, where KEY is secret, gets a private file that holds it.

Exit status: the script's own; 1 if it was refused, 2 for bad usage.
`;
const nixsh = (name, building) => `Usage: ${name} [INTERPRETER [FLAG...]] SCRIPT [ARGUMENT...]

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
const help = {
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

;// CONCATENATED MODULE: ./.build/nixsh/command/interpret.js









/** The whole of the commands `nixsh`, `nixshl` and `sbash`. */
async function interpret(command) {
    const words = process.argv.slice(2);
    if (words[0] === "--help" || words[0] === "-h") {
        process.stdout.write(help[command]);
        return (0,cancel/* exit */.NS)(0);
    }
    (0,cancel/* cancelOnSignals */.dJ)();
    try {
        const surroundings = await openSurroundings(command);
        // Nix is starting by now, so most of our code loads meanwhile.
        const { runScript } = await /* loads nixsh-command-run-script */ Promise.all(/* import() */[__webpack_require__.e(739), __webpack_require__.e(274), __webpack_require__.e(928)]).then(__webpack_require__.bind(__webpack_require__, 3928));
        return await runScript(command, words, surroundings);
    }
    catch (error) {
        const lines = error instanceof refusal/* Refusal */.P_ ? error.problems.map(refusal/* describeProblem */.BJ) : [(0,errors/* describeError */.Uc)(error)];
        if (!cancel/* cancellation */.WN.aborted)
            process.stderr.write(lines.map((line) => `${command}: ${line}\n`).join(""));
        return (0,cancel/* exit */.NS)(error instanceof errors/* UsageError */.eb ? 2 : 1);
    }
}
async function openSurroundings(command) {
    const caller = readCaller();
    const offer = offerOfEnvironment(caller);
    const searchPath = [process.env.PATH, caller?.environment.PATH].filter(Boolean).join(external_node_path_.delimiter);
    const environment = {
        ...caller?.environment,
        ...(await (0,nix_tools/* nixVariables */.hw)(process.env, offer.secrets)),
        PATH: caller?.environment.PATH ?? searchPath,
    };
    const nix = { environment, log: (text) => void process.stderr.write(`${text}\n`) };
    const waiting = command === "sbash" ? [] : [(0,nix_tools/* startEvaluation */.RY)(nix, true)];
    return { caller, offer, searchPath, nix: { ...nix, waiting } };
}
function offerOfEnvironment(caller) {
    const inWorkflow = process.env.GITHUB_ACTIONS === "true";
    const environment = inWorkflow ? { ...(0,system_environment/* stepEnvironment */.aK)(), TERM: process.env.TERM || "dumb" } : process.env;
    const values = new Map(Object.entries(environment).map(([name, value = ""]) => [name, value]));
    const names = process.env.NIXSH_SECRETS?.match(/[^\s,]+/g) ?? [];
    const advice = (name) => {
        if (caller)
            return `Declare it in the calling script, or set it there, as in ${name}=value.`;
        return inWorkflow ? 'Set it in the step\'s "env".' : `Set it in the environment, as in ${name}=value.`;
    };
    return {
        layers: [{ source: "env", values }],
        secrets: new secrets/* Secrets */.S(new Map(names.map((name) => [name, values.get(name) ?? ""])), caller?.secrets),
        advice,
    };
}


/***/ })

};
