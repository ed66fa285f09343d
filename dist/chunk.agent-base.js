export const id = 8947;
export const ids = [8947];
export const modules = {

/***/ 319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g6: () => (/* binding */ Agent)
});

// UNUSED EXPORTS: json, req, toBuffer

// EXTERNAL MODULE: external "net"
var external_net_ = __webpack_require__(69278);
// EXTERNAL MODULE: external "http"
var external_http_ = __webpack_require__(58611);
// EXTERNAL MODULE: external "https"
var external_https_ = __webpack_require__(65692);
;// CONCATENATED MODULE: ./node_modules/agent-base/dist/helpers.js


async function toBuffer(stream) {
    let length = 0;
    const chunks = [];
    for await (const chunk of stream) {
        length += chunk.length;
        chunks.push(chunk);
    }
    return Buffer.concat(chunks, length);
}
// eslint-disable-next-line @typescript-eslint/no-explicit-any
async function json(stream) {
    const buf = await toBuffer(stream);
    const str = buf.toString('utf8');
    try {
        return JSON.parse(str);
    }
    catch (_err) {
        const err = _err;
        err.message += ` (input: ${str})`;
        throw err;
    }
}
function req(url, opts = {}) {
    const href = typeof url === 'string' ? url : url.href;
    const req = (href.startsWith('https:') ? https : http).request(url, opts);
    const promise = new Promise((resolve, reject) => {
        req
            .once('response', resolve)
            .once('error', reject)
            .end();
    });
    req.then = promise.then.bind(promise);
    return req;
}
//# sourceMappingURL=helpers.js.map
;// CONCATENATED MODULE: ./node_modules/agent-base/dist/index.js




const INTERNAL = Symbol('AgentBaseInternalState');
const NO_PROTOCOL = Symbol('AgentBaseNoProtocol');
// Options that don't change the connection, or that are part of
// `https.Agent#getName()` in every supported version of Node.js.
const POOLED_OPTIONS = new Set([
    '_defaultAgent',
    'agent',
    'auth',
    'ca',
    'ciphers',
    'defaultPort',
    'family',
    'headers',
    'host',
    'hostname',
    'maxVersion',
    'method',
    'minVersion',
    'path',
    'port',
    'rejectUnauthorized',
    'servername',
    'timeout',
]);
class Agent extends external_http_.Agent {
    constructor(opts) {
        super(opts);
        this[INTERNAL] = {};
    }
    /**
     * Determine whether this is an `http` or `https` request.
     */
    isSecureEndpoint(options) {
        if (options) {
            // First check the `secureEndpoint` property explicitly, since this
            // means that a parent `Agent` is "passing through" to this instance.
            // eslint-disable-next-line @typescript-eslint/no-explicit-any
            if (typeof options.secureEndpoint === 'boolean') {
                return options.secureEndpoint;
            }
            // If no explicit `secure` endpoint, check if `protocol` property is
            // set. This will usually be the case since using a full string URL
            // or `URL` instance should be the most common usage.
            if (typeof options.protocol === 'string') {
                return options.protocol === 'https:';
            }
        }
        // Finally, if no `protocol` property was set, then fall back to
        // checking the stack trace of the current call stack, and try to
        // detect the "https" module.
        const { stack } = new Error();
        if (typeof stack !== 'string')
            return false;
        return stack
            .split('\n')
            .some((l) => l.indexOf('(https.js:') !== -1 ||
            l.indexOf('node:https:') !== -1);
    }
    // In order to support async signatures in `connect()` and Node's native
    // connection pooling in `http.Agent`, the array of sockets for each origin
    // has to be updated synchronously. This is so the length of the array is
    // accurate when `addRequest()` is next called. We achieve this by creating a
    // fake socket and adding it to `sockets[origin]` and incrementing
    // `totalSocketCount`.
    incrementSockets(name) {
        // If `maxSockets` and `maxTotalSockets` are both Infinity then there is no
        // need to create a fake socket because Node.js native connection pooling
        // will never be invoked.
        if (this.maxSockets === Infinity && this.maxTotalSockets === Infinity) {
            return null;
        }
        // All instances of `sockets` are expected TypeScript errors. The
        // alternative is to add it as a private property of this class but that
        // will break TypeScript subclassing.
        if (!this.sockets[name]) {
            // @ts-expect-error `sockets` is readonly in `@types/node`
            this.sockets[name] = [];
        }
        const fakeSocket = new external_net_.Socket({ writable: false });
        this.sockets[name].push(fakeSocket);
        // @ts-expect-error `totalSocketCount` isn't defined in `@types/node`
        this.totalSocketCount++;
        return fakeSocket;
    }
    decrementSockets(name, socket) {
        if (!this.sockets[name] || socket === null) {
            return;
        }
        const sockets = this.sockets[name];
        const index = sockets.indexOf(socket);
        if (index !== -1) {
            sockets.splice(index, 1);
            // @ts-expect-error  `totalSocketCount` isn't defined in `@types/node`
            this.totalSocketCount--;
            if (sockets.length === 0) {
                // @ts-expect-error `sockets` is readonly in `@types/node`
                delete this.sockets[name];
            }
        }
    }
    drainRequests(failedReq, name, options) {
        const queue = this.requests[name];
        if (!queue || queue.length === 0) {
            return;
        }
        const failedIndex = queue.indexOf(failedReq);
        if (failedIndex !== -1) {
            queue.splice(failedIndex, 1);
        }
        if (queue.length === 0) {
            // @ts-expect-error `requests` is readonly in `@types/node`
            delete this.requests[name];
            return;
        }
        const socketCount = this.sockets[name]?.length ?? 0;
        // @ts-expect-error `totalSocketCount` isn't defined in `@types/node`
        const totalSocketCount = this.totalSocketCount;
        if (socketCount >= this.maxSockets ||
            totalSocketCount >= this.maxTotalSockets) {
            return;
        }
        const nextReq = queue.shift();
        if (!nextReq) {
            return;
        }
        if (queue.length === 0) {
            // @ts-expect-error `requests` is readonly in `@types/node`
            delete this.requests[name];
        }
        this.createSocket(nextReq, options, (err, socket) => {
            if (err) {
                // @ts-expect-error the error overload is missing from `@types/node`
                nextReq.onSocket(null, err);
            }
            else {
                nextReq.onSocket(socket);
            }
        });
    }
    // In order to properly update the socket pool, we need to call `getName()` on
    // the core `https.Agent` if it is a secureEndpoint.
    getName(options) {
        const secureEndpoint = this.isSecureEndpoint(options);
        if (secureEndpoint) {
            const name = external_https_.Agent.prototype.getName.call(this, options);
            const opts = options;
            return opts?.[NO_PROTOCOL] ? `${name}:no-protocol` : name;
        }
        return super.getName(options);
    }
    /**
     * `https.request({ host, port, path })` leaves `options.protocol` unset.
     * Node.js calls `getName()` again when the socket is freed or closed, and
     * the "https" module is not on the call stack then. So set
     * `secureEndpoint` here, for the socket to be found in the pool.
     *
     * Requests with other options are left alone, because `getName()` may not
     * include these options. For the same reason, the sockets have a pool of
     * their own.
     *
     * @internal
     */
    addRequest(req, options) {
        const isPooled = req.protocol === 'https:' &&
            Object.entries(options).every(([key, value]) => value === undefined || POOLED_OPTIONS.has(key));
        // @ts-expect-error `addRequest()` isn't defined in `@types/node`
        super.addRequest(req, isPooled
            ? { ...options, secureEndpoint: true, [NO_PROTOCOL]: true }
            : options);
    }
    createSocket(req, options, cb) {
        const connectOpts = {
            ...options,
            secureEndpoint: this.isSecureEndpoint(options),
        };
        const name = this.getName(connectOpts);
        const fakeSocket = this.incrementSockets(name);
        Promise.resolve()
            .then(() => this.connect(req, connectOpts))
            .then((socket) => {
            this.decrementSockets(name, fakeSocket);
            try {
                if (socket &&
                    typeof socket.addRequest === 'function') {
                    return socket.addRequest(req, {
                        ...connectOpts,
                        // Only the pool of this agent is split
                        [NO_PROTOCOL]: false,
                    });
                }
                this[INTERNAL].currentSocket = socket;
                // @ts-expect-error `createSocket()` isn't defined in `@types/node`
                super.createSocket(req, options, cb);
            }
            catch (err) {
                cb(err);
            }
        }, (err) => {
            this.decrementSockets(name, fakeSocket);
            this.drainRequests(req, name, connectOpts);
            cb(err);
        });
    }
    createConnection() {
        const socket = this[INTERNAL].currentSocket;
        this[INTERNAL].currentSocket = undefined;
        if (!socket) {
            throw new Error('No socket was returned in the `connect()` function');
        }
        return socket;
    }
    get defaultPort() {
        return (this[INTERNAL].defaultPort ??
            (this.protocol === 'https:' ? 443 : 80));
    }
    set defaultPort(v) {
        if (this[INTERNAL]) {
            this[INTERNAL].defaultPort = v;
        }
    }
    get protocol() {
        return (this[INTERNAL].protocol ??
            (this.isSecureEndpoint() ? 'https:' : 'http:'));
    }
    set protocol(v) {
        if (this[INTERNAL]) {
            this[INTERNAL].protocol = v;
        }
    }
}
//# sourceMappingURL=index.js.map

/***/ }),

/***/ 28947:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HttpProxyAgent: () => (/* binding */ HttpProxyAgent)
/* harmony export */ });
/* harmony import */ var net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69278);
/* harmony import */ var tls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64756);
/* harmony import */ var debug__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2830);
/* harmony import */ var events__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24434);
/* harmony import */ var agent_base__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(319);
/* harmony import */ var url__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87016);
/* harmony import */ var proxy_agent_negotiate__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16825);







const debug = debug__WEBPACK_IMPORTED_MODULE_2__('http-proxy-agent');
const setServernameFromNonIpHost = (options) => {
    if (options.servername === undefined &&
        options.host &&
        !net__WEBPACK_IMPORTED_MODULE_0__.isIP(options.host)) {
        return {
            ...options,
            servername: options.host,
        };
    }
    return options;
};
/**
 * The `HttpProxyAgent` implements an HTTP Agent subclass that connects
 * to the specified "HTTP proxy server" in order to proxy HTTP requests.
 */
class HttpProxyAgent extends agent_base__WEBPACK_IMPORTED_MODULE_4__/* .Agent */ .g6 {
    constructor(proxy, opts) {
        super(opts);
        this.proxy = typeof proxy === 'string' ? new url__WEBPACK_IMPORTED_MODULE_5__.URL(proxy) : proxy;
        this.proxyHeaders = opts?.headers ?? {};
        debug('Creating new HttpProxyAgent instance: %o', this.proxy.href);
        if (opts?.negotiate) {
            this.onProxyAuth = (0,proxy_agent_negotiate__WEBPACK_IMPORTED_MODULE_6__/* .createNegotiateAuth */ .h)();
        }
        else if (opts?.onProxyAuth) {
            this.onProxyAuth = opts.onProxyAuth;
        }
        // Trim off the brackets from IPv6 addresses
        const host = (this.proxy.hostname || this.proxy.host).replace(/^\[|\]$/g, '');
        const port = this.proxy.port
            ? parseInt(this.proxy.port, 10)
            : this.proxy.protocol === 'https:'
                ? 443
                : 80;
        this.connectOpts = {
            ...(opts
                ? omit(opts, 'headers', 'onProxyAuth', 'negotiate')
                : null),
            host,
            port,
        };
    }
    addRequest(req, opts) {
        // When `headers` is given as a raw array, Node.js writes them
        // straight into `_header` without storing them for `getHeader()`.
        // Store them again so that they survive regenerating the header.
        const rawHeaders = req._header ? parseHeaders(req._header) : null;
        req._header = null;
        if (rawHeaders) {
            for (const [name, value] of rawHeaders) {
                req.setHeader(name, value.length === 1 ? value[0] : value);
            }
        }
        this.setRequestProps(req, opts);
        // @ts-expect-error `addRequest()` isn't defined in `@types/node`
        super.addRequest(req, opts);
    }
    setRequestProps(req, opts) {
        const { proxy } = this;
        const protocol = opts.secureEndpoint ? 'https:' : 'http:';
        let hostname = req.getHeader('host');
        // If host header is not set or available in the processed headers, construct it from opts.host and opts.port
        if (!hostname) {
            const host = opts.host || 'localhost';
            const port = opts.port || '';
            // Wrap IPv6 addresses in brackets for proper hostname format
            const formattedHost = net__WEBPACK_IMPORTED_MODULE_0__.isIPv6(host) ? `[${host}]` : host;
            hostname = port ? `${formattedHost}:${port}` : formattedHost;
        }
        const base = `${protocol}//${hostname}`;
        // An origin-form path (starting with `/`) is appended to the origin
        // as-is, the way Node.js sends it without an agent. Resolving it as a
        // relative URL would treat `//other.host/` as a different authority
        // and normalize away `..` segments.
        const { path } = req;
        const originForm = path.startsWith('/');
        const url = new url__WEBPACK_IMPORTED_MODULE_5__.URL(originForm ? '/' : path, base);
        if (opts.port !== 80) {
            url.port = String(opts.port);
        }
        // Change the `http.ClientRequest` instance's "path" field
        // to the absolute path of the URL that will be requested.
        req.path = originForm ? url.origin + path : String(url);
        // Inject the `Proxy-Authorization` header if necessary.
        const headers = typeof this.proxyHeaders === 'function'
            ? this.proxyHeaders()
            : { ...this.proxyHeaders };
        if (proxy.username || proxy.password) {
            const auth = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
            headers['Proxy-Authorization'] = `Basic ${Buffer.from(auth).toString('base64')}`;
        }
        if (!headers['Proxy-Connection']) {
            headers['Proxy-Connection'] = this.keepAlive
                ? 'Keep-Alive'
                : 'close';
        }
        for (const name of Object.keys(headers)) {
            const value = headers[name];
            if (value) {
                req.setHeader(name, value);
            }
        }
    }
    async connect(req, opts) {
        // Create a socket connection to the proxy server.
        let socket;
        if (this.proxy.protocol === 'https:') {
            debug('Creating `tls.Socket`: %o', this.connectOpts);
            socket = tls__WEBPACK_IMPORTED_MODULE_1__.connect(setServernameFromNonIpHost(this.connectOpts));
        }
        else {
            debug('Creating `net.Socket`: %o', this.connectOpts);
            socket = net__WEBPACK_IMPORTED_MODULE_0__.connect(this.connectOpts);
        }
        // Wait for the socket's `connect` event, so that this `callback()`
        // function throws instead of the `http` request machinery. This is
        // important for i.e. `PacProxyAgent` which determines a failed proxy
        // connection via the `callback()` function throwing.
        await (0,events__WEBPACK_IMPORTED_MODULE_3__.once)(socket, 'connect');
        // Only change the request once the proxy is connected, so that
        // `PacProxyAgent` can still use it for the next proxy or a direct
        // connection when this one fails.
        try {
            req._header = null;
            // An origin-form path can contain `://` (e.g. in the query string)
            if (req.path.startsWith('/') || !req.path.includes('://')) {
                this.setRequestProps(req, opts);
            }
            // At this point, the http ClientRequest's internal `_header` field
            // might have already been set. If this is the case then we'll need
            // to re-generate the string since we just changed the `req.path`.
            let first;
            let endOfHeaders;
            debug('Regenerating stored HTTP header string for request');
            req._implicitHeader();
            if (req.outputData && req.outputData.length > 0) {
                debug('Patching connection write() output buffer with updated header');
                first = req.outputData[0].data;
                endOfHeaders = first.indexOf('\r\n\r\n') + 4;
                req.outputData[0].data =
                    req._header + first.substring(endOfHeaders);
                // `_implicitHeader()` resets `_headerSent` to `false`;
                // restore it so later writes do not prepend the header again.
                req._headerSent = true;
                debug('Output buffer: %o', req.outputData[0].data);
            }
        }
        catch (err) {
            socket.destroy();
            throw err;
        }
        // Emit the 'proxyConnect' event for parity with https-proxy-agent
        const connect = { socket };
        req.emit('proxyConnect', connect);
        this.emit('proxyConnect', connect, req);
        req.emit('proxy', { proxy: this.proxy.href, socket });
        return socket;
    }
}
HttpProxyAgent.protocols = ['http', 'https'];
function omit(obj, ...keys) {
    const ret = {};
    let key;
    for (key in obj) {
        if (!keys.includes(key)) {
            ret[key] = obj[key];
        }
    }
    return ret;
}
/**
 * Parses the header lines of an HTTP request head into a map, keeping the
 * first spelling of each name and the values of repeated headers in order.
 */
function parseHeaders(head) {
    const byLowerName = new Map();
    for (const line of head.split('\r\n').slice(1)) {
        const colon = line.indexOf(':');
        if (colon <= 0)
            continue;
        const name = line.slice(0, colon).trim();
        const value = line.slice(colon + 1).trim();
        const entry = byLowerName.get(name.toLowerCase());
        if (entry) {
            entry[1].push(value);
        }
        else {
            byLowerName.set(name.toLowerCase(), [name, [value]]);
        }
    }
    return new Map(byLowerName.values());
}
//# sourceMappingURL=index.js.map

/***/ }),

/***/ 16825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ createNegotiateAuth)
/* harmony export */ });
function createNegotiateAuth() {
    return async ({ response, scheme }) => {
        // A proxy may offer several schemes, as separate header lines or as one
        // comma-separated value, so look for Negotiate among all of them.
        const challenges = [response.headers['proxy-authenticate']]
            .flat()
            .join(', ');
        const match = /(?:^|,)\s*negotiate(?![^\s,])\s*([^\s,]*)/i.exec(challenges);
        if (!match) {
            throw new Error(`Expected Negotiate scheme but got "${scheme}"`);
        }
        let kerberos;
        try {
            kerberos = await __webpack_require__.e(/* import() */ 8050).then(__webpack_require__.t.bind(__webpack_require__, 98050, 19));
        }
        catch {
            throw new Error('The "kerberos" package is required for Negotiate proxy authentication. ' +
                'Install it with: npm install kerberos');
        }
        const client = await kerberos.initializeClient('HTTP@proxy', {
            mechOID: kerberos.GSS_MECH_OID_SPNEGO,
        });
        const token = await client.step(match[1]);
        if (!token) {
            throw new Error('Kerberos client.step() returned no token');
        }
        return {
            headers: {
                'Proxy-Authorization': `Negotiate ${token}`,
            },
        };
    };
}
//# sourceMappingURL=index.js.map

/***/ })

};
