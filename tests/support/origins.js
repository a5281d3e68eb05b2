// Holds the tool's origins against those of origin-oracle.js, and against the lines that they name.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { must, run } = require("./project.js");

function askOracle(cwd, paths, names, env) {
    const input = JSON.stringify({ paths, names });
    const output = must("node", [path.join(__dirname, "origin-oracle.js")], { cwd, input, env });
    return JSON.parse(output.slice(output.lastIndexOf("\0") + 1));
}

// Whether the text at the origin is the rule's name as a key, perhaps under another plugin's.
function spells(file, line, id) {
    const text = fs.readFileSync(file, "utf8").split("\n")[line - 1];
    const name = id.slice(id.lastIndexOf("/") + 1);
    return new RegExp(`(?:^|[\\s"'\`/{,])${name}["'\`]?\\]?\\s*[:=]`, "u").test(text);
}

// "right", "guess" (right, but marked as inferred), "computed", "missed" (a wrong or missing line that
// is marked as inferred) or "wrong" (one that is not).
function judge(cwd, id, origin, truth) {
    const file = fs.realpathSync(path.resolve(cwd, origin.file));
    const isSpelled = Boolean(origin.line) && spells(file, origin.line, id);
    // The oracle rewrites neither TypeScript nor JSON, so there only the named line is opened.
    const isRight = truth ? truth === `${file}:${origin.line}` : /\.(?:[cm]?ts|json)$/u.test(file);
    if (isSpelled && isRight) return origin.inferred ? "guess" : "right";
    if (!truth && origin.computed) return "computed";
    return origin.inferred ? "missed" : "wrong";
}

// One verdict for each distinct setting that gives a rule its severity for one of the paths.
function judgeOrigins(cwd, paths, env, ask = askOracle) {
    const answers = paths.map((name) => {
        const { stdout } = run(cwd, ["--file", name, "--format", "json"], { env });
        return JSON.parse(stdout).origins ?? {};
    });
    const truths = ask(cwd, paths, [...new Set(answers.flatMap(Object.keys))], env);
    const verdicts = new Map();
    answers.forEach((origins, i) => {
        for (const [id, origin] of Object.entries(origins)) {
            const truth = truths[i][id.replace(/^.*::/u, "")];
            if (truth === undefined) continue; // no block selects the file
            const verdict = judge(cwd, id, origin, truth);
            verdicts.set(`${id} ${origin.file}:${origin.line} ${truth}`, {
                id,
                origin,
                truth,
                verdict,
            });
        }
    });
    return [...verdicts.values()];
}

module.exports = { askOracle, judgeOrigins };
