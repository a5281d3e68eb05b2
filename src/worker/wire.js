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
function string(text) {
    if (UNSAFE.test(text)) return `j${JSON.stringify(text)}\0`;
    return `s${text}\0`;
}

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
    if (types.isDate(value)) {
        if (Number.isNaN(+value)) return "z";
        return tagged("d", value.toISOString());
    }
    if (types.isMap(value)) return tagged("o", "a Map");
    if (types.isSet(value)) return tagged("o", "a Set");
    return null;
}

/** @param {number} depth */
function checkDepth(depth) {
    if (depth > MOST_DEPTH)
        throw new LimitError(`its values are nested more than ${MOST_DEPTH} deep`);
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

    /** @type {(moreValues: number, moreBytes: number) => void} */
    function count(moreValues, moreBytes) {
        size += moreValues;
        bytes += moreBytes;
        if (size > MOST_VALUES || bytes > MOST_BYTES)
            throw new LimitError(`it expands to more than ${MOST_VALUES} values or 16 MiB`);
    }

    /**
     * @param {any} value
     * @param {number} depth
     * @returns {number} the value's height
     */
    function write(value, depth) {
        const known = written.get(value);
        if (known) {
            count(known.size, known.bytes);
            checkDepth(depth + known.height);
            if (known.height) out += `@${written.size - known.number}\0`;
            else out += tagged("o", "a circular reference");
            return known.height;
        }
        const text = scalar(value);
        count(1, text?.length ?? 0);
        const identity = identities?.get(value);
        if (identity) out += tagged("=", identity);
        if (text === null) return writeContainer(value, depth + 1);
        out += text;
        return 0;
    }

    /**
     * @param {any} container
     * @param {number} depth that of its members
     * @returns {number} its height
     */
    function writeContainer(container, depth) {
        checkDepth(depth);
        const self = { number: written.size, size: 1, bytes: 0, height: 0 };
        const before = { size, bytes };
        written.set(container, self);
        let tallest = 0;
        if (Array.isArray(container)) {
            const { length } = container;
            out += `[${length}\0`;
            for (let i = 0; i < length; i++)
                tallest = Math.max(tallest, write(container[i], depth));
        } else {
            const keys = Object.keys(container);
            out += `{${keys.length}\0`;
            for (let i = 0; i < keys.length; i++) {
                out += string(keys[i]);
                bytes += keys[i].length;
                tallest = Math.max(tallest, write(container[keys[i]], depth));
            }
        }
        self.size += size - before.size;
        self.bytes = bytes - before.bytes;
        self.height = tallest + 1;
        return self.height;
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
