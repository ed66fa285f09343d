export const id = 7139;
export const ids = [7139];
export const modules = {

/***/ 27139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _nixsh_command_interpret_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56933);

function main() {
    return (0,_nixsh_command_interpret_js__WEBPACK_IMPORTED_MODULE_0__/* .interpret */ .U)("sbash");
}


/***/ })

};
