export const id = 3909;
export const ids = [3909,6290];
export const modules = {

/***/ 36290:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderPlan: () => (/* binding */ renderPlan)
/* harmony export */ });
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90669);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86447);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31704);



/** The plan for a terminal or a job's log. What the Markdown folds is left to `--verbose`. */
function renderPlan(plan, paint) {
    const plain = (text) => (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .inert */ .t)(text).replaceAll("\n", "\u240a");
    const piece = (part) => {
        if (typeof part === "string")
            return plain(part);
        if ("code" in part)
            return paint("cyan", plain(part.code));
        return "warning" in part ? paint("yellow", plain(part.warning)) : plain(part.url);
    };
    const text = (line) => line.map(piece).join("");
    const bold = (line) => line.map((part) => paint("bold", piece(part))).join("");
    const diffLine = (line) => paint(line.startsWith("+") ? "green" : line.startsWith("-") ? "red" : "dim", plain(line));
    const linesOf = (block) => {
        switch (block.kind) {
            case "title":
                return [bold(block.line)];
            case "heading":
                return ["", bold(block.line)];
            case "paragraph":
                return ["", text(block.line)];
            case "list":
                return block.lines.map((line) => `  ${text(line)}`);
            case "diff":
                return block.files.flatMap(({ name, lines }) => [
                    `  ${plain(name)}`,
                    ...lines.map((line) => `    ${diffLine(line)}`),
                ]);
            case "fold":
                return (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_0__/* .isVerbose */ .rb)()
                    ? block.blocks.flatMap(linesOf)
                    : [`  ${paint("dim", `(${text(block.line)}: see the report, or use --verbose)`)}`];
        }
    };
    return `${(0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .layOut */ .v)(plan).flatMap(linesOf).join("\n")}\n`;
}


/***/ }),

/***/ 86447:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ painterFor),
/* harmony export */   t: () => (/* binding */ inert)
/* harmony export */ });
const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 };
/** Colours on a terminal, and follows NO_COLOR and FORCE_COLOR. */
function painterFor(stream) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY && !NO_COLOR && TERM !== "dumb";
    return (style, text) => (wanted && text ? `\x1b[${codes[style]}m${text}\x1b[0m` : text);
}
/** Text from files and tools, with its control characters shown instead of obeyed. Tabs and line feeds stay. */
function inert(text) {
    return text.replace(/[^\P{Cc}\t\n]/gu, (control) => control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\uFFFD");
}


/***/ })

};
