// The GitHub Actions workflow cannot run here, so it is held to actionlint.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const { root } = require("../support/project.js");

const { createLinter } = require(path.join(installed("actionlint"), "actionlint/node.cjs"));
const workflow = fs.readFileSync(path.join(root, ".github/workflows/ci.yml"), "utf8");
const lint = async (text) => (await createLinter())(text, "ci.yml").map(({ message }) => message);

test("actionlint accepts the workflow, and would not accept a broken one", async () => {
    assert.deepEqual(await lint(workflow), []);
    assert.match((await lint(workflow.replace("needs: sources", "needs: source")))[0], /"source"/u);
});
