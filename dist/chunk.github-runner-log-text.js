export const id = 6737;
export const ids = [6737];
export const modules = {

/***/ 26737:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   maskSecrets: () => (/* binding */ maskSecrets),
/* harmony export */   print: () => (/* binding */ print),
/* harmony export */   t: () => (/* binding */ inert)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds them
const controls = /(\x1b\[[\d;]*m|[\t\n])|\x1b\[[\d;?]*[A-Za-z]|\p{Cc}/gu;
/**
 * Text in which the runner finds no workflow command. It obeys `::` after any indentation and `##[` anywhere, and a lone
 * carriage return ends a line. Of control characters, only colours are kept.
 */
function inert(text) {
    return text
        .replace(/\r\n?/g, "\n")
        .replace(controls, "$1")
        .replaceAll("##[", "## [")
        .replace(/^(?=[^\S\n]*::)/gm, "| ");
}
/** Everything goes to standard output, because the runner does not keep the two streams in order. */
function print(text) {
    process.stdout.write(`${inert(text)}\n`);
}
/** Has the runner hide each secret: whole, line by line, and in the form that `print` would give it. */
function maskSecrets(secrets) {
    const parts = [...secrets].flatMap((secret) => [secret, ...secret.split(/[\r\n]/).map((line) => line.trim())]);
    for (const form of new Set([...parts, ...parts.map(inert)]))
        if (form.trim())
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.setSecret)(form);
}


/***/ })

};
