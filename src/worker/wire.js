// Writes values in the form that src/syntax/wire.h describes.
"use strict";

const { types } = require("util");

// The limits of src/base/bounds.h.
const MOST_DEPTH = 200;
const MOST_VALUES = 1000000;
const MOST_BYTES = 16 * 1024 * 1024;

const UNSAFE = /[\0\p{Surrogate}]/u;

class LimitError extends Error {}

/**
 * @param {string} text
 * @returns {string}
 */
const string = (text) => (UNSAFE.test(text) ? `j${JSON.stringify(text)}\0` : `s${text}\0`);

/**
 * @param {string} tag
 * @param {string} text
 * @returns {string}
 */
const tagged = (tag, text) => `${tag}${text.replaceAll("\0", "\\0")}\0`;

/**
 * @param {unknown} value
 * @returns {string | null} null for arrays and ordinary objects
 */
function scalar(value) {
    switch (typeof value) {
        case "string":
            return string(value);
        case "boolean":
            return value ? "t" : "f";
        case "number":
            return `n${value}\0`;
        case "undefined":
            return "u";
        case "function":
            return tagged("F", String(value.name));
        case "object":
            break;
        default:
            return tagged("o", `a ${typeof value}`);
    }
    if (value === null) return "z";
    if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return null;
    if (types.isRegExp(value)) return tagged("r", String(value));
    if (types.isDate(value)) return Number.isNaN(+value) ? "z" : tagged("d", value.toISOString());
    if (types.isMap(value)) return tagged("o", "a Map");
    return types.isSet(value) ? tagged("o", "a Set") : null;
}

/** @typedef {{ number: number, size: number, bytes: number, height: number }} Written */

/**
 * @param {unknown} root
 * @param {Map<unknown, string>} [identities] names for objects that other files may share
 * @returns {string}
 */
function encode(root, identities) {
    /** @type {Map<unknown, Written>} `height` is 0 while the container is open */
    const written = new Map();
    let out = "";
    let size = 0;
    let bytes = 0;

    /**
     * @param {any} value
     * @param {number} depth
     * @returns {number} the value's height
     */
    function write(value, depth) {
        const known = written.get(value);
        const text = known ? null : scalar(value);
        size += known ? known.size : 1;
        bytes += known ? known.bytes : (text?.length ?? 0);
        if (size > MOST_VALUES || bytes > MOST_BYTES)
            throw new LimitError(`it expands to more than ${MOST_VALUES} values or 16 MiB`);
        if (text === null && depth + (known?.height ?? 1) > MOST_DEPTH)
            throw new LimitError(`its values are nested more than ${MOST_DEPTH} deep`);
        if (known) {
            out += known.height
                ? `@${written.size - known.number}\0`
                : tagged("o", "a circular reference");
            return known.height;
        }
        const identity = identities?.get(value);
        if (identity) out += tagged("=", identity);
        if (text !== null) {
            out += text;
            return 0;
        }
        const self = { number: written.size, size: 1, bytes: 0, height: 0 };
        const before = { size, bytes };
        written.set(value, self);
        const keys = Array.isArray(value) ? null : Object.keys(value);
        const count = keys ? keys.length : value.length;
        let tallest = 0;
        out += `${keys ? "{" : "["}${count}\0`;
        for (let i = 0; i < count; i++) {
            if (keys) out += string(keys[i]);
            bytes += keys ? keys[i].length : 0;
            tallest = Math.max(tallest, write(value[keys ? keys[i] : i], depth + 1));
        }
        self.size += size - before.size;
        self.bytes = bytes - before.bytes;
        return (self.height = tallest + 1);
    }

    write(root, 0);
    return out;
}

/**
 * @param {string} text an encoded value
 * @returns {string} the same, to be decoded only when it is wanted
 */
const packed = (text) => `P${Buffer.byteLength(text)}\0${text}`;

/**
 * @param {string[]} items encoded values
 * @returns {string}
 */
const array = (items) => `[${items.length}\0${items.join("")}`;

/**
 * @param {Record<string, string>} members encoded values
 * @returns {string} an object that no limit applies to
 */
function object(members) {
    const entries = Object.entries(members);
    return `{${entries.length}\0${entries.map(([key, text]) => string(key) + text).join("")}`;
}

module.exports = { LimitError, array, encode, object, packed, string };
