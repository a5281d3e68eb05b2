// Looks into the values that a config made.
"use strict";

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
const isObject = (value) => typeof value === "object" && value !== null;

/**
 * @param {unknown} object
 * @param {string} key
 * @returns {any} the property, without running a getter
 */
const peek = (object, key) =>
    isObject(object) ? Reflect.getOwnPropertyDescriptor(object, key)?.value : undefined;

/**
 * @param {unknown} object
 * @returns {unknown[]}
 */
const peekAll = (object) =>
    isObject(object) ? Object.keys(object).map((key) => peek(object, key)) : [];

module.exports = { isObject, peek, peekAll };
