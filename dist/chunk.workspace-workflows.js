export const id = 782;
export const ids = [782];
export const modules = {

/***/ 40782:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ workflowFolder),
/* harmony export */   g: () => (/* binding */ readYaml),
/* harmony export */   nixgateSteps: () => (/* binding */ nixgateSteps),
/* harmony export */   readWorkflows: () => (/* binding */ readWorkflows)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4875);





const workflowFolder = ".github/workflows";
function readWorkflows(root) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, workflowFolder);
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort() : [];
    return names.filter((name) => /\.ya?ml$/.test(name)).map((name) => readYaml(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workflowFolder, name)));
}
function readYaml(root, file) {
    const unread = (problem) => ({ file, content: {}, problem });
    let text;
    try {
        if (file.startsWith("../"))
            return unread("it is outside the repository");
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file)).isFile())
            return unread("it is not a file");
        text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file), "utf8");
    }
    catch (error) {
        const isMissing = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) === "ENOENT";
        return { ...unread(isMissing ? "there is no such file" : `opening it gives ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error)}`), isMissing };
    }
    if ((0,_system_text_source_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isUtf16 */ .bJ)(text))
        return unread("it is saved as UTF-16, and not as UTF-8");
    const conflict = text.split("\n").findIndex((line) => line.startsWith("<<<<<<< "));
    if (conflict >= 0)
        return unread(`line ${conflict + 1} starts a merge conflict`);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_2__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text, { lineCounter, merge: true, schema: "core", logLevel: "silent" });
    const [error] = document.errors;
    if (error) {
        const cause = error.code.toLowerCase().replaceAll("_", " ");
        return unread(`line ${lineCounter.linePos(error.pos[0]).line} is not valid YAML: ${cause}`);
    }
    try {
        // An alias inside its own anchor makes a cycle, which JSON refuses.
        const content = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 10_000 })));
        const isMapping = typeof content === "object" && !Array.isArray(content);
        return isMapping ? { file, content: { ...content } } : unread("it is not a YAML mapping");
    }
    catch {
        return unread("a YAML alias has no anchor before it, or repeats too much");
    }
}
/** The inputs of each step that uses nixgate. */
function nixgateSteps({ content }) {
    const steps = Object.values(Object(content.jobs)).flatMap((job) => Object(job).steps);
    return steps.flatMap((step) => (/\/nixgate@/.test(Object(step).uses) ? [Object(Object(step).with)] : []));
}


/***/ })

};
