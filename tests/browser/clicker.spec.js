// In Learn, a clicker and Play show all of a step before they move on, and a chapter's button leads to its main picture.

import { expect, test } from "./app.js";
import { RESULT } from "./opening.js";

const showMe = (app) => app.words.getByRole("button", { name: "Show me" });

test("Page Down shows a step's answer before it moves on, and → moves on at once", async ({ app, page }) => {
  await app.visitStep("parity");
  await page.keyboard.press("PageDown");
  await expect(app.words).toContainText("diamonds");
  await app.expectStep("parity");
  await page.keyboard.press("PageDown");
  await app.expectStep("join");
  await expect(showMe(app)).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await app.expectStep("euler-walk");
});

test("Page Down runs a scrubber to its end before it moves on", async ({ app, page }) => {
  const scrubber = page.locator("input[name=stacked]");
  await app.visitStep("tree-stack");
  await scrubber.fill("0");
  await scrubber.blur();
  for (let stop = 1; stop < RESULT.trees.length; stop++) {
    await page.keyboard.press("PageDown");
    await expect(scrubber).toHaveValue(`${stop}`);
  }
  const step = await app.number("data-step");
  await page.keyboard.press("PageDown");
  await expect(app.main).toHaveAttribute("data-step", `${step + 1}`);
});

for (const key of ["PageDown", "ArrowDown", "Space"]) {
  test(`in a lesson, ${key} shows a slide's answer first`, async ({ app, page }) => {
    await app.visit("?lesson=fifty-minutes&slide=7");
    await expect(showMe(app)).toBeVisible();
    await page.keyboard.press(key);
    await expect(showMe(app)).toBeHidden();
    await app.expectStep("parity");
    await page.keyboard.press(key);
    await app.expectStep("join");
  });
}

test("Play leaves time to read, waits behind a dialog, and shows each answer", async ({ app, page }) => {
  await page.clock.install();
  await app.visitStep("parity");
  await app.press("Play");
  await expect(app.words).toContainText("diamonds");
  await app.skipReadingUntil("join");
  await page.clock.fastForward(4000);
  await expect(showMe(app)).toBeVisible();
  await app.press("Examples");
  await page.clock.fastForward("02:00");
  await app.press("Close");
  await expect(showMe(app)).toBeVisible();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 120_000);
  await expect(app.words).toContainText("It costs");
  await app.expectStep("join");
});

test("each chapter's button lands on its main picture, with the join shown", async ({ app }) => {
  const pictures = { LP: "lp-solution", Trees: "trees", Path: "best-path", "Narrow cuts": "layers", Proof: "golden-ratio", Christofides: "christofides-path", "T-join": "join" };
  await app.visit();
  for (const [chapter, id] of Object.entries(pictures)) {
    await app.chapterButton(chapter).click();
    await app.expectStep(id);
  }
  await expect(app.stage.locator('[data-link^="e"][data-link~="join"]')).not.toHaveCount(0);
});
