// The whole lesson in the engines that `tests/browser` does not use.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../browser/server.js";
import { inEngines, inProject } from "./page.js";
import { until } from "./until.js";

const site = await serve(inProject("package/site"));
after(site.close);

const solveNatively = (link) => JSON.parse(execFileSync(inProject("target/debug/goldenpath"), ["solve", "-", "--json"], { input: link, stdio: "pipe" }));

await inEngines(["firefox", "webkit"], (page) => {
  async function walk(tab) {
    await page.driver.press("Home");
    for (let step = 0; ; step++) {
      const state = await page.settled((state) => state.step === `${step}`);
      await page.expectWellDrawn(`${tab}-${`${step}`.padStart(2, "0")}-${state.stepId}`);
      if (step + 1 === Number(state.steps)) return step + 1;
      await page.driver.press("ArrowRight");
    }
  }

  /** Drags a point of a gallery example, and returns the state with the new LP value. */
  async function edit(address) {
    const before = await page.visit(`${address}?example=rich-layers&at=layers`);
    const [x, y] = await page.middle('.stage path[data-link="v3"]');
    await page.driver.drag([[x, y], [x + 15, y + 10], [x + 40, y + 25]]);
    return page.settled((state) => state.lp && state.lp !== before.lp);
  }

  for (const tab of ["Path", "Prizes", "Graph"]) {
    test(`every step of ${tab} is drawn`, async () => {
      await page.visit(`${site.url}?view=learn`);
      await page.press(tab);
      await page.middle('.tabs [aria-pressed="true"]', tab);
      await page.settled();
      assert.ok((await walk(tab)) > 3);
    });
  }

  test("Run plays from the best path to the layers, and stops there", async () => {
    const has = (selector) => page.driver.evaluate((selector) => document.querySelector(selector) !== null, selector);
    await page.visit(`${site.url}?example=integral&at=run-best`);
    await until("the path", () => has('.stage [data-link~="path"]'));
    await page.expectWellDrawn("run-best");
    await page.press("Play");
    await page.settled((state) => state.stepId === "run-layers");
    await page.middle("button", "Play");
    await until("the layers", () => has('.stage [data-link~="layer1"]'));
    await page.expectWellDrawn("run-layers");
  });

  test("an edit survives a reload and a link, with the command line's numbers", async () => {
    await edit(site.url);
    await page.choose("Link");
    const link = await until("the link", () => page.driver.evaluate(() => document.querySelector("dialog .field input")?.value));
    await page.expectWellDrawn("share");
    const { lp, cost } = solveNatively(link);
    for (const comeBack of [() => page.driver.reload(), () => page.load(link)]) {
      await comeBack();
      const state = await page.settled((state) => state.lp && state.cost);
      assert.deepEqual([Number(state.lp), Number(state.cost)], [lp.value, cost], `${comeBack}`);
    }
  });

  test("the single file runs from a disk", async () => {
    await edit(pathToFileURL(inProject("package/goldenpath.html")).href);
    await page.expectWellDrawn("single-file");
  });

  for (const [name, address] of [["the site", site.url], ["the single file", pathToFileURL(inProject("package/goldenpath.html")).href]]) {
    test(`a lesson plays from ${name}, and its presenter's window calls`, async () => {
      await page.visit(`${address}?lesson=ten-minutes`);
      await page.driver.press("PageDown");
      await page.settled((state) => state.stepId === "lp-solution");
      await page.expectWellDrawn("lesson");
      // The drivers share no way into a second window, so this listens to what that one says.
      await page.driver.evaluate(() => {
        addEventListener("message", (event) => {
          // It names an edition once it has received the lesson.
          if (!/"edition":\d/.test(event.data)) return;
          window.isInStep = true;
          event.source.close();
        });
      });
      await page.press("Presenter’s window");
      await until("the presenter to have the lesson", () => page.driver.evaluate(() => window.isInStep));
    });
  }

  test("the switch turns light into dark and back", async () => {
    const paper = () => page.driver.evaluate(() => getComputedStyle(document.querySelector(".picture")).backgroundColor);
    await page.visit(`${site.url}?example=rich-layers&at=layers`);
    const first = await paper();
    await page.press("Light or dark");
    await until("the other theme", async () => (await paper()) !== first);
    await page.expectWellDrawn("other-theme");
    await page.press("Light or dark");
    await until("the first theme", async () => (await paper()) === first);
  });

  test("the handout has its colours and its layout", async () => {
    await page.visit(`${site.url}?example=thirds`);
    // The drivers share no way to fetch a download, so the file is caught on its way out and shown in place.
    await page.driver.evaluate(() => {
      URL.createObjectURL = (file) => void file.text().then((text) => (window.handout = text));
      HTMLAnchorElement.prototype.click = () => {};
    });
    await page.choose("Export");
    await page.press("Printable handout");
    await until("the handout", () => page.driver.evaluate(() => Boolean(window.handout)));
    const [source, colour, display] = await page.driver.evaluate(() => {
      document.documentElement.innerHTML = window.handout;
      const style = (selector) => getComputedStyle(document.querySelector(selector));
      return [document.querySelector("style").textContent, style(".ink-lp").color, style(".claim").display];
    });
    await page.photograph("handout");
    assert.doesNotMatch(source, /light-dark\(|&/);
    assert.deepEqual([colour, display], ["rgb(31, 95, 168)", "flex"]);
  });
});
