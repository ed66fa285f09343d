export const id = 1777;
export const ids = [1777];
export const modules = {

/***/ 21777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkShellCode: () => (/* binding */ checkShellCode),
/* harmony export */   writeOther: () => (/* binding */ writeOther)
/* harmony export */ });
/* harmony import */ var _code_search_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51580);
/* harmony import */ var _code_traced_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24670);
/* harmony import */ var _code_uses_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90927);
/* harmony import */ var _insertion_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6993);




/** Refuses a value that a shell script would hand on as code. */
const checkShellCode = (traced, outline, insertions, environment) => {
    // `$NAME` is never refused, but it may hold a program's name, its options or some of its code.
    const exported = (name) => Object.hasOwn(environment, name) ? [(0,_code_traced_text_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(environment[name] ?? "")] : [];
    const uses = (0,_code_search_js__WEBPACK_IMPORTED_MODULE_0__/* .usesInShellScript */ .D)(traced, outline, exported);
    return { insertions: guard(uses, insertions, environment), inTraps: uses.filter(({ context }) => context.trapHole) };
};
/** Refuses a value that would be more than data in one of its uses. Gives the insertions as they must be written. */
function guard(uses, insertions, environment) {
    const guarded = new Map(insertions);
    for (const use of uses) {
        const { value, context } = use;
        const insertion = insertions.get(value.start);
        if (!insertion || (0,_code_uses_js__WEBPACK_IMPORTED_MODULE_2__/* .takesAnything */ .TV)(use))
            continue;
        const { text = "" } = value;
        const named = context.evaluatesNames ? namesWithSubscript(text, environment) : [];
        const active = [...(0,_code_uses_js__WEBPACK_IMPORTED_MODULE_2__/* .activeCharacters */ .XY)(use), ...named];
        if (active.length === 0)
            continue;
        // A path between the slashes of `s/\u2026/\u2026/` needs no more than a backslash before each of its own.
        const { delimiter } = context;
        const isPath = active.length === 1 && active[0] === delimiter && delimiter === "/" && (0,_insertion_js__WEBPACK_IMPORTED_MODULE_3__/* .isPlain */ .$i)(text.replaceAll(" ", ""));
        if (!isPath || value.isIndirect)
            throw (0,_insertion_js__WEBPACK_IMPORTED_MODULE_3__/* .refusalOf */ .Of)(insertion, use, active);
        guarded.set(value.start, { ...insertion, text: text.replaceAll("/", "\\/"), escaping: undefined });
    }
    return guarded;
}
/** The names in a value that could run a command in arithmetic: `TITLE` does if the variable TITLE is `a[$(id)]`. */
function namesWithSubscript(text, environment, seen = new Set()) {
    return (text.match(/[A-Za-z_]\w*/g) ?? []).filter((name) => {
        const held = Object.hasOwn(environment, name) && !seen.has(name) ? (environment[name] ?? "") : "";
        return held.includes("[") || namesWithSubscript(held, environment, seen.add(name)).length > 0;
    });
}
/** The text of a script for an interpreter that is no shell. */
function writeOther(pieces, interpreter) {
    const { traced, insertions } = (0,_insertion_js__WEBPACK_IMPORTED_MODULE_3__/* .tracedTextOf */ .SE)(pieces);
    const guarded = guard((0,_code_search_js__WEBPACK_IMPORTED_MODULE_0__/* .usesInOtherScript */ .B)(traced, interpreter), insertions, {});
    return traced.map(({ char, at }) => guarded.get(at)?.text ?? char).join("");
}


/***/ })

};
