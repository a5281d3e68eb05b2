// Finds the files that no tsconfig seems to include, so that the trial can parse those too. This
// only chooses files: one that another imports is in the program all the same, so the parser decides.
"use strict";

const path = require("path");
const { findFromAny } = require("./trial-eslint.js");
const { requireFile } = require("../modules.js");

/** @type {Map<string, Set<string>>} by the tsconfig and the way in which it was read */
const includedFiles = new Map();

/**
 * @param {any} ts TypeScript
 * @param {string} tsconfig
 * @param {any} options the parser's
 * @returns {Set<string>} the files that it lists
 */
function filesOf(ts, tsconfig, options) {
    const { projectService, extraFileExtensions = [] } = options;
    const key = JSON.stringify([tsconfig, Boolean(projectService), extraFileExtensions]);
    const known = includedFiles.get(key);
    if (known) return known;
    const files = new Set();
    includedFiles.set(key, files);
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
    const extras = extraFileExtensions.map((/** @type {string} */ extension) => ({
        extension,
        isMixedContent: false,
        scriptKind: ts.ScriptKind.Deferred,
    }));
    const parsed = ts.getParsedCommandLineOfConfigFile(
        tsconfig,
        {},
        host,
        undefined,
        undefined,
        extras,
    );
    for (const file of parsed?.fileNames ?? []) files.add(path.resolve(file));
    // Only the project service follows references.
    for (const reference of (projectService && parsed?.projectReferences) || [])
        for (const file of filesOf(ts, ts.resolveProjectReferencePath(reference), options))
            files.add(file);
    return files;
}

/** @type {(ts: any, options: any) => string[] | undefined} undefined if each file has its nearest */
function namedTsconfigs(ts, { project, projectService, tsconfigRootDir }) {
    if (projectService || !project || project === true) return undefined;
    const root = tsconfigRootDir ?? process.cwd();
    /** @type {string[]} */
    const patterns = [project].flat();
    const excluded = patterns.filter((each) => each.startsWith("!")).map((each) => each.slice(1));
    return patterns.flatMap((pattern) => {
        if (pattern.startsWith("!")) return [];
        if (!pattern.includes("*")) return [path.resolve(root, pattern)];
        return ts.sys.readDirectory(root, [".json"], excluded, [pattern]);
    });
}

/**
 * @param {string[]} files which have the same config
 * @param {any} options their parser's
 * @param {string} parser the parser's file, from which it finds TypeScript; may be ""
 * @returns {boolean[]} whether each is listed by a tsconfig that the parser would look at
 */
function areIncluded(files, options, parser) {
    const directories = [path.dirname(parser || files[0]), path.dirname(files[0])];
    const entry = findFromAny(directories, "typescript");
    try {
        const ts = requireFile(String(entry));
        const named = namedTsconfigs(ts, options);
        return files.map((file) => {
            const tsconfigs = named ?? [ts.findConfigFile(path.dirname(file), ts.sys.fileExists)];
            return tsconfigs.some((each) => each && filesOf(ts, each, options).has(file));
        });
    } catch {
        // Without a TypeScript that can say, every file is in doubt.
        return files.map(() => false);
    }
}

module.exports = { areIncluded };
