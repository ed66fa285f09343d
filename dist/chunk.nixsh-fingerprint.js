export const id = 4109;
export const ids = [4109];
export const modules = {

/***/ 24109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fingerprintOf: () => (/* binding */ fingerprintOf),
/* harmony export */   occursIn: () => (/* binding */ occursIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
// Imported on demand: loading node:crypto would slow the start of every script that has no secret.

function hashOf(salt, text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(salt).update(text).digest("base64");
}
function fingerprintOf(name, secret) {
    const salt = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    const sum = secret.split("").reduce((total, unit) => total + unit.charCodeAt(0), 0) & 0xff;
    return { name, length: secret.length, sum, salt, hash: hashOf(salt, secret) };
}
function occursIn(text, { length, sum, salt, hash }) {
    let rolling = 0;
    for (let end = 1; end <= text.length; end++) {
        rolling += text.charCodeAt(end - 1) - (end > length ? text.charCodeAt(end - 1 - length) : 0);
        if (end >= length && (rolling & 0xff) === sum && hashOf(salt, text.slice(end - length, end)) === hash)
            return true;
    }
    return false;
}


/***/ })

};
