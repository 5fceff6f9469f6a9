// Fails if a built site downloads too much before its first picture: node scripts/download-budget.js SITE
//
// That is index.html and each file that its tags and styles name. What the module fetches later is free.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const BUDGET_BYTES = 1_500_000;

/** An address in a tag or a style, unless it has a scheme (such as `data:`) or is only a fragment. */
const FILE_ADDRESS = /(?:\b(?:src|href|data-module)="|\burl\(["']?)(?![a-z]+:)(?:\.\/)?([\w./-]+)["')?#]/g;

/** @param {number} bytes */
const kilobytes = (bytes) => `${Math.ceil(bytes / 1000)} KB`;

const site = process.argv[2];
const page = readFileSync(join(site, "index.html"), "utf8");
const names = new Set(["index.html", ...Array.from(page.matchAll(FILE_ADDRESS), (match) => match[1])]);
if (![...names].some((name) => name.endsWith(".wasm"))) throw new Error("index.html names no WebAssembly module");

const files = [...names].map((name) => ({ name, bytes: gzipSync(readFileSync(join(site, name))).length }));
const total = files.reduce((sum, file) => sum + file.bytes, 0);
console.error(`goldenpath: the first download is ${kilobytes(total)} gzipped, of ${kilobytes(BUDGET_BYTES)}`);
if (total > BUDGET_BYTES) {
  for (const { name, bytes } of files) console.error(`${kilobytes(bytes).padStart(10)}  ${name}`);
  console.error("goldenpath: the page is over its download budget");
  process.exitCode = 1;
}
