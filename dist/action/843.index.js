export const id = 843;
export const ids = [843];
export const modules = {

/***/ 6843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Api: () => (/* reexport */ Api),
  context: () => (/* reexport */ github/* context */._)
});

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(1351);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 18 modules
var utils = __webpack_require__(9083);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(9735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(6856);
// EXTERNAL MODULE: ./lib/github/failures.js
var failures = __webpack_require__(232);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __webpack_require__(452);
;// CONCATENATED MODULE: ./lib/github/reply.js
// Octokit takes a reply that breaks off, or that is not JSON, for an empty success. So each is read and checked first.


/** The throttling plugin obeys retry-after only beside these words. */
const SECONDARY_LIMIT = JSON.stringify({ message: 'A secondary rate limit applies' });
/** What this throws is a failed request to Octokit, which tries it again. */
async function readWhole(response, isWrite) {
    const { ok, status, statusText, url, headers } = response;
    const body = await response.text().catch((error) => {
        throw new Error(`the reply broke off: ${(0,errors/* messageOf */.bD)(error)}`);
    });
    if (ok && !isWrite && !(headers.get('content-type')?.startsWith('application/json') && isJsonObject(body)))
        throw new failures/* MalformedReply */.e$();
    const text = asksToWait(response) ? SECONDARY_LIMIT : body;
    return {
        status,
        statusText,
        url,
        headers,
        text: () => Promise.resolve(text),
        arrayBuffer: () => Promise.resolve(new ArrayBuffer(0)),
    };
}
function isJsonObject(text) {
    try {
        const value = JSON.parse(text);
        return typeof value === 'object' && value !== null;
    }
    catch {
        return false;
    }
}
const asksToWait = ({ status, headers }) => headers.has('retry-after')
    ? status === 403 || status === 429
    : status === 429 && headers.get('x-ratelimit-remaining') !== '0';

;// CONCATENATED MODULE: ./lib/github/api.js
// The REST API, with every wait and the number of requests bounded.






/** Later versions leave out `merge_commit_sha`. */
const API_VERSION = '2022-11-28';
/** GITHUB_TOKEN has 1,000 requests and 500 writes an hour, and other workflows need some too. */
const ALLOWANCE = { requests: 800, writes: 400 };
/** For all rate limits of one run together. It covers the minute that GitHub asks for when it names no time. */
const LONGEST_WAIT_SECONDS = 70;
const TIMEOUT_SECONDS = 15;
const RETRIES = 2;
const MOST_WAITS = 3;
const MOST_FAILURES_IN_A_ROW = 10;
class Api {
    octokit;
    repo;
    sent = { requests: 0, writes: 0 };
    #allowance;
    /** Requests that were let through, of which some may still be waiting their turn. */
    #admitted = 0;
    #waited = { seconds: 0, until: 0 };
    #isRateLimited = false;
    #failuresInARow = 0;
    constructor({ token, baseUrl, owner, repo, log, allowance = ALLOWANCE, waits }) {
        this.repo = { owner, repo };
        this.#allowance = allowance;
        const onLimit = (seconds, _, __, tries) => {
            this.#isRateLimited ||= tries >= MOST_WAITS || !this.#mayWait(seconds);
            if (!this.#isRateLimited)
                log(`GitHub's rate limit: waiting ${seconds} s.`);
            return !this.#isRateLimited;
        };
        const quiet = () => undefined;
        const options = {
            baseUrl,
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
            request: { fetch: (url, init) => this.#fetch(url, init) },
            retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451], ...waits },
            throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit, ...waits },
        };
        this.octokit = (0,github/* getOctokit */.Q)(token, options, dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A);
        this.octokit.hook.wrap('request', async (request, endpoint) => {
            this.#checkAllowance(endpoint.method);
            this.#admitted++;
            endpoint.headers = { ...endpoint.headers, 'x-github-api-version': API_VERSION };
            // The plugins count their tries in this object, which all requests would otherwise share.
            endpoint.request = { ...endpoint.request };
            try {
                const response = await request(endpoint);
                this.#failuresInARow = 0;
                return response;
            }
            catch (error) {
                if (((0,failures/* statusCodeOf */.PU)(error) ?? 0) >= 500)
                    this.#failuresInARow++;
                if (this.#isRateLimited)
                    this.#checkAllowance(endpoint.method);
                throw error;
            }
        });
    }
    get requestsLeft() {
        return this.#allowance.requests - Math.max(this.#admitted, this.sent.requests);
    }
    #checkAllowance(method) {
        const { requests, writes } = this.#allowance;
        if (this.#isRateLimited)
            throw new failures/* OutOfRequests */.oT(`GitHub's rate limit lasts longer than the ${LONGEST_WAIT_SECONDS} s that one run waits`);
        if (this.#failuresInARow >= MOST_FAILURES_IN_A_ROW)
            throw new failures/* OutOfRequests */.oT("GitHub's API keeps failing");
        if (this.requestsLeft <= 0)
            throw new failures/* OutOfRequests */.oT(`one run stops at ${requests} requests`);
        if (method !== 'GET' && this.sent.writes >= writes)
            throw new failures/* OutOfRequests */.oT(`one run stops at ${writes} writes`);
    }
    /** Requests that wait side by side count once. */
    #mayWait(seconds) {
        const now = Date.now() / 1000;
        const until = Math.max(now + seconds, this.#waited.until);
        this.#waited = { seconds: this.#waited.seconds + until - Math.max(now, this.#waited.until), until };
        return this.#waited.seconds <= LONGEST_WAIT_SECONDS;
    }
    async #fetch(url, init) {
        const isWrite = init.method !== 'GET';
        this.sent.requests++;
        if (isWrite)
            this.sent.writes++;
        const throughProxy = utils/* defaults */.NT.request?.fetch;
        const response = await throughProxy(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
        return readWhole(response, isWrite);
    }
}

;// CONCATENATED MODULE: ./lib/action/octokit.js
// All that needs Octokit, which is slow to load. Other files import only its types.




/***/ })

};
