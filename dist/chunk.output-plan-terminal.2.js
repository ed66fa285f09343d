export const id = 6290;
export const ids = [6290];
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


/***/ })

};
