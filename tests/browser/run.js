// Run as a test fixture. Its film goes by a clock that the test sets, so a slow machine sees the same frames.

import { test as base, expect } from "./app.js";

export const STEPS = ["run-points", "run-lp", "run-trees", "run-join", "run-path", "run-best", "run-layers"];

/** Edges as the stage names them, in a fixed order. */
export const edgeNames = (edges) => [...new Set(edges.map(([u, v]) => `e${Math.min(u, v)}-${Math.max(u, v)}`))].sort();

/** Runs in the page before its own scripts. The film takes its time from the stamps of animation frames. */
function installFilmTools() {
  const clock = { now: 0, perFrame: 0, lastStamp: 0 };
  const request = window.requestAnimationFrame;
  window.filmClock = clock;
  window.requestAnimationFrame = (callback) =>
    request((stamp) => {
      if (stamp !== clock.lastStamp) clock.now += clock.perFrame;
      clock.lastStamp = stamp;
      callback(clock.now);
    });

  window.lookAtStage = () => {
    const marks = [...document.querySelectorAll(".stage path[data-link]")].map((mark) => mark.dataset.link.split(" "));
    const links = [...new Set(marks.flat())];
    const edgesOf = (part) => [...new Set(marks.filter((own) => own.includes(part)).flat())].filter((link) => /^e\d+-/.test(link)).sort();
    return {
      caption: document.querySelector('.stage [data-link="caption"]')?.textContent ?? "",
      parts: ["lp", "tree", "join", "path", "optimum"].filter((part) => links.includes(part)),
      layers: links.filter((link) => /^layer\d/.test(link)).length,
      ...Object.fromEntries(["lp", "tree", "join", "path"].map((part) => [part, edgesOf(part)])),
    };
  };
}

class Run {
  constructor(app) {
    const { page } = app;
    Object.assign(this, { app, page, caption: app.stage.locator('[data-link="caption"]'), remark: page.locator(".remark") });
    this.rows = page.locator(".candidates tbody tr");
    this.playButton = page.locator(".timeline .play");
  }

  switch(name) {
    return this.page.getByRole("group", { name: "Show" }).getByRole("button", { name, exact: true });
  }

  /** Waits for the stage to match: its `caption`, its `parts`, how many `layers` it has, and the edges of each part. */
  expectStage(wanted) {
    return expect.poll(() => this.page.evaluate(() => window.lookAtStage())).toMatchObject(wanted);
  }

  /** Presses Play and waits for the film to stop. Returns what the stage showed after each change. */
  async watch(secondsAFrame = 0.4) {
    await this.page.evaluate((seconds) => {
      window.filmClock.perFrame = 1000 * seconds;
      window.frameLog = [window.lookAtStage()];
      const watcher = new MutationObserver(() => window.frameLog.push(window.lookAtStage()));
      watcher.observe(document.querySelector(".stage"), { subtree: true, childList: true, attributes: true, characterData: true });
    }, secondsAFrame);
    await this.app.press("Play");
    await expect(this.playButton).toHaveText("Play", { timeout: 100_000 });
    await this.pass(0);
    return this.page.evaluate(() => window.frameLog);
  }

  /** Lets time pass, in frames of at most a second. */
  pass(seconds) {
    return this.page.evaluate(async (seconds) => {
      const twoFrames = async () => {
        for (let frame = 0; frame < 2; frame++) await new Promise((go) => requestAnimationFrame(() => setTimeout(go)));
      };
      await twoFrames();
      for (let left = seconds; left > 0; left--) {
        window.filmClock.now += 1000 * Math.min(left, 1);
        await twoFrames();
      }
    }, seconds);
  }

  /** How many steps the timeline's bars show as played, such as 2.5. */
  played() {
    const add = (bars) => bars.reduce((sum, bar) => sum + parseFloat(bar.style.getPropertyValue("--done")) / 100, 0);
    return this.page.locator(".bars span").evaluateAll(add);
  }

  /** The spot halfway between two vertices. */
  async between(u, v) {
    const [[x, y], [otherX, otherY]] = [await this.app.vertex(u), await this.app.vertex(v)];
    return [(x + otherX) / 2, (y + otherY) / 2];
  }

  chooseTree(label) {
    return this.page.getByLabel("Where the tree comes from").selectOption({ label });
  }
}

export const test = base.extend({
  run: async ({ app, page }, use) => {
    await page.addInitScript(installFilmTools);
    await use(new Run(app));
  },
});
