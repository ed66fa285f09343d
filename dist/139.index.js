export const id = 139;
export const ids = [139];
export const modules = {

/***/ 7139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _nixsh_command_interpret_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7668);
/* harmony import */ var _nixsh_sbash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5110);


function main() {
    return (0,_nixsh_command_interpret_js__WEBPACK_IMPORTED_MODULE_0__/* .interpret */ .U)("sbash", async (script, names) => (0,_nixsh_sbash_js__WEBPACK_IMPORTED_MODULE_1__/* .openSbash */ .q)(script, names));
}


/***/ }),

/***/ 7668:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ interpret)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/system/cancel.js
var cancel = __webpack_require__(3830);
// EXTERNAL MODULE: ./.build/system/environment.js
var system_environment = __webpack_require__(4187);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: ./.build/system/temporary.js
var temporary = __webpack_require__(3821);
// EXTERNAL MODULE: ./.build/nixsh/calls.js
var calls = __webpack_require__(8396);
// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/nixsh/inputs.js
var nixsh_inputs = __webpack_require__(8892);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(7681);
// EXTERNAL MODULE: ./.build/nixsh/runnable.js + 1 modules
var nixsh_runnable = __webpack_require__(1821);
// EXTERNAL MODULE: ./.build/nixsh/secrets.js
var secrets = __webpack_require__(4192);
// EXTERNAL MODULE: ./.build/system/shebang.js
var system_shebang = __webpack_require__(7282);
// EXTERNAL MODULE: ./.build/nixsh/launchers.js
var launchers = __webpack_require__(556);
// EXTERNAL MODULE: ./.build/nixsh/sbash.js
var sbash = __webpack_require__(5110);
// EXTERNAL MODULE: ./.build/nixsh/script.js
var nixsh_script = __webpack_require__(6834);
;// CONCATENATED MODULE: ./.build/nixsh/command/arguments.js






/** The kernel puts the shebang's words before the script and its arguments after it, with nothing to mark either. */
function splitArguments(command, words) {
    const byShebang = words.findIndex((word, index) => repeatsShebang(word, words.slice(0, index)));
    const index = byShebang >= 0 ? byShebang : command === "sbash" ? sbashScript(words) : Math.max(words.findIndex(mayBeNixsh), 0);
    const script = words[index];
    if (script === undefined)
        throw new errors/* UsageError */.eb(`Name a script to run. See ${command} --help.`);
    if ((0,nixsh_script/* readHead */.zy)(script) !== undefined)
        return { leading: words.slice(0, index), script, trailing: words.slice(index + 1) };
    if (script.startsWith("-"))
        throw new errors/* UsageError */.eb(`There is no option ${script}. See ${command} --help.`);
    throw new errors/* UsageError */.eb((0,external_node_fs_.existsSync)(script) ? `${script} is not a file that can be read.` : `There is no script ${script}.`);
}
function repeatsShebang(file, before) {
    const shebang = (0,system_shebang/* parseShebang */.A)((0,nixsh_script/* readHead */.zy)(file) ?? "");
    if (!shebang || !(0,launchers/* isInterpreter */.Xz)(shebang.name))
        return false;
    return shebang.args.length === before.length && shebang.args.every(({ text }, index) => text === before[index]);
}
function sbashScript(words) {
    const index = words.findIndex((word) => !sbash/* variableName */.c.test(word) || (0,nixsh_script/* interpreterOf */.OS)(word, (0,nixsh_script/* readHead */.zy)(word) ?? "") === "sbash");
    return index < 0 ? words.length - 1 : index;
}
/** An interpreter may be named by its path, so a file is the script only if it is no program. */
function mayBeNixsh(word) {
    const head = (0,nixsh_script/* readHead */.zy)(word);
    if ((0,nixsh_script/* interpreterOf */.OS)(word, head ?? "") || word.endsWith(".nix"))
        return true;
    return head !== undefined && !head.includes("\0") && !(0,system_shebang/* parseShebang */.A)(head);
}

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./.build/system/process.js
var system_process = __webpack_require__(3943);
;// CONCATENATED MODULE: ./.build/nixsh/command/foreground.js





const forwarded = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP", "SIGUSR1", "SIGUSR2", "SIGALRM"];
/** A terminal sends these to the script as well as to us. */
const fromKeyboard = new Set(["SIGINT", "SIGQUIT"]);
/** Runs a script as if it had replaced this process: with our streams, our signals, and its end as ours. */
async function become(prepared, args) {
    const { program, environment: env } = prepared;
    (0,nixsh_runnable/* writeFiles */.hV)(prepared);
    const options = { env, stdio: descriptorsFor(args), sharesTerminal: true };
    const { child, exited } = (0,system_process/* start */.ni)(program, [...prepared.args, ...args], options);
    const hasTerminal = (0,external_node_tty_.isatty)(0) || (0,external_node_tty_.isatty)(2);
    for (const signal of forwarded) {
        // From here on the script decides what a signal means, and how long it takes to answer.
        const earlier = process.listeners(signal);
        process.on(signal, () => (hasTerminal && fromKeyboard.has(signal)) || child.kill(signal));
        for (const listener of earlier)
            process.off(signal, listener);
    }
    const exit = await exited;
    (0,temporary/* removeTree */.dM)(prepared.folder);
    return endLike(exit);
}
/** The standard streams, and those that an argument such as `<(command)` names. */
function descriptorsFor(args) {
    const named = args.flatMap((arg) => /(?:^|=)\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(arg)?.[1] ?? []).map(Number);
    return Array.from({ length: Math.max(2, ...named) + 1 }, (_, fd) => (fd <= 2 || named.includes(fd) ? fd : "ignore"));
}
function endLike({ code, signal }) {
    // A shell stops its loop only if its child died of the interrupt. Other signals could dump Node's core.
    if (signal === "SIGINT" || signal === "SIGTERM" || signal === "SIGHUP" || signal === "SIGKILL") {
        process.removeAllListeners(signal).kill(process.pid, signal);
    }
    return process.exit(signal ? (0,cancel/* exitCodeOf */.FO)(signal) : (code ?? 1));
}

;// CONCATENATED MODULE: ./.build/nixsh/command/help.js
const common = `Environment:
  NIXSH_SECRETS   names of variables whose values are secret, parted by spaces or commas.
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

A name without a default is required, and an empty value counts as missing. A value is never run as code, and Nix
never sees a secret. The interpreter is bash, unless you or the shebang name another:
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
async function interpret(command, open) {
    const words = process.argv.slice(2);
    if (words[0] === "--help" || words[0] === "-h") {
        process.stdout.write(help[command]);
        return (0,cancel/* exit */.NS)(0);
    }
    (0,cancel/* cancelOnSignals */.dJ)();
    try {
        const { leading, script, trailing } = splitArguments(command, words);
        return await runScript(command, script, () => open(script, leading), trailing);
    }
    catch (error) {
        const lines = error instanceof refusal/* Refusal */.P ? error.problems.map(describeProblem) : [(0,errors/* describeError */.Uc)(error)];
        if (!cancel/* cancellation */.WN.aborted)
            process.stderr.write(lines.map((line) => `${command}: ${line}\n`).join(""));
        return (0,cancel/* exit */.NS)(error instanceof errors/* UsageError */.eb ? 2 : 1);
    }
}
async function runScript(command, file, open, args) {
    const caller = (0,calls/* readCaller */.w)();
    const offer = offerOfEnvironment(caller);
    const searchPath = [process.env.PATH, caller?.environment.PATH].filter(Boolean).join(external_node_path_.delimiter);
    const environment = {
        ...caller?.environment,
        ...(await (0,nix_tools/* nixVariables */.hw)(process.env, offer.secrets)),
        PATH: caller?.environment.PATH ?? searchPath,
    };
    const nix = { environment, log: (text) => void process.stderr.write(`${text}\n`) };
    const waiting = command === "sbash" ? [] : [(0,nix_tools/* startEvaluation */.RY)(nix, true)];
    const runnable = await open();
    const folder = privateFolder(caller);
    const { inputs, problems } = await (0,nixsh_inputs/* bindInputs */.V)(runnable.declarations, offer, folder);
    if (problems.length > 0)
        throw new refusal/* Refusal */.P(...problems.map((problem) => ({ file, ...problem })));
    const session = { folder, nix: { ...nix, waiting }, secrets: offer.secrets, searchPath };
    const prepared = await (0,nixsh_runnable/* prepare */.iA)(runnable, inputs, session);
    // One that found no use must not wait for as long as the script runs.
    for (const evaluation of waiting)
        void evaluation("null", () => { }).catch(() => { });
    return become(prepared, args);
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
function privateFolder(caller) {
    if (!caller)
        return (0,temporary/* temporaryFolder */.yy)("script");
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(caller.folder, "script-"));
    process.on("exit", () => (0,temporary/* removeTree */.dM)(folder));
    return folder;
}
function describeProblem({ file, line, column, message }) {
    const near = (0,external_node_path_.relative)("", file);
    const place = [near.startsWith("..") ? file : near, line, column].filter((part) => part !== undefined);
    return `${place.join(":")}: ${message}`;
}


/***/ })

};
