export const id = 395;
export const ids = [395];
export const modules = {

/***/ 50395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Api: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _octokit_request__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64942);
/* harmony import */ var _octokit_request_error__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31015);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);
/* harmony import */ var _system_network_proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76283);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18481);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74084);
/* harmony import */ var _system_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24014);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20407);









const mostAttempts = 4;
/** What GitHub's documentation asks for, when a rate limit names no time. */
const rateLimitMs = 60_000;
/** GitHub's REST API, for the workflow's repository. Routes are relative to it, such as `GET /pulls/{pull_number}`. */
class Api {
    event;
    token;
    limits;
    lostMs = 0;
    spentMs = 0;
    lastFailure = "GitHub took too long";
    constructor(event, token, limits = { attemptMs: 10_000, patienceMs: 20_000, budgetMs: 120_000 }) {
        this.event = event;
        this.token = token;
        this.limits = limits;
    }
    async read(route, parameters) {
        return (await this.retrying(route, parameters)).data;
    }
    /** Every entry of a listing. Some have them in a `field` of the answer. */
    async list(route, parameters, field, attempts) {
        const entries = [];
        for (let page = 1;; page++) {
            const { data, link } = await this.retrying(route, { ...parameters, per_page: 100, page }, attempts);
            const more = field ? data[field] : data;
            if (!Array.isArray(more))
                throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue("the API answered, but not with a list");
            entries.push(...more);
            if (more.length === 0 || !link?.includes('rel="next"'))
                return entries;
        }
    }
    /**
     * A request that ended in a server error or in silence may still have been carried out. Before it is repeated,
     * `findResult` looks for what it would have made.
     */
    async write(route, parameters, findResult) {
        return (await this.retrying(route, parameters, mostAttempts, findResult)).data;
    }
    async retrying(route, parameters, attempts = mostAttempts, findResult) {
        for (let attempt = 1;; attempt++) {
            if (this.timeLeft() <= 0)
                throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(this.lastFailure);
            try {
                return await this.send(route, parameters);
            }
            catch (error) {
                _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.throwIfAborted();
                const [failure, waitMs] = [describeFailure(error), waitAfter(error, attempt)];
                if (waitMs === undefined)
                    throw new _refusal_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P(failure + advice(route, statusOf(error)), statusOf(error));
                this.lastFailure = failure;
                // A wait that is too long counts as well, so that no other request goes out while GitHub asks for none.
                this.lostMs += waitMs;
                if (attempt === attempts || this.timeLeft() <= 0)
                    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(failure);
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(waitMs, undefined, { signal: _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN });
                const data = statusOf(error) >= 500 ? await findResult?.().catch(() => undefined) : undefined;
                if (data !== undefined)
                    return { data };
            }
        }
    }
    fetcher = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .O)(() => (0,_system_network_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .proxiedFetch */ .iR)(new URL(this.event.apiUrl)));
    timeLeft() {
        return Math.min(this.limits.patienceMs - this.lostMs, this.limits.budgetMs - this.spentMs);
    }
    async send(route, parameters) {
        const started = performance.now();
        const timeout = AbortSignal.timeout(Math.ceil(Math.min(this.limits.attemptMs, this.timeLeft())));
        try {
            const { data, headers, status } = await (0,_octokit_request__WEBPACK_IMPORTED_MODULE_6__/* .request */ .E)(route.replace(" ", ` /repos/${this.event.repository}`), {
                ...parameters,
                baseUrl: this.event.apiUrl,
                headers: { authorization: `Bearer ${this.token}`, "user-agent": `nixgate/${_system_version_js__WEBPACK_IMPORTED_MODULE_7__/* .version */ .r}` },
                request: {
                    fetch: await this.fetcher(),
                    signal: AbortSignal.any([_system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN, timeout]),
                    log: { warn: () => { } },
                },
            });
            timeout.throwIfAborted();
            if (typeof data !== "object" || data === null)
                throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`the API answered ${status}, but not in JSON`);
            return { data, link: headers.link };
        }
        catch (error) {
            this.lostMs += performance.now() - started;
            throw timeout.aborted ? new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue("GitHub did not answer in time") : error;
        }
        finally {
            this.spentMs += performance.now() - started;
        }
    }
}
/** No answer at all counts as a server error. */
function statusOf(error) {
    return error instanceof _octokit_request_error__WEBPACK_IMPORTED_MODULE_8__/* .RequestError */ .G ? error.status : 500;
}
/** How long to wait before the next attempt, or undefined when another would fail too. */
function waitAfter(error, attempt) {
    const headers = (error instanceof _octokit_request_error__WEBPACK_IMPORTED_MODULE_8__/* .RequestError */ .G && error.response?.headers) || {};
    const asked = String(headers["retry-after"] ?? "");
    const askedMs = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
    if (!Number.isNaN(askedMs))
        return Math.max(askedMs, 0);
    if (headers["x-ratelimit-remaining"] === "0") {
        return Math.max(Number(headers["x-ratelimit-reset"]) * 1000 - Date.now() || 0, 1000);
    }
    const status = statusOf(error);
    if (status === 429 || (status === 403 && /rate limit/i.test((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error))))
        return rateLimitMs;
    return status >= 500 ? 250 * 2 ** (attempt - 1) : undefined;
}
function describeFailure(error) {
    if (!(error instanceof _octokit_request_error__WEBPACK_IMPORTED_MODULE_8__/* .RequestError */ .G))
        return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error);
    if (!error.response)
        return `GitHub could not be reached (${error.message})`;
    const said = error.message
        .replace(/ - https?:\S+$/, "")
        .replace(/\s+/g, " ")
        .slice(0, 200);
    return `GitHub answered ${error.status}${said && ` (${said})`}`;
}
/** A token that lacks a permission gets 403. It gets 404 only where it may not see the repository at all. */
function advice(route, status) {
    const isPulls = !route.includes("/check-runs");
    if (status === 403) {
        return `. That needs the permission "${isPulls ? "pull-requests" : "checks"}: write", which a fork's token never has`;
    }
    if (status !== 404)
        return "";
    const hidden = '"github-token" has no access to the repository';
    return isPulls
        ? `. The pull request is gone, or ${hidden}`
        : `. The server has no Checks API, as on Gitea and Forgejo (set "check-run: false" there), or ${hidden}`;
}


/***/ })

};
