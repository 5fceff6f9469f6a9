// Fails if a built site needs more than the oldest browsers have: node scripts/check-compatibility.js SITE

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { checkCss } from "./compatibility/css.js";
import { checkJavaScript } from "./compatibility/javascript.js";
import { checkWasm } from "./compatibility/wasm.js";

const site = process.argv[2];
const page = readFileSync(join(site, "index.html"), "utf8");

/** @param {string} tag @param {string} attributes */
const inlined = (tag, attributes = "") => Array.from(page.matchAll(new RegExp(`<${tag}${attributes}>(.*?)</${tag}>`, "gs")), (match) => match[1]);

/** @type {Record<string, string>} */
const texts = JSON.parse(inlined("script", ' id="texts"[^>]*')[0]);
const printedStyles = Object.keys(texts).filter((path) => path.endsWith(".css"));

/** @param {string} ending */
function file(ending) {
  const name = readdirSync(site).find((name) => name.endsWith(ending));
  if (!name) throw new Error(`${site} has no ${ending} file`);
  return readFileSync(join(site, name));
}

const findings = Object.entries({
  "the page's styles": checkCss(inlined("style").join("\n")),
  "the printed styles": checkCss(printedStyles.map((path) => texts[path]).join("\n")),
  "the page's scripts": inlined("script").flatMap((script) => checkJavaScript(script)),
  // It has to run in the browsers that it turns away.
  "www/scripts/preflight.js": checkJavaScript(readFileSync("www/scripts/preflight.js", "utf8"), 3),
  "the bindings": checkJavaScript(file(".js").toString()),
  "the module": await checkWasm(file("_bg.wasm")),
  "the decoders": await checkWasm(file("decoders.wasm")),
}).flatMap(([part, found]) => found.map((finding) => `${part}: ${finding}`));

for (const finding of findings) console.error(`goldenpath: ${finding}`);
if (findings.length > 0) process.exitCode = 1;
else console.error("goldenpath: the page needs nothing that the oldest browsers lack");
