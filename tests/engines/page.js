// The packaged page in any engine, through the commands that all drivers have.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe } from "node:test";
import { fileURLToPath } from "node:url";
import { menuOf } from "../browser/menus.js";
import { until } from "./until.js";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Runs in the page. */
function recordErrors() {
  window.errors = [];
  console.error = (...parts) => window.errors.push(parts.join(" "));
  addEventListener("error", (event) => window.errors.push(event.message));
  addEventListener("unhandledrejection", (event) => window.errors.push(`${event.reason}`));
  addEventListener("securitypolicyviolation", (event) => window.errors.push(`blocked by ${event.effectiveDirective}`));
}

/** Runs in the page: errors so far, and whatever an engine that lacks a feature would draw wrongly. */
function findFaults() {
  const faults = [...window.errors];
  for (const mark of document.querySelectorAll(".drawing > [style]")) {
    for (const paint of ["fill", "stroke"]) {
      const isLost = mark.getAttribute("style").includes(`${paint}:var`) && !getComputedStyle(mark)[paint].startsWith("rgb");
      if (isLost) faults.push(`a mark has no ${paint}`);
    }
  }
  for (const star of [...document.querySelectorAll(".words msup > mo")].filter((sign) => sign.textContent === "∗")) {
    const [letter, both] = [star.previousElementSibling, star.parentElement].map((part) => part.getBoundingClientRect().width);
    if (both > 2.1 * letter) faults.push("a star stands off from its letter");
  }
  const size = (element) => parseFloat(getComputedStyle(element).fontSize);
  if ([...document.querySelectorAll("mtext")].some((word) => size(word) >= size(word.closest("math")))) faults.push("a word in a formula is too large");
  const words = document.querySelector(".words");
  if (words.scrollWidth > words.clientWidth) faults.push("the words are cut off at the side");
  if (document.querySelector(".stage").clientHeight < 200) faults.push("the picture has no room");
  return [...new Set(faults)];
}

class Page {
  constructor(engine) {
    this.engine = engine;
  }

  async load(url) {
    // Otherwise an address that differs only in its fragment would not load anew.
    await this.driver.goto("about:blank");
    await this.driver.goto(url);
  }

  async visit(url) {
    await this.load(url);
    await this.driver.evaluate(recordErrors);
    return this.settled();
  }

  /** What the page tells scripts about itself. */
  state() {
    return this.driver.evaluate(() => {
      const main = document.querySelector("main");
      const figure = (name) => document.querySelector(`[data-figure="${name}"]`)?.dataset.value ?? null;
      return main && { ...main.dataset, lp: figure("lp"), cost: figure("cost"), isBusy: /Working on it|waiting…/.test(main.textContent) };
    });
  }

  /** The state, once it is solved and as wanted. */
  settled(isWanted = () => true) {
    return until(`a solved page with ${isWanted}`, async () => {
      const state = await this.state();
      return state?.status === "solved" && !state.isBusy && isWanted(state) && state;
    });
  }

  /** The middle of the first element that matches, and has this name if one is given. */
  middle(selector, name = "") {
    const find = (selector, name) => {
      const isNamed = (element) => !name || [element.textContent, element.getAttribute("aria-label")].includes(name);
      const box = [...document.querySelectorAll(selector)].find(isNamed)?.getBoundingClientRect();
      return box?.width && [box.x + box.width / 2, box.y + box.height / 2];
    };
    // The picture follows the page's status a task later, and a change of its size a frame later still.
    return until(`${selector} ${name} to hold still`, async () => {
      const spot = await this.driver.evaluate(find, selector, name);
      await this.passFrames(3);
      return `${spot}` === `${await this.driver.evaluate(find, selector, name)}` && spot;
    });
  }

  async passFrames(count) {
    await this.driver.evaluate((count) => {
      window.framesLeft = count;
      const next = () => requestAnimationFrame(() => setTimeout(() => --window.framesLeft > 0 && next()));
      next();
    }, count);
    await until(`${count} frames`, () => this.driver.evaluate(() => window.framesLeft === 0));
  }

  async press(name) {
    await this.driver.drag([await this.middle("button", name)]);
  }

  /** Picks an item from its menu in the top bar. */
  async choose(item) {
    await this.press(menuOf(item));
    await this.press(item);
  }

  /** Also keeps a screenshot, if SCREENSHOTS names a folder. */
  async expectWellDrawn(name) {
    await this.photograph(name);
    assert.deepEqual(await this.driver.evaluate(findFaults), [], `faults in ${name}`);
  }

  async photograph(name) {
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${this.engine}-${name}.png`), await this.driver.screenshot());
  }
}

/** Declares a suite for each engine, or for those named in ENGINES. Only CI fails for one that is not installed. */
export async function inEngines(usual, declare) {
  for (const name of process.env.ENGINES?.split(",") ?? usual) {
    const engine = await import(`./${name}.js`);
    describe(name, { skip: !engine.isInstalled && process.env.CI !== "true" && "not installed" }, () => {
      const page = new Page(name);
      before(async () => {
        assert.ok(engine.isInstalled, `${name} is not installed`);
        page.driver = await engine.launch();
        await page.driver.resize(1440, 900);
      });
      after(() => page.driver?.close());
      declare(page);
    });
  }
}
