// How long the page takes to load and to solve.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { browser, native, onFreshPage, points, quantile, repeated, SITE, site, solved, solveTime, spread, takeProbe, TSPLIB, withPrizes } from "./page.js";

/** @import { Page } from "@playwright/test" */

/** @param {() => Promise<number>} measure */
const medianOfThree = async (measure) => quantile(await repeated(3, measure), 0.5);

export async function loading() {
  console.log(`first solved picture: ${spread(await repeated(7, () => onFreshPage(async (_, load) => load.firstSolved)))}`);
  const names = await onFreshPage(async (page) => {
    await page.keyboard.press("End");
    await page.waitForTimeout(500);
    return page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
  });
  const files = new Set(["index.html", ...names.filter((name) => name.startsWith(site.url)).map((name) => name.slice(site.url.length))]);
  const bytes = [...files].reduce((sum, name) => sum + gzipSync(readFileSync(`${SITE}/${name}`)).length, 0);
  console.log(`download: ${(bytes / 1000).toFixed(0)} KB gzipped, in ${files.size} files`);
}

/** @param {number[]} ratios */
const geometricMean = (ratios) => Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length).toFixed(2);

/** Each file is the first that its page solves. A native run precedes each, since the machine's speed drifts. */
export async function againstNative() {
  for (const pause of [0, 500, 1000, 2000]) {
    const ratios = [];
    for (const name of ["kroA200", "pcb442", "rat783", "pr1002", "d1291"]) {
      const text = readFileSync(`${TSPLIB}/${name}.tsp`);
      const ratio = await medianOfThree(async () => {
        const natively = await medianOfThree(async () => nativeTime(text));
        return (await onFreshPage((page) => solveTime(page, text), pause)) / natively;
      });
      ratios.push(ratio);
    }
    console.log(`${pause} ms after the first picture: ${geometricMean(ratios)} times native (${ratios.map((ratio) => ratio.toFixed(2)).join(", ")})`);
  }
}

/** @param {Buffer} text */
function nativeTime(text) {
  const start = performance.now();
  native(["solve", "-", "--json"], text);
  return performance.now() - start;
}

/** From choosing each file of 700 to 1,400 nodes to its painted picture. */
export async function picture() {
  const baseline = process.env.BASELINE;
  if (!baseline) return console.log("picture: skipped, it needs the HiGHS baseline in ../shared/oracle");
  const ratios = [];
  for (const [name, nodes] of readFileSync(`${TSPLIB}/expected.csv`, "utf8").split("\n").map((row) => row.split(","))) {
    if (!(Number(nodes) >= 700 && Number(nodes) <= 1400)) continue;
    const file = `${TSPLIB}/${name}.tsp`;
    const highs = 1000 * Number(execFileSync("sh", ["-c", `${baseline} "$0"`, file]).toString().split("\t").pop());
    const wait = await onFreshPage(async (page) => {
      await page.setInputFiles("input[type=file]", file);
      await page.waitForFunction(() => Reflect.get(window, "probe").pictured, null, { polling: 100, timeout: 120_000 });
      const { chosen, pictured } = await takeProbe(page);
      return pictured - chosen;
    });
    ratios.push(wait / highs);
    console.log(`${name}: picture after ${wait.toFixed(0)} ms, HiGHS ${highs.toFixed(0)} ms`);
  }
  console.log(`from the file to its picture, geometric mean over HiGHS: ${geometricMean(ratios)} on ${ratios.length} files`);
}

/** @param {Page} page */
export async function large(page) {
  const time = await solveTime(page, readFileSync(`${TSPLIB}/pr2392.tsp`));
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const status = processInfo.filter(({ type, id }) => type === "renderer" && existsSync(`/proc/${id}`)).map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"));
  const peak = Math.max(...status.map((text) => Number(text.match(/VmHWM:\s*(\d+)/)?.[1]) / 1024));
  console.log(`pr2392: ${(time / 1000).toFixed(2)} s, peak ${peak.toFixed(0)} MB in the page's process`);
}

/** @param {Page} page */
export async function otherProblems(page) {
  for (const n of [30, 200]) {
    // From a tenth of the distance between neighbours to a few times that.
    const prized = (/** @type {number} */ run) => {
      const top = (800 / Math.sqrt(n)) * [0.2, 0.4, 0.7, 1, 1.5, 2.5, 4, 8][run % 8];
      return withPrizes(points(n, run), top);
    };
    console.log(`prizes, ${n} points: ${spread(await repeated(16, (run) => solveTime(page, prized(run))))}`);
  }
  const ringWithChords = (/** @type {number} */ run) =>
    Array.from({ length: 50 }, (_, v) => `${v} ${(v + 1) % 50}\n${v % 3 ? "" : `${v} ${(v * v * 7 + run * 11 + v * run) % 50}\n`}`).join("");
  console.log(`graphic, 50 vertices: ${spread(await repeated(16, (run) => solveTime(page, ringWithChords(run), "graph.edges")))}`);
  for (const n of [12, 20, 30]) {
    await page.getByLabel("Number of random points").fill(`${n}`);
    const surprise = async () => {
      for (const name of ["Open", "Surprise me"]) await page.locator("header").getByRole("button", { name, exact: true }).click();
      await solved(page);
      return Math.max(...(await takeProbe(page)).jobs);
    };
    console.log(`Surprise me, ${n} points: ${spread(await repeated(20, surprise))}`);
  }
}
