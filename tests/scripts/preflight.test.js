// What `www/scripts/preflight.js` says in browsers that the tests cannot install, played by objects that lack what they lack.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { TARGETS } from "../../scripts/compatibility/targets.js";

const SOURCE = readFileSync(new URL("../../www/scripts/preflight.js", import.meta.url), "utf8");
const NEEDED = `Safari ${TARGETS.safari}, Firefox ${TARGETS.firefox}, Chrome ${TARGETS.chrome}`;

/** `ageing` is a script that takes features away. */
function preflight(ageing) {
  let said;
  const element = { setAttribute() {}, appendChild() {} };
  const document = { getElementById: () => element, createElement: () => element, createTextNode: (text) => (said = text), addEventListener() {} };
  const window = { document, getComputedStyle: () => ({ getPropertyValue: () => "#000" }) };
  const recent = "var window = this; window.MathMLElement = {}; window.CSS = { supports: () => true };";
  runInNewContext(`${recent} ${ageing}; ${SOURCE}`, window);
  return { said, hasPassed: window.goldenpathPreflight.hasPassed };
}

for (const [browser, ageing] of Object.entries({
  "Internet Explorer": "delete window.WebAssembly; delete window.CSS",
  "Safari 15.3": "CSS.supports = () => false",
  "Firefox 114": "delete Array.prototype.toSorted",
  "Chrome 108": "delete window.MathMLElement",
})) {
  test(`${browser} is told what is needed`, () => {
    const { said, hasPassed } = preflight(ageing);
    assert.ok(said.includes(NEEDED) && !hasPassed, said);
  });
}

test("Safari 15.4 and Chrome 109 pass without what only Firefox is asked for", () => {
  assert.ok(preflight("delete Array.prototype.toSorted; CSS.supports = (name) => name === 'height'").hasPassed);
});
