"use strict";
exports.id = 775;
exports.ids = [775];
exports.modules = {

/***/ 6775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseSettingsFile: () => (/* binding */ parseSettingsFile)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __webpack_require__(4);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./lib/settings/decode.js

const UTF8 = new TextDecoder('utf-8');
const LATIN1 = new TextDecoder('windows-1252');
/** A text file's content, however it was saved: UTF-8 or UTF-16 with or without a byte-order mark, or Latin-1. */
function decodeText(bytes) {
    const [first, second] = bytes;
    // Without a mark, UTF-16 gives itself away by the zero byte in its first character, which is ASCII in any YAML file.
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return decodeUtf16(bytes, 'utf-16le');
    if ((first === 0xfe && second === 0xff) || first === 0)
        return decodeUtf16(bytes, 'utf-16be');
    // Line by line, so that one line pasted in as Latin-1 does not garble the UTF-8 of the others.
    const lines = Buffer.from(bytes)
        .toString('latin1')
        .split('\n')
        .map((line) => Buffer.from(line, 'latin1'));
    return {
        text: lines.map((line) => ((0,external_node_buffer_.isUtf8)(line) ? UTF8 : LATIN1).decode(line)).join('\n'),
        guessedLine: lines.findIndex((line) => !(0,external_node_buffer_.isUtf8)(line)) + 1 || undefined,
    };
}
function decodeUtf16(bytes, encoding) {
    const text = new TextDecoder(encoding).decode(bytes);
    return { text, guessedLine: text.split('\n').findIndex((line) => line.includes('\ufffd')) + 1 || undefined };
}

// EXTERNAL MODULE: ./lib/settings/definitions.js + 2 modules
var definitions = __webpack_require__(7042);
// EXTERNAL MODULE: ./lib/settings/source.js
var settings_source = __webpack_require__(4507);
;// CONCATENATED MODULE: ./lib/settings/yaml.js
// Turns the settings file into a layer, keeping each value's line for messages.





const QUOTE_HINT = 'In YAML, put quotes around a pattern that starts with *, [ or !.';
const MOST_LINES = 20_000;
function parseSettingsFile({ name: file, bytes }) {
    const { text: content, guessedLine } = decodeText(bytes);
    // YAML forbids tabs as indentation, and no-break spaces come with text pasted from a web page.
    const rows = (0,settings_source/* linesOf */.Dx)(content).map((row) => row.replace(/\u00a0/g, ' ').replace(/^[ \t]+/, (indent) => indent.replaceAll('\t', '    ')));
    const source = rows.join('\n');
    if (source.split(/[\n,[{]|- /).length > MOST_LINES)
        (0,settings_source/* refuse */.TR)({ where: file }, `it has over ${MOST_LINES} lines or items.`, 'At most 1000 rules are allowed; cover long lists with globs.');
    const lineCounter = new dist/* LineCounter */.HN();
    // The failsafe schema reads every value as text, so that the branch 1.10 does not become 1.1.
    const document = (0,dist/* parseDocument */.Tp)(source, {
        schema: 'failsafe',
        lineCounter,
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'silent',
    });
    const lineAt = (offset) => lineCounter.linePos(offset).line;
    const lineOf = (node) => lineAt(node?.range?.[0] ?? 0);
    const [flaw] = [...document.errors, ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
    if (flaw) {
        const line = lineAt(flaw.pos[0]);
        const row = rows[line - 1]?.trim() ?? '';
        const remedy = /(?:^|\s)[*[!]/.test(row)
            ? QUOTE_HINT
            : "Check the indentation and the quotes; start a value of several lines with '|'.";
        (0,settings_source/* refuse */.TR)({ where: `${file}:${line}` }, `${(0,suggest/* quoted */.T)(row)} is not valid YAML (${flaw.message.split('\n')[0]}).`, remedy);
    }
    const textsOf = (node, key, depth = 0) => {
        const at = (line) => `${file}:${line}: ${key}`;
        const where = at(lineOf(node));
        if (node === null)
            return [];
        if ((0,dist/* isScalar */.jn)(node)) {
            const text = typeof node.value === 'string' ? node.value : '';
            if (node.tag === '!')
                (0,settings_source/* refuse */.TR)({ where }, "a '!' stands alone.", QUOTE_HINT);
            if (node.type === 'PLAIN' && /^(?:~|null)$/.test(text))
                return [];
            const isBlock = node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED';
            return (0,settings_source/* linesOf */.Dx)(text).map((row, index) => ({ text: row, where: isBlock ? at(lineOf(node) + 1 + index) : where }));
        }
        if ((0,dist/* isAlias */.Vj)(node)) {
            const target = node.resolve(document) ?? (0,settings_source/* refuse */.TR)({ where }, `${(0,suggest/* quoted */.T)(`*${node.source}`)} is read as a YAML alias.`, QUOTE_HINT);
            return textsOf(target, key, depth);
        }
        if ((0,dist/* isSeq */.oP)(node) && depth < 2)
            return node.items.flatMap((item) => textsOf(item, key, (0,dist/* isMap */.jh)(item) ? depth + 1 : 2));
        if ((0,dist/* isMap */.jh)(node) && key === 'rules' && depth < 2)
            return node.items.map((pair) => ruleOf(pair, at(lineOf(pair.key))));
        return (0,settings_source/* refuse */.TR)({ where }, `a ${(0,dist/* isMap */.jh)(node) ? 'map' : 'list'} does not belong here.`, `Give text or a plain list, with quotes around text that holds ': '. ${QUOTE_HINT}`);
    };
    const ruleOf = ({ key, value }, where) => {
        const words = (node) => textsOf(node, 'rules', (0,dist/* isMap */.jh)(node) ? 2 : 1)
            .map(({ text }) => text)
            .join(' ');
        return { text: `${words(key)}: ${words(value)}`, where };
    };
    const layer = new Map();
    const seen = new Set();
    const warnings = [];
    if (guessedLine !== undefined)
        warnings.push(`${file}:${guessedLine}: this line is neither UTF-8 nor UTF-16, so its letters were guessed, and may be garbled. Save the file as UTF-8.`);
    for (const { key, value } of entriesOf(document.contents, file)) {
        const typed = (0,dist/* isScalar */.jn)(key) ? String(key.value) : String(key);
        const name = typed.toLowerCase();
        const where = `${file}:${lineOf(key)}`;
        if (seen.has(name))
            (0,settings_source/* refuse */.TR)({ where }, `${(0,suggest/* quoted */.T)(typed)} is set twice.`, 'Keep one of them.');
        seen.add(name);
        if ((0,definitions/* namesOf */.eZ)(definitions/* POLICY */.Po).includes(name)) {
            const written = textsOf(value, name);
            if (written.some(({ text }) => text.trim()))
                layer.set(name, written);
        }
        else if ((0,definitions/* namesOf */.eZ)({ ...definitions/* TARGET */.Qn, ...definitions/* ACTION */.hr }).includes(name))
            warnings.push(`${where}: '${name}' has no effect in this file. It belongs under 'with:' in the workflow.`);
        else
            (0,settings_source/* refuse */.TR)({ where }, `${(0,suggest/* quoted */.T)(typed)} is not a setting.`, (0,suggest/* didYouMean */.a)(typed, (0,definitions/* namesOf */.eZ)(definitions/* POLICY */.Po)) || `The settings are ${(0,definitions/* namesOf */.eZ)(definitions/* POLICY */.Po).join(', ')}.`);
    }
    return { layer, warnings };
}
function entriesOf(contents, file) {
    if (contents === null || ((0,dist/* isScalar */.jn)(contents) && !contents.value))
        return [];
    if (!(0,dist/* isMap */.jh)(contents))
        return (0,settings_source/* refuse */.TR)({ where: `${file}:1` }, 'the file holds no settings.', "Write lines such as 'rules: git-flow', with a space after the colon.");
    // A block that was pasted from a workflow may still have its heading.
    const [only, more] = contents.items;
    return only && !more && (0,dist/* isScalar */.jn)(only.key) && only.key.value === 'with' && (0,dist/* isMap */.jh)(only.value)
        ? only.value.items
        : contents.items;
}


/***/ })

};
;