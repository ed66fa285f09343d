export const id = 9918;
export const ids = [9918];
export const modules = {

/***/ 84891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./.build/cache/entry/restore.js + 3 modules
var restore = __webpack_require__(33028);
// EXTERNAL MODULE: ./.build/cache/handover.js
var handover = __webpack_require__(41476);
// EXTERNAL MODULE: ./.build/cache/server/job-end.js
var job_end = __webpack_require__(91844);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(38931);
// EXTERNAL MODULE: ./.build/cache/narinfo.js
var narinfo = __webpack_require__(53462);
// EXTERNAL MODULE: ./.build/cache/service/packs.js
var service_packs = __webpack_require__(32945);
// EXTERNAL MODULE: ./.build/cache/store/downloads.js
var store_downloads = __webpack_require__(84796);
// EXTERNAL MODULE: ./.build/cache/server/journal.js
var journal = __webpack_require__(66492);
;// CONCATENATED MODULE: ./.build/cache/server/serve.js







/** Nix's binary cache protocol. A record comes from the index, and a NAR from its pack, which is fetched for it. */
function binaryCache({ folder, secret, index, packs, stop }) {
    const owners = new Map();
    // Two builds of a derivation can differ, and then the later one stands.
    for (const path of [...index.paths.values()].sort((a, b) => a.usedAt - b.usedAt)) {
        const { name } = path.record;
        for (const file of [(0,narinfo/* narInfoFile */._s)(name), (0,narinfo/* narFile */.qW)(name), ...Object.keys(path.realisations ?? {})])
            owners.set(file, path);
    }
    const downloads = new store_downloads/* DownloadCheck */.F(index);
    const lost = new Set();
    const noted = new Set();
    const arrives = async (id) => {
        try {
            await packs.fetch(id, index.packs.get(id)?.bytes ?? 0);
            return true;
        }
        catch (error) {
            if (error instanceof service_packs/* PackLostError */.es)
                lost.add(id);
            if (!noted.has(id))
                (0,journal/* note */.N4)(folder, lost.has(id) ? "lost" : "unavailable", id, (0,errors/* describeError */.Uc)(error));
            noted.add(id);
            return false;
        }
    };
    const answer = async (file, range, response) => {
        if (file === "stop")
            return stop();
        // Without a StoreDir, it is that of the Nix that asks.
        if (file === "nix-cache-info")
            return response.end("WantMassQuery: 1\n");
        (0,journal/* note */.N4)(folder, "asked", file);
        const path = owners.get(file);
        const pack = path && (0,index_file/* packOf */.FM)(path);
        // Nix takes a 404 for "build it". Any other failure it would try again, and then turn the whole cache off.
        if (!path || lost.has(pack))
            return response.writeHead(404).end();
        if (!(await downloads.mayServe(path).catch(() => false))) {
            (0,journal/* note */.N4)(folder, "withheld", path.record.name);
            return response.writeHead(404).end();
        }
        if (file !== (0,narinfo/* narFile */.qW)(path.record.name)) {
            return response.end(path.realisations?.[file] ?? (0,narinfo/* renderNarInfo */.AW)(path.record, path.bytes));
        }
        if (pack && !(await arrives(pack)))
            return response.writeHead(404).end();
        // Nix goes on with a download that was cut off only where it can ask for the rest.
        const from = Number(/^bytes=(\d+)-$/.exec(range)?.[1] ?? 0);
        if (from > 0)
            response.setHeader("content-range", `bytes ${from}-${path.bytes - 1}/${path.bytes}`);
        response.writeHead(from > 0 ? 206 : 200, { "content-length": path.bytes - from, "accept-ranges": "bytes" });
        return (0,promises_.pipeline)(packs.read(path, from), response);
    };
    return async ({ url = "", headers: { range = "" } }, response) => {
        try {
            if (!url.startsWith(`/${secret}/`))
                response.writeHead(404).end();
            else
                await answer(decodeURIComponent(url.slice(secret.length + 2)), range, response);
        }
        catch {
            response.destroy();
        }
    };
}

// EXTERNAL MODULE: ./.build/cache/server/substituter.js
var substituter = __webpack_require__(17173);
// EXTERNAL MODULE: ./.build/cache/service/transfers.js
var service_transfers = __webpack_require__(479);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
;// CONCATENATED MODULE: ./.build/bin/cacheserver.js










/** Serves the cache to Nix until the job ends. It is started by cache/server/control.ts, and prints its port. */
async function main() {
    const { folder, jobFolder, searchPath, port, runner, secret, token } = (await (0,consumers_.json)(process.stdin));
    const transfers = new service_transfers/* Transfers */.ve(folder, searchPath, token);
    const stop = () => {
        (0,substituter/* withdraw */.ne)(folder);
        transfers.close();
        process.exit(0);
    };
    for (const signal of cancel/* endingSignals */.pX)
        process.on(signal, stop);
    // The step that reads these ends before we do.
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
    (0,job_end/* whenJobEnds */.U)(runner, jobFolder, stop);
    const [{ index }, packs] = [(0,restore/* openEntry */.vW)((0,handover/* restoredIn */.QJ)(folder)), new service_packs/* Packs */.hU((0,handover/* packsFolderIn */.o)(folder), transfers)];
    // The main step holds an idle connection, to learn of our death.
    const patient = { keepAliveTimeout: 0, headersTimeout: 0, requestTimeout: 0 };
    const server = (0,external_node_http_.createServer)(patient, binaryCache({ folder, secret, index, packs, stop }));
    server.listen(port, substituter/* loopback */.uC, () => {
        const address = server.address();
        (0,substituter/* announce */.iP)(folder, address.port, secret);
        process.stdout.write(`${address.port}\n`);
    });
}


/***/ }),

/***/ 71324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   mz: () => (/* binding */ byteSize),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   rX: () => (/* binding */ withCommas),
/* harmony export */   uM: () => (/* binding */ nearMatch)
/* harmony export */ });
/** "12,345". `toLocaleString` would cost every run some 20 ms to load its tables. */
function withCommas(wholeNumber) {
    return String(wholeNumber).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
/** "1 check", "2 checks". */
function count(amount, singular, plural = `${singular}s`) {
    return `${withCommas(amount)} ${amount === 1 ? singular : plural}`;
}
/** "a, b or c". */
function listed(words, conjunction = "and") {
    return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
/** "a, b and 3 more". */
function firstOf(words, shown) {
    return listed(words.length > shown ? [...words.slice(0, shown), `${words.length - shown} more`] : words);
}
function duration(seconds) {
    const whole = Math.round(seconds);
    return whole < 60 ? `${seconds.toFixed(1)} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
function byteSize(bytes) {
    const units = ["B", "KiB", "MiB", "GiB", "TiB"];
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
    return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}
/** The candidate that `word` is most likely a typo of, if any is close. */
function nearMatch(word, candidates) {
    const plain = (text) => text.toLowerCase().replaceAll("_", "-");
    let best;
    let bound = word.length > 4 ? 3 : 2;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - word.length) >= bound)
            continue;
        const distance = editDistance(plain(word), plain(candidate));
        if (distance < bound)
            [best, bound] = [candidate, distance];
    }
    return best;
}
/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a, b) {
    const rows = [];
    const at = (i, j) => (i === 0 || j === 0 ? i + j : (rows[i]?.[j] ?? 0));
    for (let i = 1; i <= a.length; i++) {
        const row = [];
        rows[i] = row;
        for (let j = 1; j <= b.length; j++) {
            const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
            row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap);
        }
    }
    return at(a.length, b.length);
}


/***/ })

};
