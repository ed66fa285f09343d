export const id = 305;
export const ids = [305];
export const modules = {

/***/ 3287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ attributeNames),
/* harmony export */   We: () => (/* binding */ isShallowClone),
/* harmony export */   fL: () => (/* binding */ keepLockFile),
/* harmony export */   iq: () => (/* binding */ attributePath),
/* harmony export */   og: () => (/* binding */ openFlake),
/* harmony export */   tX: () => (/* binding */ currentSystem),
/* harmony export */   wB: () => (/* binding */ installable),
/* harmony export */   z7: () => (/* binding */ nixString)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9466);
/* harmony import */ var _system_temporary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3821);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1373);






/** Nix would otherwise rewrite a stale flake.lock in the user's checkout. */
const keepLockFile = "--no-update-lock-file";
/** `folder` is absolute, with links resolved, and holds a flake.nix. */
async function openFlake(nix, folder) {
    const root = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .findGitRoot */ .ky)(folder);
    return { nix, folder, root: root ?? folder, reference: root ? await gitReference(nix, root, folder) : "." };
}
/** `.` is what people type, so it stays unless Nix would get it wrong. */
async function gitReference(nix, root, folder) {
    // Old Nix makes a URL of the path without escaping it, and misses that a linked work tree is shallow.
    const isUnescaped = !(0,_nix_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(nix.version, "2.26") && /[^\w/.+-]/.test(root);
    const isLinked = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git")).isFile();
    if (!isUnescaped && !isLinked)
        return ".";
    const isShallow = await isShallowClone(root);
    if (!isUnescaped && !isShallow)
        return ".";
    const query = [folder !== root && `dir=${escapePath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, folder))}`, isShallow && "shallow=1"];
    return [`git+file://${isUnescaped ? plainLinkTo(root) : escapePath(root)}`, query.filter(Boolean).join("&")]
        .filter(Boolean)
        .join("?");
}
/** Given an escaped path, old Nix would clone the repository and miss what is not committed. */
function plainLinkTo(root) {
    const link = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_4__/* .temporaryFolder */ .yy)("flake"), "source");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(root, link);
    return link;
}
async function isShallowClone(root) {
    return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(root, ["rev-parse", "--is-shallow-repository"])).stdout.trim() === "true";
}
/** Percent-encodes all but letters, digits and `/_.~-`. */
function escapePath(text) {
    return encodeURIComponent(text)
        .replaceAll("%2F", "/")
        .replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}
/** An attribute path as Nix prints it, such as `checks.x86_64-linux."a.b"`. */
function attributePath(names) {
    return names.map((name) => (/^[A-Za-z_][\w'-]*$/.test(name) ? name : `"${name}"`)).join(".");
}
/** The reverse of `attributePath`. */
function attributeNames(path) {
    return (path.match(/(?:"[^"]*"|[^."])+/g) ?? []).map((name) => name.replaceAll('"', ""));
}
/** The argument that names an output of the flake. */
function installable({ reference }, names) {
    const unnameable = names.find((name) => name.includes('"'));
    if (unnameable)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`Nix cannot be asked for ${unnameable}, as the name holds a double quote.`);
    return `${reference}#${escapePath(attributePath(names))}`;
}
/** A Nix expression for `text`, whatever it holds. */
function nixString(text) {
    return `"${text.replace(/["\\$]/g, "\\$&").replaceAll("\r", "\\r")}"`;
}
const systems = new WeakMap();
/** The system that Nix builds for, such as `x86_64-linux`. Its settings have a say, so Nix is asked, once. */
function currentSystem(nix) {
    const system = systems.get(nix) ?? askSystem(nix);
    systems.set(nix, system);
    return system;
}
async function askSystem(nix) {
    // The dummy store spares opening the real one, which two processes cannot safely create at once.
    const args = ["eval", "--store", "dummy://", "--impure", "--raw", "--expr", "builtins.currentSystem"];
    const { code, stdout, stderr } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_5__/* .runNix */ .dI)(nix, args);
    if (code !== 0)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`Nix could not name this machine's system: ${stderr.trim()}`);
    return stdout;
}


/***/ }),

/***/ 1373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dI: () => (/* binding */ runNix),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   pE: () => (/* binding */ nixEnvironment),
/* harmony export */   zU: () => (/* binding */ machineSystem)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4187);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9466);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);




/** The environment for Nix, and for any tool that may start it. */
function nixEnvironment(nix) {
    const inherited = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutRepositoryVariables */ .MB)((0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .toolEnvironment */ .uQ)());
    const path = inherited.PATH ?? "";
    // Moving a folder such as /usr/bin to the front would change which other programs are found.
    const isFound = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)("nix", path) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix");
    return { ...inherited, ...nix.variables, PATH: isFound ? path : [nix.bin, path].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) };
}
/** Runs `nix`. Here `env` adds to `nixEnvironment`. */
function runNix(nix, args, options = {}) {
    return (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix"), args, { ...options, env: { ...nixEnvironment(nix), ...options.env } });
}
function isAtLeast(version, minimum) {
    return version.localeCompare(minimum, "en", { numeric: true }) >= 0;
}
/** This machine as Nix names it, such as `aarch64-darwin`. */
function machineSystem() {
    const processors = { x64: "x86_64", arm64: "aarch64", ia32: "i686", arm: "armv7l" };
    const kernel = process.env.RUNNER_OS === "macOS" ? "darwin" : process.platform;
    return `${processors[process.arch] ?? process.arch}-${kernel}`;
}


/***/ }),

/***/ 26:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ findNeighbours),
/* harmony export */   l: () => (/* binding */ literalPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6667);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7681);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6834);




/** The absolute path of a path literal without interpolations. */
function literalPath(node, file) {
    const [part, ...more] = node?.kind === "path" ? node.parts : [];
    return part?.kind === "text" && more.length === 0 ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), part.value) : undefined;
}
function findNeighbours(script) {
    const neighbours = { importable: new Map(), callable: new Map(), unreadable: new Map() };
    const seen = new Set();
    const pending = [script];
    for (const { root, file } of pending) {
        (0,_nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .G)(root, (node) => {
            const path = literalPath(node, file);
            if (path === undefined || seen.has(path))
                return;
            seen.add(path);
            const source = admit(path, neighbours);
            if (source)
                pending.push(source);
        });
    }
    return neighbours;
}
function admit(path, { importable, callable, unreadable }) {
    const head = (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .readHead */ .zy)(path);
    if (head === undefined)
        return undefined;
    const interpreter = (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .interpreterOf */ .OS)(path, head);
    if (interpreter)
        callable.set(path, interpreter);
    if (interpreter ? interpreter === "sbash" : !path.endsWith(".nix"))
        return undefined;
    try {
        const source = (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .readNixSource */ .Ro)(path);
        if (!interpreter && !source.source.text.includes("nixsh"))
            return undefined;
        importable.set(path, source);
        return source;
    }
    catch (error) {
        if (!(error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P))
            throw error;
        unreadable.set(path, error);
        return undefined;
    }
}


/***/ }),

/***/ 8305:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openNixScript: () => (/* binding */ openNixScript)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(3287);
// EXTERNAL MODULE: ./.build/system/source-text.js
var source_text = __webpack_require__(1021);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(7681);
// EXTERNAL MODULE: ./.build/nixsh/script.js
var nixsh_script = __webpack_require__(6834);
;// CONCATENATED MODULE: ./.build/nixsh/evaluation/driver.js
const nixpkgs = `
  lockedIn = folder:
    let
      lock = fromJSON (readFile (folder + "/flake.lock"));
      follow = input:
        if isString input then input else foldl' (node: name: follow lock.nodes.\${node}.inputs.\${name}) lock.root input;
      inputs = lock.nodes.\${lock.root}.inputs or { };
      inherit (lock.nodes.\${follow inputs.nixpkgs}) locked;
      isRelative = locked.type == "path" && substring 0 1 locked.path != "/";
      tree = if isRelative then "\${folder}/\${locked.path}" else (fetchTree (removeAttrs locked [ "dir" ])).outPath;
    in
    if inputs ? nixpkgs then tree + (if locked ? dir then "/\${locked.dir}" else "") else null;

  locked = foldl' (found: folder: if found == null then lockedIn folder else found) null request.flakes;
  channel = tryEval <nixpkgs>;
  nixpkgs =
    if locked != null then locked
    else if channel.success then channel.value
    else throw "This script uses nixpkgs, but there is none: the nearest flake.lock has no input named nixpkgs, and NIX_PATH has no <nixpkgs>.";
  pkgs = import nixpkgs { };
  lib = if pathExists (nixpkgs + "/lib/default.nix") then import (nixpkgs + "/lib") else pkgs.lib;
`;
const library = `
  quote = text: "'\${replaceStrings [ "'" ] [ "'\\\\''" ] text}'";

  libraryWith = load: rec {
    inherit pkgs lib;
    wrapper = environment: interpreter: text:
      let
        variables = asVariables environment;
        assignments = map (name: quote "\${name}=\${variables.\${name}}") (attrNames variables);
      in
      pkgs.writeShellScript "nixsh-wrapper" ''
        set -- \${interpreter} \${pkgs.writeText "nixsh-script" text} "$@"
        program=$(command -v "$1") || { echo "nixsh: there is no interpreter $1" >&2; exit 127; }
        shift
        exec /usr/bin/env -i \${toString assignments} "$program" "$@"
      '';
    python.callWithPython = path: environment: python: wrapper environment python (load path environment);
    python.call = path: environment: python.callWithPython path environment "\${pkgs.python3}/bin/python3";
    cpp.compileWithCmd = command: source:
      pkgs.stdenv.mkDerivation {
        name = "nixsh-cpp-script";
        dontUnpack = true;
        dontInstall = true;
        buildPhase = ''\${command} \${pkgs.writeText "main.cpp" source} -o "$out"'';
      };
    cpp.compile = cpp.compileWithCmd "g++ -std=c++23 -O3";
  };
`;
/** Calls the script once for each variant. It is the same for every script: all that varies is data. */
const driver = `
with builtins;
let
  request = fromJSON (readFile ./request.json);
${nixpkgs}${library}
  asVariables = set:
    let
      isText = name: elem (typeOf set.\${name}) [ "string" "int" "float" "path" ];
      text = value: if isFloat value then toJSON value else toString value;
    in
    listToAttrs (map (name: { inherit name; value = text set.\${name}; }) (filter isText (attrNames set)));

  maskAll = mask: part:
    let inner = maskAll mask; in
    if isString part then replaceStrings mask.from mask.to part
    else if isList part then map inner part
    else if isAttrs part then listToAttrs (map (name: { name = inner name; value = inner part.\${name}; }) (attrNames part))
    else part;

  evaluate = { values, masks, placeholders }:
    let
      nixsh = libraryWith load;
      scope = {
        inherit nixsh;
        import = load;
        __findFile = path: name: if name == "nixpkgs" && !channel.success then nixpkgs else findFile path name;
        __nixshText = value: "\${value}";
        __nixshUnmasked = seen: foldl' (result: { masked, value, ... }: if seen == masked then value else result) seen masks;
        __nixshParsed = parse: seen:
          let mask = filter ({ masked, ... }: seen == masked) masks; in
          if mask == [ ] then parse seen else maskAll (head mask) (parse (head mask).value);
        __nixshInspected = seen:
          foldl' (result: { placeholder, complaint }: if seen == placeholder then throw complaint else result) seen placeholders;
      };
      withLibrary = script:
        if isFunction script && functionArgs script ? nixsh then given: script ({ inherit nixsh; } // given) else script;
      load = path:
        let name = unsafeDiscardStringContext (toString path); in
        if request.copies ? \${name} then withLibrary (scopedImport scope request.copies.\${name})
        else if match ".*[.]nixsh" name != null then withLibrary (scopedImport scope path)
        else import path;

      result = withLibrary (scopedImport scope request.entry) values;
      text = if isString result.text then result.text else "";
      variables = asVariables result.variables;
    in
    {
      inherit text variables;
      type = typeOf result.text;
      context = getContext (concatStringsSep "" ([ text ] ++ attrValues variables));
    };
in
map evaluate request.variants
`;

// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(7732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(6667);
;// CONCATENATED MODULE: ./.build/nixsh/evaluation/instrument.js





const predicates = new Set(["elem", "hasInfix", "hasPrefix", "hasSuffix"]);
const conditionals = new Set(["optional", "optionalAttrs", "optionals", "optionalString"]);
/** They take their last argument apart at its special characters, which a masked value lacks. */
const parsers = new Set(["fromJSON", "fromTOML", "match", "split", "splitString"]);
/** They look inside their last argument, and may treat two placeholders alike although not the secret. */
const inspectors = new Set([...parsers, "removePrefix", "removeSuffix", "replaceStrings", "stringLength", "substring"]);
/** A copy of a Nix file that means the same from any folder, and that tells the driver where it tests a variable. */
function instrument({ file, source, root }, more = []) {
    const wrappings = [...more];
    const wrap = ({ start, end }, before, after) => {
        wrappings.push({ start, end, before, after });
    };
    const folder = (0,flake/* nixString */.z7)(`${(0,external_node_path_.dirname)(file)}/`)
        .slice(0, -1)
        .replaceAll("\n", "\\n");
    (0,walk/* walk */.G)(root, (node) => {
        if (node.kind === "path" && !/[/~]/.test(source.text[node.start] ?? ""))
            wrap(node, `(/. + ${folder}`, '")');
        // Nix's trace names the place of a call, but not that of an interpolation.
        if (node.kind === "interpolation" && node.parent?.kind === "string") {
            wrap({ start: node.start + "${".length, end: node.end - "}".length }, "__nixshText (", ")");
        }
        const parsed = parsedArgument(node, source.text);
        if (parsed && !onlyDecides(node)) {
            wrap(node, "(__nixshParsed ", ")");
            wrap({ start: node.start, end: parsed.start }, "(", ") ");
        }
        const isName = node.kind === "select" || (node.kind === "variable" && node.definition);
        if (!isName || node.parent?.kind === "inherit")
            return;
        if (isInspected(node))
            wrap(node, "(__nixshInspected ", ")");
        if (onlyDecides(node))
            wrap(node, "(__nixshUnmasked ", ")");
    });
    return applied(source.text, wrappings);
}
/** Makes the script give `{ text, variables }`, with the values that `names` have where its text stands. */
function capturing({ lambda }, names) {
    const { start, end } = (0,nixsh_script/* resultOf */.Bg)(lambda.body);
    return { start, end, before: "{ text = ", after: `; variables = { inherit ${names.join(" ")}; }; }` };
}
/** `wrappings` lists an outer node before those inside it. */
function applied(text, wrappings) {
    const closings = wrappings.map(({ end, after }) => ({ at: end, added: after })).reverse();
    const openings = wrappings.map(({ start, before }) => ({ at: start, added: before }));
    const insertions = [...closings, ...openings].sort((a, b) => a.at - b.at);
    const pieces = insertions.map(({ at, added }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + added);
    return {
        text: pieces.join("") + text.slice(insertions.at(-1)?.at ?? 0),
        sourceOffset: (offset) => insertions.reduce((left, { at, added }) => (left > at ? Math.max(at, left - added.length) : left), offset),
    };
}
function calleeName(node) {
    return (node.kind === "call" && (0,query/* dottedName */._P)(node.callee).at(-1)) || "";
}
/** The last argument of a parser, if all before it is a function: not so in `f (x)` or with a pipe. */
function parsedArgument(node, text) {
    const last = node.kind === "call" && parsers.has(calleeName(node)) ? node.args.at(-1) : undefined;
    return last?.end === node.end && !text.slice(node.start, last.start).includes("<|") ? last : undefined;
}
function isComparison(node) {
    return node.kind === "binary" && (node.operator === "==" || node.operator === "!=");
}
/** Whether all that comes of `node` is a boolean, so that none of its characters can reach the text. */
function onlyDecides(node) {
    const { parent } = node;
    if (!parent)
        return false;
    if (isComparison(parent) || predicates.has(calleeName(parent)))
        return true;
    if (parent.kind === "if" && parent.condition === node)
        return true;
    if (parent.kind === "assert" && parent.subject === node)
        return true;
    if (parent.kind === "call" && parent.args[0] === node && conditionals.has(calleeName(parent)))
        return true;
    return onlyDecides(parent);
}
/** Asking whether a secret is there at all is no inspection: its placeholder gives the right answer. */
function isInspected(node) {
    const { parent } = node;
    if (!parent)
        return false;
    const isNothing = (other) => (0,query/* stringValue */.r$)(other) === "" || (0,query/* dottedName */._P)(other)[0] === "null";
    if (isComparison(parent))
        return !isNothing(parent.left) && !isNothing(parent.right);
    const name = calleeName(parent);
    return predicates.has(name) || (parent.kind === "call" && parent.args.at(-1) === node && inspectors.has(name));
}
/** The declared names that the Nix code refers to. Nix is never told the values of the others. */
function namesReadByNix({ root, lambda }) {
    const names = new Set();
    (0,walk/* walk */.G)(root, (node) => {
        if (node.kind !== "variable" || node.definition?.parent !== lambda)
            return;
        for (const { name } of node.definition === lambda.argument ? (0,nixsh_script/* variablesOf */.ht)(lambda) : [node])
            names.add(name);
    });
    return names;
}
/** The names that a `let` between the pattern and the text binds. */
function reboundNames({ lambda }) {
    const names = new Set();
    for (let node = lambda.body; node !== (0,nixsh_script/* resultOf */.Bg)(node) && "body" in node; node = node.body) {
        for (const member of node.kind === "let" ? node.members : []) {
            for (const { name } of member.kind === "inherit" ? member.names : member.path.slice(0, 1))
                names.add(name);
        }
    }
    return names;
}
/** Whether a default is nixpkgs or its library. To learn its type, Nix would have to load it even if it is unused. */
function isPackageSet(fallback) {
    if (!fallback)
        return false;
    if (fallback.kind === "call")
        return calleeName(fallback) === "import" && fallback.args.length === 2 && fallback.args[0]?.kind === "search-path";
    return /^(?:nixsh\.pkgs|(?:\w+\.)+lib)$/.test((0,query/* dottedName */._P)(fallback).join("."));
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
;// CONCATENATED MODULE: ./.build/nixsh/evaluation/evaluator.js









/** Calls one script through Nix, from instrumented copies in `folder`, and traces Nix's errors back to the sources. */
class Evaluator {
    script;
    neighbours;
    folder;
    originals = new Map();
    files;
    /** `captured` names the variables whose values Nix decides. */
    constructor(script, neighbours, captured, folder) {
        this.script = script;
        this.neighbours = neighbours;
        this.folder = folder;
        const copies = [...neighbours.importable].map(([path, source]) => [path, this.copy(source, instrument(source))]);
        const entry = this.copy(script, instrument(script, [capturing(script, captured)]));
        // A step's own script lies in the runner's temporary folder, far from the flake.
        const flake = nearestFlake((0,external_node_path_.dirname)(script.file)) ?? nearestFlake(process.cwd());
        const flakes = flake && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(flake, "flake.lock")) ? [flake] : [];
        this.files = { entry, copies: Object.fromEntries(copies), flakes };
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, "driver.nix"), driver);
    }
    copy(source, instrumented) {
        const path = (0,external_node_path_.join)(this.folder, `${this.originals.size}.nix`);
        (0,external_node_fs_.writeFileSync)(path, instrumented.text);
        this.originals.set(path, { ...source, ...instrumented });
        return path;
    }
    /** All variants share one process. Unless `mayBuild`, Nix builds nothing in order to import it. */
    async evaluate(variants, nix, mayBuild) {
        const request = { ...this.files, variants };
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.folder, "request.json"), JSON.stringify(request), { mode: 0o600 });
        const evaluation = (mayBuild && nix.waiting?.pop()) || (0,nix_tools/* startEvaluation */.RY)(nix, mayBuild);
        const result = await evaluation(`import ${(0,flake/* nixString */.z7)((0,external_node_path_.join)(this.folder, "driver.nix"))}`, nix.log);
        if (result.error)
            return this.explain(result.error);
        const results = JSON.parse(result.stdout);
        const type = results[0]?.type ?? "";
        if (type === "string")
            return results;
        const message = `A nixsh script must give a string, its text, but this gives ${describeType(type)}.`;
        throw new refusal/* Refusal */.P({ ...this.textPlace(), rule: "invalid-script", message });
    }
    textPlace() {
        const { file, source, lambda } = this.script;
        return { file, ...source.position((0,nixsh_script/* resultOf */.Bg)(lambda.body).start) };
    }
    explain(error) {
        const unreadable = this.neighbours.unreadable.get(error.position?.path ?? "")?.problems[0];
        if (unreadable)
            return unreadable;
        // For a missing argument Nix points at the pattern, but the fault is the caller's.
        const calls = /called with/.test(error.message) ? error.trace.filter(({ text }) => text.includes("call site")) : [];
        const places = [...calls.slice(0, 1), error, ...error.trace].map(({ position }) => position && this.placeOf(position));
        let { message } = error;
        for (const [copy, { file }] of this.originals)
            message = message.replaceAll(copy, file);
        return { ...(places.find(Boolean) ?? this.textPlace()), rule: "evaluation", message };
    }
    placeOf({ path, line, column }) {
        const original = this.originals.get(path);
        if (!original)
            return path.endsWith(".nixsh") ? { file: path, line } : undefined;
        const copy = new source_text/* SourceText */.D(original.text);
        const before = Buffer.from(copy.line(line)).toString("utf8", 0, column - 1);
        const offset = original.sourceOffset(copy.offset({ line, column: 1 }) + before.length);
        return { file: original.file, ...original.source.position(offset) };
    }
}
function nearestFlake(folder) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "flake.nix")))
        return folder;
    return (0,external_node_path_.dirname)(folder) === folder ? undefined : nearestFlake((0,external_node_path_.dirname)(folder));
}
function describeType(type) {
    const names = { int: "a number", bool: "a boolean", lambda: "a function", null: "null" };
    return names[type] ?? `a ${type}`;
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/neighbours.js
var evaluation_neighbours = __webpack_require__(26);
// EXTERNAL MODULE: ./.build/nixsh/runnable.js + 1 modules
var runnable = __webpack_require__(1821);
// EXTERNAL MODULE: ./.build/nixsh/shell/quote.js
var quote = __webpack_require__(5616);
// EXTERNAL MODULE: ./.build/nixsh/values/landing.js
var values_landing = __webpack_require__(9339);
;// CONCATENATED MODULE: ./.build/nixsh/values/other-text.js


const readings = [
    [/^(?:python|pypy)/, (name) => `os.environ["${name}"]`],
    [/^(?:node|deno|bun)/, (name) => `process.env.${name}`],
    [/^ruby/, (name) => `ENV["${name}"]`],
    [/^perl/, (name) => `$ENV{${name}}`],
    [/awk$/, (name) => `ENVIRON["${name}"]`],
];
/** The text of a script in a language whose quoting we do not know. Only plain values and plain prose may land in it. */
function writeOther(pieces, interpreter) {
    let text = "";
    for (const piece of pieces) {
        if (typeof piece !== "string" && !isHarmless(piece, text))
            throw other_text_refusal(piece, interpreter);
        text += typeof piece === "string" ? piece : piece.text;
    }
    return text;
}
function isHarmless({ text }, before) {
    const line = before.slice(before.lastIndexOf("\n") + 1);
    const isInString = /["']/.test(line.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(["'].*)/g, "$1"));
    return (0,values_landing/* isPlain */.$i)(isInString ? text.replace(/[ !?]/g, "") : text);
}
function other_text_refusal({ name }, interpreter) {
    const reading = readings.find(([language]) => language.test(interpreter))?.[1](name) ?? `the variable ${name}`;
    const reason = `The value of ${name} holds special characters, which could become ${interpreter} code where \${${name}} stands.`;
    return new refusal/* ValueRefused */.o("unsafe-value", name, `${reason} Read it from the environment instead, as ${reading}.`);
}

// EXTERNAL MODULE: ./.build/nixsh/values/shell-text.js
var shell_text = __webpack_require__(1896);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./.build/nixsh/values/masks.js

const special = new RegExp(`[^${values_landing/* plainCharacters */.Zd}]`, "gu");
const plainRun = new RegExp(`[${values_landing/* plainCharacters */.Zd}]*`, "uy");
const ascii = String.fromCharCode(...Array.from({ length: 127 }, (_, index) => index + 1));
/** From U+000E to U+001F: none is white space to Nix, and all are one byte. */
const markers = Array.from({ length: 18 }, (_, index) => String.fromCharCode(0x0e + index)).filter((c) => c !== "\x1b");
function maskOf(name, value, index) {
    const marker = markers[index % markers.length] ?? "";
    const mask = (text) => text.replace(special, (found) => marker.repeat(Buffer.byteLength(found)));
    // An escape in JSON can give a character that the value does not hold.
    const from = [...new Set((ascii + value).match(special))];
    return { name, value, masked: mask(value), marker, from, to: from.map(mask) };
}
function plainLength(text, offset) {
    plainRun.lastIndex = offset;
    return plainRun.exec(text)?.[0].length ?? 0;
}
/**
 * Splits `real` into code and landings, or gives undefined when that cannot be done for certain.
 * Outside the landings, both texts must have the same special characters in the same order. Runs of plain characters
 * may differ, as they do for a hash or a length, since a plain value could have put them there too.
 */
function findLandings(real, masked, masks) {
    const wholes = masks
        .toSorted((a, b) => b.masked.length - a.masked.length)
        .flatMap((mask) => values_landing/* encodings */.d8.map((encoding) => {
        const twin = encoding.encode(mask.masked);
        return { twin, lead: plainLength(twin, 0), landing: (0,values_landing/* landingOf */.ls)(mask.name, mask.value, encoding) };
    }));
    const pieces = [];
    let codeStart = 0;
    let at = 0;
    let twinAt = 0;
    for (;;) {
        const from = at;
        at += plainLength(real, at);
        twinAt += plainLength(masked, twinAt);
        const whole = wholes.find(({ twin, lead, landing }) => at - lead >= from && masked.startsWith(twin, twinAt - lead) && real.startsWith(landing.text, at - lead));
        if (whole) {
            pieces.push(real.slice(codeStart, at - whole.lead), whole.landing);
            codeStart = at += whole.landing.text.length - whole.lead;
            twinAt += whole.twin.length - whole.lead;
            continue;
        }
        if (at >= real.length || twinAt >= masked.length)
            break;
        const character = String.fromCodePoint(real.codePointAt(at) ?? 0);
        const mask = masks.find(({ marker }) => masked.startsWith(marker.repeat(Buffer.byteLength(character)), twinAt));
        if (!mask && !masked.startsWith(character, twinAt))
            return undefined;
        if (mask)
            pieces.push(real.slice(codeStart, at), { name: mask.name, text: character });
        at += character.length;
        twinAt += mask ? Buffer.byteLength(character) : character.length;
        if (mask)
            codeStart = at;
    }
    return at >= real.length && twinAt >= masked.length ? [...pieces, real.slice(codeStart)] : undefined;
}

;// CONCATENATED MODULE: ./.build/nixsh/values/placeholders.js

const printable = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
/** Both hold both quotes, so that each encoding of them is a different text. Chance keeps values from forging one. */
function placeholderOf(name, value) {
    const chance = Buffer.from(crypto.getRandomValues(new Uint8Array(8))).toString("hex");
    return { name, value, first: `Secret'"${chance}`, second: `\n${printable}${chance}\t\n` };
}
/** Splits code at each placeholder, and puts the secret there as a landing. */
function findSecrets(code, placeholders, which) {
    let pieces = [code];
    for (const placeholder of placeholders) {
        for (const encoding of values_landing/* encodings */.d8) {
            const landing = (0,values_landing/* landingOf */.ls)(placeholder.name, placeholder.value, encoding);
            pieces = (0,values_landing/* landAt */.No)(pieces, encoding.encode(placeholder[which]), landing);
        }
    }
    return pieces;
}
/** The text with the secrets in it. */
function withSecrets(text, placeholders, which) {
    return findSecrets(text, placeholders, which)
        .map((piece) => (typeof piece === "string" ? piece : piece.text))
        .join("");
}
/** A message of Nix's, with each placeholder named for what it is. */
function withSecretNames(message, placeholders) {
    const named = placeholders.map((placeholder) => ({ ...placeholder, value: `«secret ${placeholder.name}»` }));
    return withSecrets(withSecrets(message, named, "first"), named, "second");
}

;// CONCATENATED MODULE: ./.build/nixsh/values/trace.js





const plainValues = "letters, digits and _@%+=:,./-";
/** Evaluates a script in one Nix process. Only the values in `read` reach Nix, and secrets only as placeholders. */
async function trace(evaluator, inputs, read, setting) {
    const seen = inputs.filter(({ name }) => read.has(name));
    const placeholders = seen.filter(({ secret }) => secret).map(({ name, value }) => placeholderOf(name, value));
    const masks = seen
        .filter(({ secret, value }) => !secret && !(0,values_landing/* isPlain */.$i)(value))
        .map(({ name, value }, index) => maskOf(name, value, index));
    const base = {
        values: Object.fromEntries([
            ...inputs.map(({ name, value }) => [name, read.has(name) ? value : ""]),
            ...placeholders.map(({ name, first }) => [name, first]),
        ]),
        masks: [],
        placeholders: placeholders.map(({ name, first }) => ({ placeholder: first, complaint: transformed(name) })),
    };
    const probes = [
        ...placeholders.map((placeholder) => secretProbe(base, placeholder)),
        ...(masks.length > 0 ? [maskProbe(base, masks)] : []),
    ];
    // A value in a derivation that Nix builds while it evaluates would run before we could refuse it.
    const evaluate = (variants, log = () => { }) => evaluator.evaluate(variants, { ...setting, log }, masks.length === 0);
    const all = await evaluate([base, ...probes.map(({ variant }) => variant)], logOnce(setting, placeholders, masks));
    const results = Array.isArray(all) || probes.length === 0 ? all : await evaluate([base]);
    if (!Array.isArray(results))
        throw failure(results, placeholders, masks);
    const [real, ...probed] = results;
    const objection = async ({ variant, agrees, refusal }, known) => {
        const outcome = known ? [real, known] : await evaluate([base, variant]);
        const result = Array.isArray(outcome) ? outcome[1] : undefined;
        return result && agrees(real, result) ? undefined : refusal(real, result);
    };
    for (const [index, probe] of probes.entries()) {
        const refused = await objection(probe, probed[index]);
        if (!refused)
            continue;
        // The masks are tried together, so with several it takes one more try each to name the right one.
        for (const mask of refused.rule === "unsafe-value" && masks.length > 1 ? masks : []) {
            const single = await objection(maskProbe(base, [mask]));
            if (single)
                throw single;
        }
        throw refused;
    }
    if (!Array.isArray(all))
        throw failure(all, placeholders, masks);
    const landed = masks.length > 0 ? findLandings(real.text, probed.at(-1)?.text ?? "", masks) : [real.text];
    const variables = Object.entries(real.variables).map(([name, value]) => [
        name,
        withSecrets(value, placeholders, "first"),
    ]);
    return {
        pieces: (landed ?? []).flatMap((piece) => typeof piece === "string" ? findSecrets(piece, placeholders, "first") : [piece]),
        variables: Object.fromEntries(variables),
        text: real.text,
        context: real.context,
    };
}
/** Each call of the script repeats its traces, and only the first has the real values. */
function logOnce({ log }, placeholders, masks) {
    if (placeholders.length + masks.length === 0)
        return log;
    const shown = new Set();
    return (text) => {
        const named = withSecretNames(text, placeholders);
        if (!shown.has(named) && !masks.some(({ marker }) => text.includes(marker)))
            log(named);
        shown.add(named);
    };
}
function failure(problem, placeholders, masks) {
    const message = withSecretNames(problem.message, placeholders);
    const [mask] = masks;
    if (mask && message.includes("allow-import-from-derivation")) {
        const reason = `The script imports from a derivation, which could run the value of ${mask.name} before it is checked.`;
        return new refusal/* ValueRefused */.o("unsafe-value", mask.name, `${reason} ${safeSpelling(mask.name)}`);
    }
    const isAboutSecret = message !== problem.message || placeholders.some(({ name }) => message === transformed(name));
    return new refusal/* Refusal */.P({ ...problem, message, rule: isAboutSecret ? "secret-in-nix" : problem.rule });
}
function safeSpelling(name) {
    return `Write "$${name}" to read it at run time, or give it a plain value (${plainValues}).`;
}
function transformed(name) {
    return (`${name} is a secret, and Nix code transforms or inspects it. Nix sees only a placeholder, so the result would ` +
        `be wrong. Work on "$${name}" at run time instead.`);
}
function sameContext(real, probed) {
    return (0,external_node_util_.isDeepStrictEqual)(real.context, (probed ?? real).context);
}
function secretProbe(base, placeholder) {
    const { name, second } = placeholder;
    // A neutral value, so that the comparison says nothing of the secret.
    const neutral = [{ ...placeholder, value: "\0'\"" }];
    const texts = ({ text, variables }, which) => [text, ...Object.entries(variables).flat()].map((part) => withSecrets(part, neutral, which));
    const stored = `${name} is a secret, and it flows into a derivation or another file in the Nix store, which everyone can read. ` +
        `Let the program read "$${name}" at run time instead.`;
    return {
        variant: { ...base, values: { ...base.values, [name]: second } },
        agrees: (real, probed) => sameContext(real, probed) && (0,external_node_util_.isDeepStrictEqual)(texts(real, "first"), texts(probed, "second")),
        refusal: (real, result) => new refusal/* ValueRefused */.o("secret-in-nix", name, sameContext(real, result) ? transformed(name) : stored),
    };
}
function maskProbe(base, masks) {
    const name = masks[0]?.name ?? "";
    const values = { ...base.values, ...Object.fromEntries(masks.map((mask) => [mask.name, mask.masked])) };
    return {
        variant: { ...base, values, masks },
        agrees: (real, probed) => sameContext(real, probed) && findLandings(real.text, probed.text, masks) !== undefined,
        refusal: (real, result) => {
            const fate = sameContext(real, result) ? "Nix code reshapes it" : "it flows into a derivation";
            const reason = `The value of ${name} holds special characters and ${fate}, so they could become code.`;
            return new refusal/* ValueRefused */.o("unsafe-value", name, `${reason} ${safeSpelling(name)}`);
        },
    };
}

;// CONCATENATED MODULE: ./.build/nixsh/nix-script.js












function openNixScript(path, { builds, command }) {
    const script = (0,nixsh_script/* readNixScript */.fE)(path, command);
    return {
        declarations: script.declarations,
        prepare: (inputs, session, calls) => prepareScript(script, builds, inputs, session, calls).catch((error) => {
            if (!(error instanceof refusal/* ValueRefused */.o))
                throw error;
            const place = script.declarations.find(({ name }) => name === error.variable)?.place;
            throw new refusal/* Refusal */.P({ file: script.file, ...place, rule: error.rule, message: error.message });
        }),
    };
}
async function prepareScript(script, builds, inputs, session, calls) {
    const { folder, nix, searchPath } = session;
    const [interpreter = "", ...flags] = script.command;
    const program = (0,runnable/* findInterpreter */.Ax)(interpreter, searchPath, script.file);
    const decided = namesDecidedByNix(script, inputs);
    const neighbours = (0,evaluation_neighbours/* findNeighbours */.S)(script);
    const traced = await trace(new Evaluator(script, neighbours, decided, folder), inputs, namesReadByNix(script), nix);
    const environment = { ...(0,runnable/* environmentOf */.p7)(inputs.filter(({ name }) => !decided.includes(name))), ...traced.variables };
    const inShell = (0,shell_text/* isShell */.H)((0,external_node_path_.basename)(interpreter));
    const stored = Object.keys(traced.context).filter((path) => traced.context[path]?.path);
    const pieces = calls.redirect(traced.pieces, stored, neighbours.callable, inShell);
    const { text, definitions } = inShell
        ? (0,shell_text/* writeShell */.s)(pieces, environment)
        : { text: writeOther(pieces, (0,external_node_path_.basename)(interpreter)), definitions: "" };
    const textFile = (0,external_node_path_.join)(folder, "text", (0,external_node_path_.basename)(script.file));
    const definitionsFile = (0,external_node_path_.join)(folder, "values.sh");
    // On the first line, so that the shell's line numbers stay true.
    const files = new Map([[textFile, definitions ? `. ${(0,quote/* shellWord */.r)(definitionsFile)}; ${text}` : text]]);
    if (definitions)
        files.set(definitionsFile, definitions);
    const message = builds ? await (0,nix_tools/* realise */.Yb)(traced.context, folder, nix) : undefined;
    // A script that is called through its launcher has left the text, and needs no store.
    const storePaths = Object.keys(traced.context).filter((path) => text.includes(path) || !traced.text.includes(path));
    if (message === undefined)
        return { program, args: [...flags, textFile], environment, files, storePaths };
    const place = script.source.position((0,nixsh_script/* resultOf */.Bg)(script.lambda.body).start);
    throw new refusal/* Refusal */.P({ file: script.file, ...place, rule: "build", message });
}
/** The declared names whose effective value is a default or a `let`'s. */
function namesDecidedByNix(script, inputs) {
    const rebound = reboundNames(script);
    const isGiven = (name) => inputs.some((input) => input.name === name);
    return (0,nixsh_script/* variablesOf */.ht)(script.lambda)
        .filter(({ name, fallback }) => rebound.has(name) || !(isGiven(name) || isPackageSet(fallback)))
        .map(({ name }) => name);
}


/***/ }),

/***/ 1896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isShell),
/* harmony export */   s: () => (/* binding */ writeShell)
/* harmony export */ });
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7681);
/* harmony import */ var _shell_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7521);
/* harmony import */ var _shell_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8874);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5616);
/* harmony import */ var _landing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9339);





const shells = /^(?:ba|da|k|z)?sh$/;
const numericTest = /^-(?:eq|ne|lt|le|gt|ge|v)$/;
/** Programs to which a here-document is data. */
const readers = /^(?:base64|cat|curl|git|gh|grep|head|jq|mapfile|read|readarray|sort|tail|tee|tr|wc|)$/;
function isShell(name) {
    return /^(?:ba|da)?sh$/.test(name);
}
/**
 * Writes each landing as a reference to a shell variable, in the form that its quoting needs. The shell never runs
 * what a variable holds, so even a misjudged spot could garble a value but not run it.
 */
function writeShell(pieces, environment) {
    const { text: outlined, offsets } = (0,_landing_js__WEBPACK_IMPORTED_MODULE_2__/* .withHoles */ .Sm)(pieces);
    const spots = new Map((0,_shell_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .outlineShell */ .h)(outlined).spots.map((spot) => [spot.offset, spot]));
    const variables = new Map();
    const definitions = [];
    // An exported function runs in another shell, which must have the values too.
    const keyword = /\bexport\s+-f/.test(outlined) ? "export " : "";
    const refer = (name, value) => {
        if (!variables.has(value)) {
            const variable = `__nixsh_${variables.size}`;
            // Taking it from the environment keeps a secret off the disk.
            const isExported = /^\w+$/.test(name) && environment[name] === value;
            definitions.push(`${keyword}${variable}=${isExported ? `"$${name}"` : (0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r)(value)}\n`);
            variables.set(value, `\${${variable}}`);
        }
        return variables.get(value) ?? "";
    };
    const written = pieces.map((piece, index) => typeof piece === "string" ? piece : writeLanding(piece, spots.get(offsets[index] ?? 0), outlined, refer));
    return { text: written.join(""), definitions: definitions.join("") };
}
function writeLanding(landing, spot, text, refer) {
    if (spot?.quoting === "comment")
        return landing.name;
    const obstacle = spot && obstacleAt(spot, text);
    if (!(0,_landing_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlain */ .$i)(landing.text)) {
        const danger = spot ? (obstacle ?? dangerAt(spot)) : "in a place that is not understood";
        if (danger)
            throw refusal(landing, danger);
    }
    if (!spot || obstacle)
        return landing.text;
    const reference = refer(landing.name, spot.quoting === "single" ? (landing.unescaped ?? landing.text) : landing.text);
    if (spot.quoting === "single")
        return `'"${reference}"'`;
    if (spot.quoting === "ansi")
        return `'"${reference}"$'`;
    if (spot.quoting === "none")
        return `"${reference}"`;
    // What precedes must not join the reference.
    const pending = pendingCharacter(text, spot.offset);
    return `${pending === "\\" ? "\\" : pending === "$" ? '""' : ""}${reference}`;
}
/** The backslash or dollar sign before `offset`, if it is not escaped itself. */
function pendingCharacter(text, offset) {
    const last = text[offset - 1];
    if (last !== "\\" && last !== "$")
        return undefined;
    let start = offset - 1;
    while (text[start - 1] === "\\")
        start--;
    return (offset - start) % 2 === 1 ? last : undefined;
}
function refusal({ name }, danger) {
    const reason = `The value of ${name} holds special characters, and \${${name}} stands ${danger}, where they could become code.`;
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueRefused */ .o("unsafe-value", name, `${reason} Hand it over as data instead, as in the argument "$${name}".`);
}
/** Completes "… stands", where a reference would not give the value. */
function obstacleAt({ quoting, computed, offset }, text) {
    if (computed)
        return "in arithmetic, a subscript or a pattern of ${…}";
    if (quoting === "verbatim")
        return "in a here-document with a quoted delimiter";
    return quoting !== "single" && quoting !== "double" && pendingCharacter(text, offset)
        ? "right after \\ or $"
        : undefined;
}
/** Completes "… stands", where the command would take the value for code. */
function dangerAt({ command, offset, quoting }) {
    const words = (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .invocation */ .He)(command);
    const index = words.findIndex((word) => (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(word, offset));
    const [first, ...args] = words;
    const word = words[index];
    const program = (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .kX)(first);
    if (quoting === "document" && !readers.test(program))
        return `in a here-document for ${program}`;
    if (!word || index === 0)
        return undefined;
    const before = words.slice(1, index).map(_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .unquoted */ .qZ);
    if (program === "eval" || program === "let" || (program === "trap" && index <= 2))
        return `in the code of ${program}`;
    const shell = words.slice(0, index).findLastIndex((other) => shells.test((0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .kX)(other)));
    const isShellCode = shell >= 0 && /^-[a-z]*c[a-z]*$/.test(before.at(-1) ?? "");
    if (isShellCode)
        return `in the code of ${(0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .kX)(words[shell])} -c`;
    const isNumber = program === "[["
        ? [words[index - 1], words[index + 1]].some((other) => numericTest.test(other?.text ?? ""))
        : /^(?:declare|local|typeset)$/.test(program) && args.some(({ text }) => /^-\w*[in]/.test(text));
    if (isNumber)
        return "where bash computes a number";
    const isName = /^(?:declare|local|typeset|unset|read)$/.test(program) && word.text.replace(/["']/g, "").startsWith(_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .hole */ .fk);
    return isName && !_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .assignment */ .mU.test(word.text) && !before.at(-1)?.endsWith("p")
        ? "as the name of a variable"
        : undefined;
}


/***/ }),

/***/ 9466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   MB: () => (/* binding */ withoutRepositoryVariables),
/* harmony export */   ky: () => (/* binding */ findGitRoot),
/* harmony export */   sk: () => (/* binding */ nulSeparated)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4187);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);




/** Set inside a git hook, these would point every command at the user's repository and index. */
const repositoryVariable = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/;
function withoutRepositoryVariables(environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !repositoryVariable.test(name)));
}
/** Here `env` adds to the inherited environment. */
function gitOptions(folder, options) {
    const quiet = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
    return {
        ...options,
        cwd: folder,
        env: { ...withoutRepositoryVariables((0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .toolEnvironment */ .uQ)()), ...quiet, ...options.env },
    };
}
/** Runs git in `folder`, and fails with its message. It never refreshes the index behind the user's back. */
function git(folder, args, options = {}) {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .runChecked */ .X4)("git", args, gitOptions(folder, options));
}
/** Like `git`, for a command that may well fail. */
function tryGit(folder, args, options = {}) {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)("git", args, gitOptions(folder, options));
}
/** The entries of a `-z` listing. */
function nulSeparated({ stdout }) {
    return stdout.split("\0").slice(0, -1);
}
/** The nearest folder at or above `folder` that holds `.git`, which is also how Nix finds a flake's repository. */
function findGitRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : findGitRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}


/***/ })

};
