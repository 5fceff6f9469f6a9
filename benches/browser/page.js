// The browser, a page with a probe in it, and what all sections share.

import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { launchOptions } from "../../tests/browser/chromium.js";
import { serve } from "../../tests/browser/server.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ jobs: number[], longTasks: number[], moves: number[], firstSolved: number, chosen: number, pictured: number }} Probe */

export const TSPLIB = process.env.TSPLIB ?? "../shared/tsplib";
export const SITE = process.env.SITE ?? "package/site";
export const site = await serve(SITE);
export const browser = await chromium.launch(launchOptions);

/** @param {number[]} values @param {number} share */
export const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];

/** @param {number[]} values */
export const spread = (values) => `median ${quantile(values, 0.5).toFixed(1)} ms, 95% ${quantile(values, 0.95).toFixed(1)} ms, worst ${quantile(values, 1).toFixed(1)} ms`;

/** @param {string[]} args @param {string | Buffer} [input] */
export const native = (args, input) => execFileSync("target/release/goldenpath", args, { input, stdio: "pipe", maxBuffer: 1e9 }).toString();

/** @param {number} n @param {number} seed @param {string[]} flags */
export const points = (n, seed, ...flags) => native(["generate", "--points", `${n}`, "--seed", `${seed}`, ...flags]);

/** Adds prizes that are spread evenly from 0 to `top`. @param {string} table @param {number} top */
export function withPrizes(table, top) {
  const [header, ...rows] = table.trim().split("\n");
  const prized = rows.map((row, index) => `${row},${(top * (((index + 1) * 0.618034) % 1)).toFixed(1)}`);
  return [`${header},prize`, ...prized].join("\n");
}

/** Runs in the page before its own scripts: times each worker job, long task and drag update. */
function installProbe() {
  /** @type {Probe} */
  const probe = { jobs: [], longTasks: [], moves: [], firstSolved: 0, chosen: 0, pictured: 0 };
  Object.assign(window, { probe });
  window.Worker = class extends Worker {
    /** @param {unknown} message */
    postMessage(message) {
      const [job, start] = [probe.jobs.push(0) - 1, performance.now()];
      this.onmessage = () => job < probe.jobs.length && (probe.jobs[job] = performance.now() - start);
      super.postMessage(message);
    }
  };
  new PerformanceObserver((list) => probe.longTasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  addEventListener("change", () => Object.assign(probe, { chosen: performance.now(), pictured: 0 }), true);
  let movedAt = 0;
  addEventListener("pointermove", (event) => (movedAt = event.buttons ? performance.now() : 0), true);
  new MutationObserver(() => {
    const [main, since] = [document.querySelector("main"), movedAt];
    if (main?.dataset.status !== "solved") return;
    requestAnimationFrame(() => (probe.firstSolved ||= performance.now()));
    // A timer set in a frame runs once that frame is painted.
    if (probe.chosen) requestAnimationFrame(() => setTimeout(() => (probe.pictured ||= performance.now())));
    if (!since) return;
    movedAt = 0;
    main.getBoundingClientRect();
    probe.moves.push(performance.now() - since);
  }).observe(document, { subtree: true, attributeFilter: ["data-status", "data-value"] });
}

/** Returns what the probe has seen, and clears it. @param {Page} page @returns {Promise<Probe>} */
export const takeProbe = (page) =>
  page.evaluate(() => {
    const probe = Reflect.get(window, "probe");
    const seen = { ...structuredClone(probe), jobs: probe.jobs.filter(Boolean) };
    for (const list of [probe.jobs, probe.longTasks, probe.moves]) list.length = 0;
    return seen;
  });

/** @param {Page} page */
export const solved = (page) => page.waitForSelector("main[data-status=solved]", { timeout: 120_000 });

/**
 * In Learn in a fresh profile, `pause` milliseconds after the first picture.
 * @template T @param {(page: Page, load: Probe) => Promise<T>} measure
 */
export async function onFreshPage(measure, pause = 1000) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(installProbe);
  await page.goto(`${site.url}?view=learn`);
  await solved(page);
  await page.waitForTimeout(pause);
  const result = await measure(page, await takeProbe(page));
  await page.close();
  return result;
}

/** Milliseconds from the page's request to the worker's answer. @param {Page} page @param {string | Buffer} text */
export async function solveTime(page, text, name = "instance") {
  await page.setInputFiles("input[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await solved(page);
  return Math.max(...(await takeProbe(page)).jobs.slice(-3));
}

/** @param {number} times @param {(run: number) => Promise<number>} measure */
export async function repeated(times, measure) {
  const values = [];
  for (let run = 0; run < times; run++) values.push(await measure(run));
  return values;
}
