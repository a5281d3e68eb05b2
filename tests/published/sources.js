// Source files with something for most rules to object to.
"use strict";

module.exports = {
    "package.json": { name: "app", version: "1.0.0", engines: { node: ">=12" } },
    "tsconfig.json": {
        compilerOptions: { allowJs: true, jsx: "preserve", lib: ["es5"], types: [] },
        include: ["src", "cypress", "*.js"],
    },
    "src/legacy.js":
        "var fs = require('fs'), unused = require('./none')\nfunction f(a) { if (a == null) return; console.log(new Promise(f), window, fs[a]) }\n/* eslint-disable-next-line no-eval */\neval('1');\nmodule.exports = f\n",
    "src/modern.js":
        "import missing from './missing'\nimport path from \"path\";\n/** Adds.\n * @param b */\nexport const add = (a) => { let c = [1].map(x => x + a); return new Promise((ok) => ok(c?.length)).then(() => {}) };\n",
    "src/button.jsx":
        "import React, { useEffect } from 'react'\nexport default function Button(props) {\n  if (props.on) useEffect(() => { props.go() }, [])\n  return <a href='#' onClick={props.go}><img src=\"a.png\" />{[1].map(i => <b>it's</b>)}</a>\n}\n",
    "src/types.ts":
        "import { Component } from '@angular/core'\nvar unused: any = 1\ntype T = { a: Array<String> }\n@Component({ selector: 'a', template: `<p [(x)]=\"a\" ([y])=\"b\">{{ a == b }}</p>` })\nexport class A { ngOnInit() {} constructor() {} }\n",
    "src/view.tsx": "export const View = (p: {}) => <img src={p!.a as any} />\n",
    "src/a.test.js":
        "describe('a', () => { it.only('b', () => { expect(1).toEqual(1) }); it('b', () => {}) })\n",
    "src/Card.vue":
        '<template>\n  <div v-for="a in b" :key=\'1\' v-if="c"></div>\n  <!-- eslint-disable-next-line vue/no-v-html -->\n  <p v-html="a"></p>\n</template>\n<script>\nexport default { props: ["a"], data: {} }\n</script>\n',
    "src/page.html": '<img src="a"><p (click)="a()" ([b])="c">{{ a == b }}</p>\n',
    "src/script.mjs": "var a = 1\n",
    "src/script.cjs": "var a = 1\n",
    "src/data.json": '{ "a": 1, "a": NaN }\n',
    "cypress/a.js": "cy.wait(100); const a = cy.get('a')\n",
    "README.md": "# A\n\n```js\nvar a = 'b';;\nif (a) {}\n```\n\n```ts\nlet b: 1\n```\n",
    ".hidden.js": "var a = 1\n",
};
