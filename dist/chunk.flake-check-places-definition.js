export const id = 6551;
export const ids = [6551];
export const modules = {

/***/ 16551:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findDefinitions: () => (/* binding */ findDefinitions)
/* harmony export */ });
/* harmony import */ var _evaluator_ask_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92625);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73287);
/* harmony import */ var _nix_log_failed_build_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59775);
/* harmony import */ var _nix_log_place_bindings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22157);
/* harmony import */ var _nix_log_place_derivations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36009);
/* harmony import */ var _nix_log_place_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42965);
/* harmony import */ var _nix_log_place_sites_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30387);
/* harmony import */ var _nix_log_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22545);
/* harmony import */ var _nix_quote_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(17602);
/* harmony import */ var _nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(37732);
/* harmony import */ var _nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(86667);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(18481);












/** Enough for every annotation that anyone reads, and few enough for one argument. */
const mostAskedOfNix = 1000;
/** Asking for a derivation's position evaluates it again. */
const mostEvaluated = 10;
/** Where each output is defined, by its name. */
async function findDefinitions(clues, paths) {
    const { tree, sources, records } = clues;
    const places = new Map();
    let asked = 0;
    for (const members of Map.groupBy(paths, (path) => (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_1__/* .attributePath */ .iq)(path.slice(0, -1))).values()) {
        const set = members[0]?.slice(0, -1) ?? [];
        const names = members.map((path) => path.at(-1) ?? "");
        const mayAskSet = set.length > 0 && clues.mayAsk;
        const known = members.map((path) => records.get((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_1__/* .attributePath */ .iq)(path))?.position);
        const positions = known.every(Boolean) || !mayAskSet ? known : await askNix(tree, set, names);
        const told = await Promise.all(positions.map((position) => position && sources.placeOf(position)));
        const kind = set[0] ?? names[0] ?? "";
        const mentioned = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .O)(() => findMentions(sources, kind, new Set([...names, kind])));
        for (const [index, name] of names.entries()) {
            const path = [...set, name];
            const [derivation] = records.get((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_1__/* .attributePath */ .iq)(path))?.derivations?.map(_nix_log_failed_build_js__WEBPACK_IMPORTED_MODULE_8__/* .nameOfDerivation */ .w2) ?? [];
            let place = told[index];
            // For a name that a function made, Nix points into that function.
            if (!place || !sources.read(place.file)?.line(place.line).includes(name)) {
                const mentions = await mentioned();
                const mention = mentions.get(name);
                const mayAsk = derivation !== undefined && !mention?.isBelow && clues.mayAsk;
                const position = mayAsk && asked++ < mostEvaluated ? await askPosition(clues, path) : undefined;
                const made = derivation && !mention?.isBelow ? await findDerivation(derivation, position, sources) : undefined;
                place = made ?? mention?.place ?? (await fileNamed(sources, kind, name)) ?? place ?? mentions.get(kind)?.place;
            }
            if (place && derivation && isHandedOn(place, sources)) {
                place = (await findDerivation(derivation, undefined, sources)) ?? place;
            }
            places.set((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_1__/* .attributePath */ .iq)(path), place ?? { file: sources.flakeFile, line: 1, column: 1 });
        }
    }
    return places;
}
/** Whether a binding only passes on what is written elsewhere, so that there is nothing to edit in it. */
function isHandedOn(place, sources) {
    const site = (0,_nix_log_place_sites_js__WEBPACK_IMPORTED_MODULE_5__/* .siteAt */ .LA)(place, sources);
    const node = site && (0,_nix_log_place_options_js__WEBPACK_IMPORTED_MODULE_4__/* .wholeBinding */ .vB)(site).node;
    const value = node?.kind === "binding" ? node.value : node;
    if (value?.kind === "call")
        return /^(?:callPackage|import)$/.test((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_9__/* .calleeName */ .wt)(value));
    return value?.kind === "select" || value?.kind === "variable" || value?.kind === "inherit";
}
/** A function that makes many derivations is the `meta.position` of them all, and its caller gives the name. */
async function findDerivation(name, position, sources) {
    const naming = await (0,_nix_log_place_derivations_js__WEBPACK_IMPORTED_MODULE_3__/* .derivationNamed */ .Hx)(name, sources);
    return naming && naming.file !== position?.file ? (0,_nix_log_place_sites_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOfSite */ .Uw)(naming) : position;
}
async function askPosition({ tree, sources }, path) {
    const { code, stdout } = await (0,_nix_log_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runLogged */ .E)(tree.flake, (0,_evaluator_ask_js__WEBPACK_IMPORTED_MODULE_0__/* .evalArgs */ .a)(tree, path, 'it: it.meta.position or ""'));
    const [, file, line] = /^(.+):(\d+)$/s.exec(code === 0 ? String(JSON.parse(stdout)) : "") ?? [];
    return file === undefined ? undefined : sources.placeOf({ path: file, line: Number(line), column: 1 });
}
/** blueprint, snowfall and their kin make `checks/unit.nix` the check `unit`. */
async function fileNamed(sources, kind, name) {
    const endings = [`/${kind}/${name}.nix`, `/${kind}/${name}/default.nix`];
    const file = (0,_nix_log_place_sites_js__WEBPACK_IMPORTED_MODULE_5__/* .only */ .j6)((await sources.files()).filter((each) => endings.some((ending) => `/${each}`.endsWith(ending))));
    return file === undefined ? undefined : { file, line: 1, column: 1 };
}
/** This evaluates the set, and none of its members. */
async function askNix(tree, set, names) {
    const apply = `set: map (name: builtins.unsafeGetAttrPos name set) ${(0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_10__/* .nixList */ .k)(names.slice(0, mostAskedOfNix))}`;
    const { code, stdout } = await (0,_nix_log_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runLogged */ .E)(tree.flake, (0,_evaluator_ask_js__WEBPACK_IMPORTED_MODULE_0__/* .evalArgs */ .a)(tree, set, apply));
    const positions = code === 0 ? JSON.parse(stdout) : [];
    return positions.map((at) => (at ? { ...at, path: at.file } : undefined));
}
/** For each name, the likeliest place that spells it as an attribute or as a string. */
async function findMentions(sources, kind, names) {
    const best = new Map();
    const files = await sources.parsed((text) => [...names].some((name) => text.includes(name)));
    for (const { file, source, root } of files) {
        const fileScore = Number(file === sources.flakeFile || file.includes(kind));
        (0,_nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_11__/* .walk */ .G)(root, (node) => {
            const name = node.kind === "key" && node.parent?.kind === "binding" ? node.name : spelledBy(node);
            if (name === undefined || !names.has(name))
                return;
            const isBelow = (0,_nix_log_place_bindings_js__WEBPACK_IMPORTED_MODULE_2__/* .keysAround */ .Ci)(node).includes(kind) || (node.kind === "key" && name === kind);
            const score = 4 * Number(isBelow) + 2 * Number(node.kind !== "string") + fileScore;
            if (score > (best.get(name)?.score ?? 0))
                best.set(name, { score, isBelow, place: { file, ...source.position(node.start) } });
        });
    }
    return best;
}
function spelledBy(node) {
    return node.kind === "variable" && node.parent?.kind === "inherit" ? node.name : (0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_9__/* .stringValue */ .r$)(node);
}


/***/ })

};
