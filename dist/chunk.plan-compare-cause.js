export const id = 8819;
export const ids = [8819];
export const modules = {

/***/ 18819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findCause: () => (/* binding */ findCause),
/* harmony export */   findCauseInStore: () => (/* binding */ findCauseInStore)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91517);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65903);
/* harmony import */ var _graph_read_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63474);




const mostStarts = 300;
/** Of the derivations in `fresh`, the one that needs no other of them and that most of them need. */
function findCause(graph, fresh, changed) {
    const users = new Map();
    const starts = [];
    for (const path of fresh) {
        const inputs = graph.get(path)?.inputs.filter((input) => fresh.has(input)) ?? [];
        for (const input of inputs)
            (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(users, input, path);
        if (inputs.length === 0 && graph.has(path))
            starts.push(path);
    }
    const dependentsOf = (start) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .reachable */ .Gq)([start], (path) => users.get(path) ?? []);
    // Starts with the same users reach as far, and a bounded number is tried so that the time stays linear.
    const distinct = [...Map.groupBy(starts.sort(), (path) => users.get(path)?.join()).values()].flatMap(([first]) => first ?? []);
    const usersOf = (path) => users.get(path)?.length ?? 0;
    let widest = new Set();
    for (const path of distinct.sort((a, b) => usersOf(b) - usersOf(a)).slice(0, mostStarts)) {
        const reached = dependentsOf(path);
        if (reached.size > widest.size)
            widest = reached;
    }
    // People know a new tarball or patch by the package that takes it.
    const [start = ""] = widest;
    const isPackage = (path) => graph.get(path)?.version !== undefined;
    const takers = isPackage(start) ? [] : (users.get(start) ?? []).filter(isPackage);
    const [taker] = takers
        .slice(0, mostStarts)
        .map(dependentsOf)
        .sort((a, b) => b.size - a.size);
    const isOnePackage = new Set((users.get(start) ?? []).map((user) => graph.get(user)?.name)).size === 1;
    const reached = taker && isOnePackage ? taker : widest;
    const [path = ""] = reached;
    const step = graph.get(path);
    if (!step)
        return undefined;
    const sources = [...step.sources, ...(graph.get(start)?.sources ?? [])];
    const files = changed ? filesBehind(step.name, sources, changed) : [];
    return { name: [step.name, step.version].filter(Boolean).join(" "), dependents: reached.size - 1, files };
}
/** With no base to compare with, what has to be built stands for what changed. */
async function findCauseInStore(toBuild) {
    return findCause(await (0,_graph_read_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .readGraph */ .t)([...toBuild]), toBuild);
}
/** The changed files that are copied into a derivation, or name it. If there are none, only a lone change is sure. */
function filesBehind(name, sources, changed) {
    const word = new RegExp(`(?<![\\w/-])${name.replace(/\W/g, "\\$&")}(?![\\w-])`);
    const code = changed.names.filter((file) => /\.(?:nix|lock|json)$/.test(file));
    const naming = code.filter((file) => file.endsWith(".nix") && word.test((0,_nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .readRegular */ .VX)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(changed.root, file)) ?? ""));
    const files = [...new Set([...naming, ...sources.flatMap((source) => changed.within(source))])];
    return files.length === 0 && code.length === 1 ? code : files;
}


/***/ })

};
