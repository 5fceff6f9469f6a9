// The packaged page, or the site in the folder `SITE`, as a test fixture.
// Any console error or request to another server fails the test.

import { test as base, expect } from "@playwright/test";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { menuOf } from "./menus.js";
import { serve } from "./server.js";

export { expect };

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export function commandLine(args, input) {
  return execFileSync(inProject("target/debug/goldenpath"), args, { input, encoding: "utf8", stdio: "pipe", maxBuffer: 1e9 });
}

export const solve = (input, ...flags) => JSON.parse(commandLine(["solve", "-", "--json", ...flags], input));

export const randomPoints = (n, seed = 1) => commandLine(["generate", "--points", `${n}`, "--seed", `${seed}`]);

export const fractionalPoints = (n) => commandLine(["generate", "--points", `${n}`, "--seed", "1", "--fractional"]);

/** Skips the running test where LaTeX lacks this file, or in CI fails it. */
export function needLatex(file) {
  const isInstalled = spawnSync("kpsewhich", [file]).status === 0;
  base.skip(!isInstalled && process.env.CI !== "true", `pdflatex with ${file} is not installed`);
  expect(isInstalled, `pdflatex with ${file} is installed`).toBe(true);
}

export class App {
  constructor(page, url) {
    Object.assign(this, { page, url, main: page.locator("main"), stage: page.locator(".stage"), words: page.locator(".words") });
    this.heading = this.words.locator("h2");
    this.feedback = this.words.locator(".feedback");
  }

  /** Opens Learn, unless the address is given. The bare one is "". */
  async visit(suffix = "?view=learn") {
    await this.page.goto(this.url + suffix);
    await this.settled();
  }

  settled(status = "solved") {
    return expect(this.main).toHaveAttribute("data-status", status);
  }

  async open(text, name = "points.csv", status = "solved") {
    await this.page.setInputFiles("input[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await this.settled(status);
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  /** Picks an item from its menu in the top bar. A small screen has one menu for them all. */
  async choose(item) {
    const button = (name) => this.page.locator("header").getByRole("button", { name, exact: true });
    await button("Menu").or(button(menuOf(item))).click();
    await button(item).click();
  }

  /** Opens a step of a gallery example by its id. */
  async visitStep(id, example = "rich-layers") {
    await this.visit(`?example=${example}&at=${id}`);
    await this.expectStep(id);
  }

  stepId() {
    return this.main.getAttribute("data-step-id");
  }

  expectStep(id) {
    return expect(this.main).toHaveAttribute("data-step-id", id);
  }

  chapterButton(name) {
    return this.page.locator(".names").getByRole("button", { name, exact: true });
  }

  /** Goes to the start of a chapter of the open instance, and on to its step with this id. No answer is shown on the way. */
  async turnTo(chapter, id) {
    const index = await this.chapterButton(chapter).evaluate((button) => [...button.parentElement.children].indexOf(button));
    await this.page.locator(".bars span").nth(index).click({ position: { x: 2, y: 2 } });
    await expect(this.main).toHaveAttribute("data-chapter", chapter);
    while (id && (await this.stepId()) !== id) {
      const next = (await this.number("data-step")) + 1;
      await this.page.keyboard.press("ArrowRight");
      await expect(this.main, `on the way to ${id}`).toHaveAttribute("data-step", `${next}`);
    }
  }

  /** While Learn plays, winds the clock past each wait for the reader. The test must have installed Playwright's clock. */
  skipReadingUntil(id) {
    const windOn = async () => {
      if ((await this.stepId()) !== id) await this.page.clock.fastForward("02:00");
      return this.stepId();
    };
    return expect.poll(windOn, { intervals: [50] }).toBe(id);
  }

  /** `verdict` is right, wrong or neutral. */
  expectFeedback(verdict, reason) {
    return expect(this.words.locator(`.feedback.${verdict}`)).toContainText(reason);
  }

  async figure(name) {
    await this.settled();
    return Number(await this.page.locator(`[data-figure="${name}"]`).getAttribute("data-value"));
  }

  async number(attribute) {
    return Number(await this.main.getAttribute(attribute));
  }

  slide(name, value) {
    return this.page.locator(`input[name=${name}]`).fill(`${value}`);
  }

  /** The middle of a vertex on the main map. */
  async vertex(index) {
    // The picture follows the page's status a task later, and a change of its size a frame later still.
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise((go) => requestAnimationFrame(() => setTimeout(go)));
    });
    const box = await this.stage.locator(`path[data-link="v${index}"]`).first().boundingBox();
    return [box.x + box.width / 2, box.y + box.height / 2];
  }

  async clickVertex(index) {
    await this.page.mouse.click(...(await this.vertex(index)));
  }

  async clickVertices(indices) {
    for (const index of indices) await this.clickVertex(index);
  }

  /** Draws one loop around just these vertices. It goes out to each and comes back the same way, enclosing nothing else. */
  async lasso(indices) {
    const spots = await Promise.all(indices.map((index) => this.vertex(index)));
    const squares = spots.map(([x, y]) => [[x - 18, y - 18], [x + 18, y - 18], [x + 18, y + 18], [x - 18, y + 18], [x - 18, y - 18]]);
    await this.drag(squares.flatMap((square) => [...square, squares[0][0]]), 1);
  }

  async clickStage(across, down) {
    const box = await this.stage.boundingBox();
    await this.page.mouse.click(box.x + across * box.width, box.y + down * box.height);
  }

  async drag([start, ...rest], steps = 4) {
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    for (const spot of rest) await this.page.mouse.move(...spot, { steps });
    await this.page.mouse.up();
  }

  async download(label) {
    await this.choose("Export");
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(label)]);
    return readFileSync(await download.path());
  }

  async scene() {
    return JSON.parse(await this.download("Scene as JSON"));
  }

  async link() {
    await this.choose("Link");
    const link = await this.page.getByLabel("Link", { exact: true }).inputValue();
    await this.press("Close");
    return link;
  }

  /** Goes through every step with the keyboard; returns the chapters met. */
  async walk(atEachStep = async () => {}) {
    const chapters = new Set();
    await this.page.keyboard.press("Home");
    for (let step = 0; step < (await this.number("data-steps")); step++) {
      await expect(this.main).toHaveAttribute("data-step", `${step}`);
      await expect(this.heading).not.toBeEmpty();
      await expect(this.stage).not.toContainText("waiting");
      await expect(this.words).not.toContainText("Working on it");
      chapters.add(await this.main.getAttribute("data-chapter"));
      await atEachStep(step);
      await this.page.keyboard.press("ArrowRight");
    }
    return [...chapters];
  }

  /** Softly, so that one run names every step that overflows. */
  async expectNoScrolling(instance = "the open instance") {
    const [overflow, id] = await this.words.evaluate((words) => [words.scrollHeight - words.clientHeight, words.closest("main").dataset.stepId]);
    expect.soft(overflow, `pixels to scroll in ${id} on ${instance}`).toBeLessThanOrEqual(0);
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve(process.env.SITE ?? inProject("package/site"));
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  faults: async ({ page, site }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => /^https?:/.test(request.url()) && !request.url().startsWith(site) && faults.push(request.url()));
    await use(faults);
    expect(faults).toEqual([]);
  },
  app: async ({ page, site, faults }, use) => {
    expect(faults).toEqual([]);
    await use(new App(page, site));
  },
});
