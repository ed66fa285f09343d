export const id = 7032;
export const ids = [7032];
export const modules = {

/***/ 37032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planMarkdown: () => (/* binding */ planMarkdown)
/* harmony export */ });
/* harmony import */ var _output_plan_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31704);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19682);


/** GitHub takes 65,536 characters in a comment or in a pull request's description. The rest is for what they add. */
const planBytes = 60_000;
const cutNote = "*This plan is cut to fit. The report has all of it.*";
/** The plan as Markdown. If it is too long, what is folded goes first, and then its end, which is the least risky. */
function planMarkdown(plan) {
    const blocks = joinLists((0,_output_plan_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .layOut */ .v)(plan));
    const parts = blocks.map(markdownOf);
    const sizeOf = (part) => Buffer.byteLength(part) + 2;
    let excess = parts.reduce((sum, part) => sum + sizeOf(part), 0) - planBytes;
    if (excess <= 0)
        return `${parts.filter(Boolean).join("\n\n")}\n`;
    excess += sizeOf(cutNote);
    const folds = [...blocks.keys()].filter((at) => blocks[at]?.kind === "fold");
    for (const at of folds.sort((a, b) => sizeOf(parts[b] ?? "") - sizeOf(parts[a] ?? ""))) {
        if (excess <= 0)
            break;
        excess -= sizeOf(parts[at] ?? "");
        parts[at] = "";
    }
    return `${[...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fitting */ ._Q)(parts.filter(Boolean), planBytes - sizeOf(cutNote)), cutNote].join("\n\n")}\n`;
}
/** Two lists in a row would be drawn as one with gaps. */
function joinLists(blocks) {
    const joined = [];
    for (const block of blocks) {
        const last = joined.at(-1);
        if (block.kind === "list" && last?.kind === "list")
            joined.splice(-1, 1, { kind: "list", lines: [...last.lines, ...block.lines] });
        else
            joined.push(block);
    }
    return joined;
}
function inline(line) {
    const piece = (part) => {
        if (typeof part === "string")
            return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(part, 2000);
        if ("code" in part)
            return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(part.code);
        return "warning" in part ? `<b>${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(part.warning)}</b>` : (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(part.link), part.url);
    };
    return line.map(piece).join("");
}
function markdownOf(block) {
    switch (block.kind) {
        case "title":
            return `### ${inline(block.line)}`;
        case "heading":
            return `#### ${inline(block.line)}`;
        case "paragraph":
            return inline(block.line);
        case "list":
            return block.lines.map((line) => `- ${inline(line)}`).join("\n");
        case "diff":
            return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(block.files.flatMap(({ name, lines }) => [`@@ ${name} @@`, ...lines]).join("\n"), "diff");
        case "fold":
            return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)(inline(block.line), block.blocks.map(markdownOf).join("\n\n"));
    }
}


/***/ })

};
