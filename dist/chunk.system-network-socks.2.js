export const id = 1958;
export const ids = [1958];
export const modules = {

/***/ 41958:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SocksClient: () => (/* reexport safe */ socks__WEBPACK_IMPORTED_MODULE_0__.SocksClient)
/* harmony export */ });
/* harmony import */ var socks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42474);
// Loaded on demand. A bundler finds a CommonJS package's names only in a static import.



/***/ })

};
