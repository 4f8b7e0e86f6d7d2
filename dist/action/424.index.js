"use strict";
exports.id = 424;
exports.ids = [424];
exports.modules = {

/***/ 1424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Api: () => (/* binding */ Api)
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
var failures = __webpack_require__(1887);
;// CONCATENATED MODULE: ./lib/github/budget.js
// How many requests a run may send. All of a repository's workflows share GITHUB_TOKEN's hourly limit.

const ALLOWANCE = { requests: 800, writes: 400 };
const SHARE_FOR_OTHERS = 0.1;
class Budget {
    allowance;
    sent = { requests: 0, writes: 0 };
    /** Requests that were let through, of which some may still be waiting their turn. */
    #admitted = 0;
    #rateLimit;
    constructor(allowance = ALLOWANCE) {
        this.allowance = allowance;
    }
    /** What is left for work that can wait, such as a recheck. */
    get spare() {
        const known = this.#rateLimit;
        return known
            ? known.remaining - Math.ceil(known.limit * SHARE_FOR_OTHERS)
            : this.allowance.requests - Math.max(this.#admitted, this.sent.requests);
    }
    requireSpare(requests) {
        if (this.spare >= requests)
            return;
        throw new failures/* OutOfRequests */.oT(this.#rateLimit
            ? `a tenth of GitHub's hourly limit of ${this.#rateLimit.limit} requests is kept for other workflows`
            : `one run stops at ${this.allowance.requests} requests`);
    }
    /** A request may go into the tenth that is kept: only a caller knows whether its work can wait. */
    admit(isWrite) {
        if (!this.#rateLimit)
            this.requireSpare(1);
        const { writes } = this.allowance;
        if (isWrite && this.sent.writes >= writes)
            throw new failures/* OutOfRequests */.oT(`one run stops at ${writes} writes`);
        this.#admitted++;
    }
    noteRequest(isWrite) {
        this.sent.requests++;
        if (isWrite)
            this.sent.writes++;
    }
    noteReply(headers) {
        const numberIn = (name) => Number.parseInt(headers.get(`x-ratelimit-${name}`) ?? '');
        const told = { limit: numberIn('limit'), remaining: numberIn('remaining'), reset: numberIn('reset') || 0 };
        // GraphQL has a limit of its own.
        const isRest = (headers.get('x-ratelimit-resource') ?? 'core') === 'core';
        if (!isRest || !(told.limit > 0 && told.remaining >= 0))
            return;
        // Replies overtake each other, so the latest to arrive need not be the newest.
        const known = this.#rateLimit;
        if (!known || told.reset > known.reset || (told.reset === known.reset && told.remaining < known.remaining))
            this.#rateLimit = told;
    }
}

// EXTERNAL MODULE: ./lib/errors.js
var errors = __webpack_require__(2357);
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
const jsonReply = (reply, body) => ({
    ...reply,
    text: () => Promise.resolve(JSON.stringify(body)),
});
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

;// CONCATENATED MODULE: ./lib/github/gitea.js
// Gitea and Forgejo, made to answer as GitHub does. Their API is modelled on GitHub's, and this is where it differs.

const isGitea = (baseUrl) => /\/api\/v1\/?$/.test(baseUrl);
/** Gitea refuses to create a label with no colour. This is the one that GitHub gives. */
const LABEL_COLOUR = 'ededed';
const bodyOf = async (reply) => JSON.parse(await reply.text());
const inputOf = ({ init }) => JSON.parse(init.body);
const withInput = (init, method, input) => ({
    ...init,
    method,
    headers: { ...init.headers, 'content-type': 'application/json' },
    body: JSON.stringify(input),
});
const isSuccess = ({ status }) => status < 300;
const notFound = (reply) => jsonReply({ ...reply, status: 404 }, { message: 'Not Found' });
/** Sends the request as it is, and changes the body of a reply that succeeds. */
const reshaping = (reshape) => async ({ url, init }, send) => {
    const reply = await send(url.href, init);
    return isSuccess(reply) ? jsonReply(reply, reshape(await bodyOf(reply), reply)) : reply;
};
/** Once a closed pull request's branch is deleted, only the label has its name. */
const withBranchName = (pull) => pull.state === 'closed' && pull.head.ref.startsWith('refs/pull/')
    ? { ...pull, head: { ...pull.head, ref: pull.head.label } }
    : pull;
const listPulls = (request, send) => {
    const query = request.url.searchParams;
    if (query.get('sort') === 'updated')
        query.set('sort', 'recentupdate');
    return reshaping((pulls) => pulls.map(withBranchName))(request, send);
};
/** Unless told not to, Gitea works out every commit's diff and signature. */
const listCommits = ({ url, init }, send) => {
    for (const name of ['files', 'verification'])
        url.searchParams.set(name, 'false');
    return send(url.href, init);
};
/** The count in the body is only that of the page. */
const combinedStatus = reshaping(({ statuses }, { headers }) => ({
    statuses: (statuses ?? []).map((each) => ({ ...each, state: each.status })),
    total_count: Number(headers.get('x-total-count') ?? Number.MAX_SAFE_INTEGER),
}));
/** A label that the repository lacks is passed over, with no error. */
const addLabels = async (request, send) => {
    const reply = await send(request.url.href, request.init);
    if (!isSuccess(reply))
        return reply;
    const names = (await bodyOf(reply)).map(({ name }) => name.toLowerCase());
    const { labels } = inputOf(request);
    return labels.every((name) => names.includes(name.toLowerCase())) ? reply : notFound(reply);
};
const createLabel = (request, send) => send(request.url.href, withInput(request.init, 'POST', { color: LABEL_COLOUR, ...inputOf(request) }));
/** A label is removed by its id. With a job's token that ends in a server error, and setting the others works. */
const removeLabel = async ({ url, init }, send) => {
    const [, labelsUrl = '', name = ''] = /^(.*)\/([^/]+)$/.exec(url.href) ?? [];
    const listed = await send(labelsUrl, { ...init, method: 'GET' });
    if (!isSuccess(listed))
        return listed;
    const labels = await bodyOf(listed);
    const label = labels.find((each) => each.name === decodeURIComponent(name));
    if (!label)
        return notFound(listed);
    const reply = await send(`${labelsUrl}/${label.id}`, init);
    const others = labels.filter((each) => each !== label).map(({ id }) => id);
    return reply.status === 500 ? send(labelsUrl, withInput(init, 'PUT', { labels: others })) : reply;
};
/** A workflow has no number, and is known by its file. */
const workflowOf = ({ path }) => path.replace(/@refs\/.*/, '');
/** There is only the list of all workflows' runs. */
const listRuns = ({ url, init }, send) => {
    const [, actions = '', workflow = ''] = /^(.*)\/workflows\/([^/]+)\/runs$/.exec(url.pathname) ?? [];
    return reshaping(({ workflow_runs: runs }) => ({
        workflow_runs: runs.filter((run) => workflowOf(run) === decodeURIComponent(workflow)),
    }))({ url: new URL(`${actions}/runs${url.search}`, url), init }, send);
};
/** By the method and the path after `/repos/OWNER/NAME`. */
const TRANSLATIONS = [
    [/^GET \/pulls$/, listPulls],
    [/^GET \/pulls\/\d+$/, reshaping(withBranchName)],
    [/^GET \/pulls\/\d+\/commits$/, listCommits],
    [/^GET \/branches\/./, reshaping(({ commit }) => ({ commit: { sha: commit.id } }))],
    [/^GET \/commits\/\w+\/status$/, combinedStatus],
    [/^POST \/issues\/\d+\/labels$/, addLabels],
    [/^DELETE \/issues\/\d+\/labels\/./, removeLabel],
    [/^POST \/labels$/, createLabel],
    [
        /^GET \/collaborators\/[^/]+\/permission$/,
        reshaping(({ permission }) => ({
            permission: permission === 'owner' ? 'admin' : permission,
        })),
    ],
    [/^GET \/actions\/runs\/\d+$/, reshaping((run) => ({ ...run, workflow_id: workflowOf(run) }))],
    [/^GET \/actions\/workflows\/[^/]+\/runs$/, listRuns],
];
/** Some lists have no `Link`, and the others give the server's public address, which a runner may not reach. */
function withLinks(reply, url) {
    const headers = new Headers(reply.headers);
    const link = headers.get('link') ?? '';
    if (!link.includes('rel="next"') && headers.get('x-hasmore') !== 'true')
        return reply;
    const linkTo = (page, rel) => {
        const target = new URL(url);
        target.searchParams.set('page', String(page));
        return `<${target.href}>; rel="${rel}"`;
    };
    const next = Number(url.searchParams.get('page') ?? 1) + 1;
    const last = /[?&]page=(\d+)[^>]*>; rel="last"/.exec(link)?.[1] ?? next;
    headers.set('link', `${linkTo(next, 'next')}, ${linkTo(last, 'last')}`);
    return { ...reply, headers };
}
const asGitHub = (send) => async (address, init) => {
    const url = new URL(address);
    const perPage = url.searchParams.get('per_page');
    if (perPage !== null)
        url.searchParams.set('limit', perPage);
    const route = `${init.method} ${url.pathname.replace(/^.*?\/api\/v1\/repos\/[^/]+\/[^/]+/, '')}`;
    const [, translate] = TRANSLATIONS.find(([pattern]) => pattern.test(route)) ?? [];
    return withLinks(await (translate ? translate({ url, init }, send) : send(url.href, init)), url);
};

;// CONCATENATED MODULE: ./lib/github/api.js
// The REST API, with every wait and the number of requests bounded.








/** It ends in March 2028. Later versions take a request more to learn what a pull request was merged as. */
const API_VERSION = '2022-11-28';
/** For all rate limits of one run together. It covers the minute that GitHub asks for when it names no time. */
const LONGEST_WAIT_SECONDS = 70;
const TIMEOUT_SECONDS = 15;
const RETRIES = 2;
const MOST_WAITS = 3;
const MOST_FAILURES_IN_A_ROW = 10;
class Api {
    octokit;
    repo;
    #budget;
    #hasVersionEnded = false;
    #waited = { seconds: 0, until: 0 };
    #isRateLimited = false;
    #failuresInARow = 0;
    constructor({ token, baseUrl, owner, repo, log, allowance, waits }) {
        this.repo = { owner, repo };
        this.#budget = new Budget(allowance);
        const onLimit = (seconds, _, __, tries) => {
            this.#isRateLimited ||= tries >= MOST_WAITS || !this.#mayWait(seconds);
            if (!this.#isRateLimited)
                log(`GitHub's rate limit: waiting ${seconds} s.`);
            return !this.#isRateLimited;
        };
        const quiet = () => undefined;
        const send = (url, init) => this.#sendWithVersion(url, init);
        const options = {
            baseUrl,
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
            request: { fetch: isGitea(baseUrl) ? asGitHub(send) : send },
            retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451], ...waits },
            throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit, ...waits },
        };
        this.octokit = (0,github/* getOctokit */.Q)(token, options, dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A);
        this.octokit.hook.wrap('request', async (request, endpoint) => {
            this.#requireService();
            this.#budget.admit(endpoint.method !== 'GET');
            // The plugins count their tries in this object, which all requests would otherwise share.
            endpoint.request = { ...endpoint.request };
            try {
                const response = await request(endpoint);
                this.#failuresInARow = 0;
                return response;
            }
            catch (error) {
                const status = (0,failures/* statusCodeOf */.PU)(error);
                if ((status ?? 0) >= 500)
                    this.#failuresInARow++;
                if (this.#isRateLimited)
                    this.#requireService();
                if (error instanceof Error && !error.message.trim())
                    error.message = `HTTP ${status}, with no reason given`;
                throw error;
            }
        });
    }
    get sent() {
        return this.#budget.sent;
    }
    /** How many requests are left for work that can wait. */
    get spareRequests() {
        return this.#budget.spare;
    }
    /** Call it before work that can wait. It throws `OutOfRequests` where that would take what others need. */
    requireSpare(requests) {
        this.#requireService();
        this.#budget.requireSpare(requests);
    }
    #requireService() {
        if (this.#isRateLimited)
            throw new failures/* OutOfRequests */.oT(`GitHub's rate limit lasts longer than the ${LONGEST_WAIT_SECONDS} s that one run waits`);
        if (this.#failuresInARow >= MOST_FAILURES_IN_A_ROW)
            throw new failures/* OutOfRequests */.oT("GitHub's API keeps failing");
    }
    /** Requests that wait side by side count once. */
    #mayWait(seconds) {
        const now = Date.now() / 1000;
        const until = Math.max(now + seconds, this.#waited.until);
        this.#waited = { seconds: this.#waited.seconds + until - Math.max(now, this.#waited.until), until };
        return this.#waited.seconds <= LONGEST_WAIT_SECONDS;
    }
    /** A version that has ended answers 410. A request that names none gets the oldest that is left. */
    async #sendWithVersion(url, init) {
        if (this.#hasVersionEnded)
            return this.#send(url, init);
        const reply = await this.#send(url, { ...init, headers: { ...init.headers, 'x-github-api-version': API_VERSION } });
        if (reply.status !== 410)
            return reply;
        const again = await this.#send(url, init);
        // What was asked for may itself be gone.
        if (again.status !== 410)
            this.#hasVersionEnded = true;
        return again;
    }
    async #send(url, init) {
        const isWrite = init.method !== 'GET';
        this.#budget.noteRequest(isWrite);
        const throughProxy = utils/* defaults */.NT.request?.fetch;
        const response = await throughProxy(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
        this.#budget.noteReply(response.headers);
        return readWhole(response, isWrite);
    }
}


/***/ })

};
;