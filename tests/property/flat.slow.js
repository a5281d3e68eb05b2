// The random flat configs of flat.test.js, but more of them; and the largest config that is allowed.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { project, resolve } = require("../support/project.js");

process.env.ROUNDS ??= "25";
require("./flat.test.js");

test("100,000 blocks are resolved", () => {
    const cwd = project({
        "eslint.config.js": `module.exports = Array.from({ length: 100000 }, (_, i) =>
            ({ files: [\`d\${i}/*.js\`], rules: { "max-len": [2, i] } }));`,
    });
    assert.deepEqual(resolve(cwd, ["--file", "d99998/a.js"]).rules, {
        "max-len": ["error", 99998],
    });
});
