export const id = 1566;
export const ids = [1566];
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

/***/ 71566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HttpsProxyAgent: () => (/* binding */ HttpsProxyAgent)
});

// EXTERNAL MODULE: external "net"
var external_net_ = __webpack_require__(69278);
// EXTERNAL MODULE: external "tls"
var external_tls_ = __webpack_require__(64756);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __webpack_require__(42613);
// EXTERNAL MODULE: ./node_modules/debug/src/index.js
var src = __webpack_require__(2830);
// EXTERNAL MODULE: ./node_modules/agent-base/dist/index.js + 1 modules
var dist = __webpack_require__(319);
// EXTERNAL MODULE: external "url"
var external_url_ = __webpack_require__(87016);
// EXTERNAL MODULE: external "http"
var external_http_ = __webpack_require__(58611);
;// CONCATENATED MODULE: ./node_modules/https-proxy-agent/dist/parse-proxy-response.js


const debug = src('https-proxy-agent:parse-proxy-response');
function parseProxyResponse(socket) {
    return new Promise((resolve, reject) => {
        // we need to buffer any HTTP traffic that happens with the proxy before we get
        // the CONNECT response, so that if the response is anything other than an "200"
        // response code, then we can re-play the "data" events on the socket once the
        // HTTP parser is hooked up...
        let buffersLength = 0;
        const buffers = [];
        let connect;
        let bodyStart = 0;
        // The last few bytes received, so that a "\r\n\r\n" split across
        // chunks is still found without searching everything again.
        let tail = Buffer.alloc(0);
        function read() {
            const b = socket.read();
            if (b)
                ondata(b);
            else
                socket.once('readable', read);
        }
        function cleanup() {
            socket.removeListener('end', onend);
            socket.removeListener('close', onclose);
            socket.removeListener('error', onerror);
            socket.removeListener('readable', read);
        }
        function onend() {
            debug('onend');
            socket.destroy();
        }
        // A TLS socket that ends during the handshake emits "error" after
        // "end". Reject on "close", so that the error is reported first.
        function onclose() {
            cleanup();
            debug('onclose');
            if (connect) {
                // The proxy closed the connection before sending the whole
                // body. Replay whatever was received.
                resolve({
                    connect,
                    buffered: Buffer.concat(buffers, buffersLength),
                });
                return;
            }
            reject(new Error('Proxy connection ended before receiving CONNECT response'));
        }
        function onerror(err) {
            cleanup();
            debug('onerror %o', err);
            if (connect) {
                // The headers already arrived, so replay what was received.
                resolve({
                    connect,
                    buffered: Buffer.concat(buffers, buffersLength),
                });
                return;
            }
            reject(err);
        }
        function ondata(b) {
            const previousLength = buffersLength;
            buffers.push(b);
            buffersLength += b.length;
            if (connect) {
                onbody(connect);
                return;
            }
            // Only search the new data, plus the end of the previous data in
            // case the "\r\n\r\n" is split across chunks.
            const searched = Buffer.concat([tail, b]);
            const index = searched.indexOf('\r\n\r\n');
            const endOfHeaders = index === -1 ? -1 : previousLength - tail.length + index;
            const maxHeadersLength = getMaxHeadersLength();
            if (endOfHeaders === -1
                ? buffersLength >= maxHeadersLength
                : endOfHeaders + 4 > maxHeadersLength) {
                socket.destroy();
                return reject(new Error('Proxy CONNECT response headers too large'));
            }
            if (endOfHeaders === -1) {
                // keep buffering
                debug('have not received end of HTTP headers yet...');
                tail = searched.subarray(-3);
                read();
                return;
            }
            const buffered = Buffer.concat(buffers, buffersLength);
            // Decode as latin1, like Node.js' HTTP parser. "ascii" clears the
            // high bit, which turns some bytes into CR, LF or ":".
            const headerParts = buffered
                .slice(0, endOfHeaders)
                .toString('latin1')
                .split('\r\n');
            const firstLine = headerParts.shift();
            if (!firstLine) {
                socket.destroy();
                return reject(new Error('No header received from proxy CONNECT response'));
            }
            const firstLineParts = firstLine.split(' ');
            const statusCode = +firstLineParts[1];
            const statusText = firstLineParts.slice(2).join(' ');
            const headers = {};
            // A line that starts with a space or tab continues the previous
            // header (RFC 9112 section 5.2).
            const headerLines = headerParts
                .join('\r\n')
                .replace(/\r\n[ \t]+/g, ' ')
                .split('\r\n');
            for (const header of headerLines) {
                if (!header)
                    continue;
                const firstColon = header.indexOf(':');
                if (firstColon === -1) {
                    socket.destroy();
                    return reject(new Error(`Invalid header from proxy CONNECT response: "${header}"`));
                }
                const key = header.slice(0, firstColon).toLowerCase();
                const value = trimSpacesAndTabs(header.slice(firstColon + 1));
                const current = headers[key];
                if (typeof current === 'string') {
                    headers[key] = [current, value];
                }
                else if (Array.isArray(current)) {
                    current.push(value);
                }
                else {
                    headers[key] = value;
                }
            }
            debug('got proxy server response: %o %o', firstLine, headers);
            connect = {
                statusCode,
                statusText,
                headers,
            };
            bodyStart = endOfHeaders + 4;
            onbody(connect);
        }
        function onbody(response) {
            // A non-200 response is replayed to the HTTP client after the
            // proxy socket is closed, so wait for its whole body first, or
            // the client sees the response end early. A 200 response has no
            // body: the bytes after its headers belong to the tunnel.
            const bodyLength = getExpectedBodyLength(response);
            if (response.statusCode !== 200 &&
                buffersLength - bodyStart < bodyLength) {
                debug('have not received the whole proxy response body yet...');
                read();
                return;
            }
            cleanup();
            resolve({
                connect: response,
                buffered: Buffer.concat(buffers, buffersLength),
            });
        }
        socket.on('error', onerror);
        socket.on('end', onend);
        socket.on('close', onclose);
        read();
    });
}
// Largest CONNECT response headers to buffer before giving up, so that a
// proxy can't make the agent buffer data forever. 64 KiB is four times
// Node.js' default `maxHeaderSize` of 16 KiB, so no response that Node.js
// itself would accept is rejected, and a larger `--max-http-header-size`
// raises the limit too.
function getMaxHeadersLength() {
    return Math.max(external_http_.maxHeaderSize, 64 * 1024);
}
// Largest response body to wait for before replaying what was received.
const MAX_BODY_LENGTH = 64 * 1024;
function getExpectedBodyLength({ headers }) {
    const contentLength = Number(headers['content-length']);
    if (!Number.isSafeInteger(contentLength) || contentLength < 0) {
        return 0;
    }
    return Math.min(contentLength, MAX_BODY_LENGTH);
}
/**
 * Remove leading and trailing spaces and tabs (RFC 9112 section 5.1). Not
 * `trim()`: the headers are decoded as latin1, and a trailing 0xA0 byte can
 * be part of a UTF-8 character. Not a regex either, because `[ \t]+$` takes
 * quadratic time on a long run of whitespace that isn't at the end.
 */
function trimSpacesAndTabs(value) {
    let start = 0;
    let end = value.length;
    while (start < end && (value[start] === ' ' || value[start] === '\t')) {
        start++;
    }
    while (end > start && (value[end - 1] === ' ' || value[end - 1] === '\t')) {
        end--;
    }
    return value.slice(start, end);
}
//# sourceMappingURL=parse-proxy-response.js.map
// EXTERNAL MODULE: ./node_modules/proxy-agent-negotiate/dist/index.js
var proxy_agent_negotiate_dist = __webpack_require__(16825);
;// CONCATENATED MODULE: ./node_modules/https-proxy-agent/dist/index.js








const dist_debug = src('https-proxy-agent');
const setServernameFromNonIpHost = (options) => {
    if (options.servername === undefined &&
        options.host &&
        !external_net_.isIP(options.host)) {
        return {
            ...options,
            servername: options.host,
        };
    }
    return options;
};
/**
 * The `HttpsProxyAgent` implements an HTTP Agent subclass that connects to
 * the specified "HTTP(s) proxy server" in order to proxy HTTPS requests.
 *
 * Outgoing HTTP requests are first tunneled through the proxy server using the
 * `CONNECT` HTTP request method to establish a connection to the proxy server,
 * and then the proxy server connects to the destination target and issues the
 * HTTP request from the proxy server.
 *
 * `https:` requests have their socket connection upgraded to TLS once
 * the connection to the proxy server has been established.
 */
class HttpsProxyAgent extends dist/* Agent */.g6 {
    constructor(proxy, opts) {
        super(opts);
        this.options = { path: undefined };
        if (opts?.timeout !== undefined) {
            // Let Node.js apply the timeout to the socket once the tunnel is up,
            // like it does for the sockets of a regular `http.Agent`.
            this.options.timeout = opts.timeout;
        }
        this.proxy = typeof proxy === 'string' ? new external_url_.URL(proxy) : proxy;
        this.proxyHeaders = opts?.headers ?? {};
        dist_debug('Creating new HttpsProxyAgent instance: %o', this.proxy.href);
        if (opts?.negotiate) {
            this.onProxyAuth = (0,proxy_agent_negotiate_dist/* createNegotiateAuth */.h)();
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
            // Attempt to negotiate http/1.1 for proxy servers that support http/2
            ALPNProtocols: ['http/1.1'],
            ...(opts
                ? omit(opts, 'headers', 'onProxyAuth', 'negotiate')
                : null),
            host,
            port,
        };
    }
    /**
     * Called when the node-core HTTP client library is creating a
     * new HTTP request.
     */
    async connect(req, opts) {
        const { proxy } = this;
        if (!opts.host) {
            throw new TypeError('No "host" provided');
        }
        // Create a socket connection to the proxy server.
        let socket;
        if (proxy.protocol === 'https:') {
            dist_debug('Creating `tls.Socket`: %o', this.connectOpts);
            socket = external_tls_.connect(setServernameFromNonIpHost(this.connectOpts));
        }
        else {
            dist_debug('Creating `net.Socket`: %o', this.connectOpts);
            socket = external_net_.connect(this.connectOpts);
        }
        const headers = typeof this.proxyHeaders === 'function'
            ? this.proxyHeaders()
            : { ...this.proxyHeaders };
        const host = external_net_.isIPv6(opts.host) ? `[${opts.host}]` : opts.host;
        let payload = `CONNECT ${host}:${opts.port} HTTP/1.1\r\n`;
        // Inject the `Proxy-Authorization` header if necessary.
        if (proxy.username || proxy.password) {
            const auth = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
            headers['Proxy-Authorization'] = `Basic ${Buffer.from(auth).toString('base64')}`;
        }
        headers.Host = `${host}:${opts.port}`;
        if (!headers['Proxy-Connection']) {
            headers['Proxy-Connection'] = this.keepAlive
                ? 'Keep-Alive'
                : 'close';
        }
        for (const name of Object.keys(headers)) {
            if (headers[name] === undefined)
                continue;
            payload += `${name}: ${headers[name]}\r\n`;
        }
        const proxyResponsePromise = parseProxyResponse(socket);
        const removeTimeoutListener = destroyOnTimeout(socket);
        socket.write(`${payload}\r\n`);
        const { connect, buffered } = await proxyResponsePromise.finally(removeTimeoutListener);
        req.emit('proxyConnect', connect);
        this.emit('proxyConnect', connect, req);
        // A 407 that gets retried closes this socket, so the retry emits "proxy"
        if (connect.statusCode !== 407 || !this.onProxyAuth) {
            req.emit('proxy', { proxy: this.proxy.href, socket });
        }
        if (connect.statusCode === 200) {
            req.once('socket', resume);
            unshiftRemainder(socket, buffered);
            if (opts.secureEndpoint) {
                // The proxy is connecting to a TLS server, so upgrade
                // this socket connection to a TLS connection.
                dist_debug('Upgrading socket connection to TLS');
                return moveTimeout(socket, external_tls_.connect({
                    ...omit(setServernameFromNonIpHost(opts), 'path', 'port'),
                    socket,
                }));
            }
            return socket;
        }
        // Handle 407 Proxy Authentication Required
        if (connect.statusCode === 407 && this.onProxyAuth) {
            dist_debug('Got 407 response, invoking onProxyAuth callback');
            socket.destroy();
            const proxyAuthenticate = connect.headers['proxy-authenticate'] || '';
            const scheme = Array.isArray(proxyAuthenticate)
                ? proxyAuthenticate[0].split(/\s/)[0]
                : proxyAuthenticate.split(/\s/)[0];
            const authResponse = await this.onProxyAuth({
                response: connect,
                scheme,
            });
            // Retry with the auth headers
            return this._connectWithAuth(req, opts, authResponse.headers);
        }
        // Only an error response can be passed on to the HTTP client below.
        // For an `https:` target, the client expects a response from the
        // target server over TLS, so replaying anything else (a redirect, a
        // 2xx, or a 1xx followed by another response) would let the proxy
        // answer in place of the server, without a certificate check.
        if (opts.secureEndpoint && !isErrorStatus(connect.statusCode)) {
            socket.destroy();
            throw new Error(`Unexpected proxy CONNECT response status: ${connect.statusCode}`);
        }
        // Some other status code that's not 200... need to re-play the HTTP
        // header "data" events onto the socket once the HTTP machinery is
        // attached so that the node core `http` can parse and handle the
        // error status code.
        // Close the original socket, and a new "fake" socket is returned
        // instead, so that the proxy doesn't get the HTTP request
        // written to it (which may contain `Authorization` headers or other
        // sensitive data).
        //
        // See: https://hackerone.com/reports/541502
        socket.destroy();
        const fakeSocket = new external_net_.Socket({ writable: false });
        fakeSocket.readable = true;
        // Need to wait for the "socket" event to re-play the "data" events.
        req.once('socket', (s) => {
            dist_debug('Replaying proxy buffer for failed request');
            external_assert_(s.listenerCount('data') > 0);
            // Replay the "buffered" Buffer onto the fake `socket`, since at
            // this point the HTTP module machinery has been hooked up for
            // the user.
            s.push(buffered);
            s.push(null);
        });
        return fakeSocket;
    }
    /**
     * Retry a CONNECT request with additional auth headers.
     */
    async _connectWithAuth(req, opts, authHeaders) {
        const { proxy } = this;
        let socket;
        if (proxy.protocol === 'https:') {
            socket = external_tls_.connect(setServernameFromNonIpHost(this.connectOpts));
        }
        else {
            socket = external_net_.connect(this.connectOpts);
        }
        const headers = typeof this.proxyHeaders === 'function'
            ? this.proxyHeaders()
            : { ...this.proxyHeaders };
        const host = external_net_.isIPv6(opts.host) ? `[${opts.host}]` : opts.host;
        let payload = `CONNECT ${host}:${opts.port} HTTP/1.1\r\n`;
        if (proxy.username || proxy.password) {
            const auth = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
            headers['Proxy-Authorization'] = `Basic ${Buffer.from(auth).toString('base64')}`;
        }
        // Merge auth headers (overrides existing)
        Object.assign(headers, authHeaders);
        headers.Host = `${host}:${opts.port}`;
        if (!headers['Proxy-Connection']) {
            headers['Proxy-Connection'] = this.keepAlive
                ? 'Keep-Alive'
                : 'close';
        }
        for (const name of Object.keys(headers)) {
            if (headers[name] === undefined)
                continue;
            payload += `${name}: ${headers[name]}\r\n`;
        }
        const proxyResponsePromise = parseProxyResponse(socket);
        const removeTimeoutListener = destroyOnTimeout(socket);
        socket.write(`${payload}\r\n`);
        const { connect, buffered } = await proxyResponsePromise.finally(removeTimeoutListener);
        req.emit('proxyConnect', connect);
        this.emit('proxyConnect', connect, req);
        req.emit('proxy', { proxy: this.proxy.href, socket });
        if (connect.statusCode === 200) {
            req.once('socket', resume);
            unshiftRemainder(socket, buffered);
            if (opts.secureEndpoint) {
                dist_debug('Upgrading socket connection to TLS');
                return moveTimeout(socket, external_tls_.connect({
                    ...omit(setServernameFromNonIpHost(opts), 'path', 'port'),
                    socket,
                }));
            }
            return socket;
        }
        // If still not 200, throw
        socket.destroy();
        throw new Error(`Proxy authentication failed with status ${connect.statusCode} after retry`);
    }
}
HttpsProxyAgent.protocols = ['http', 'https'];
function isErrorStatus(statusCode) {
    return statusCode >= 400 && statusCode <= 599;
}
// Bytes that arrived in the same read as the CONNECT response headers were
// already consumed by parseProxyResponse(). Put the bytes after the header
// terminator back so the tunneled stream still sees them.
function unshiftRemainder(socket, buffered) {
    const endOfHeaders = buffered.indexOf('\r\n\r\n');
    if (endOfHeaders === -1) {
        return;
    }
    const remainder = buffered.subarray(endOfHeaders + 4);
    if (remainder.length > 0) {
        socket.unshift(remainder);
    }
}
// A `timeout` option is passed on to `net.connect()` or `tls.connect()`, which
// only emits "timeout" on the socket. Nothing else listens for it until the
// socket is handed to the HTTP client, so destroy the socket if it times out
// while waiting for the CONNECT response. Returns a function that removes the
// listener again.
function destroyOnTimeout(socket) {
    function ontimeout() {
        dist_debug('Proxy connection timed out');
        socket.destroy(new Error('Proxy connection timed out'));
    }
    socket.once('timeout', ontimeout);
    return () => socket.removeListener('timeout', ontimeout);
}
// The HTTP client gets the TLS socket, so the idle timeout set on the
// underlying proxy socket has to move to the TLS socket for its "timeout"
// event to reach the request.
function moveTimeout(socket, tlsSocket) {
    if (socket.timeout) {
        tlsSocket.setTimeout(socket.timeout);
        socket.setTimeout(0);
    }
    return tlsSocket;
}
function resume(socket) {
    // Defer the resume so that all 'socket' event handlers have a chance
    // to attach their listeners (e.g. the HTTP client's 'data' handler)
    // before data starts flowing. Without this, buffered proxy-response
    // data can be emitted synchronously before listeners are ready.
    // See: https://github.com/nicolo-ribaudo/tc39-proposal-await-dictionary/issues/7
    setImmediate(() => {
        socket.resume();
    });
}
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
