import { expect, test } from "./app.js";

/** Stops the page's clock, so that a test sees the same frame however slow the machine is. */
async function stopClock(page) {
  await page.evaluate(() => {
    window.stoppedAt = performance.now();
    performance.now = () => window.stoppedAt;
  });
}

async function advance(page, milliseconds) {
  await page.evaluate(async (milliseconds) => {
    window.stoppedAt += milliseconds;
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  }, milliseconds);
}

const disc = (app, vertex) => app.stage.locator(`path[data-link="v${vertex}"]`).first();
const apart = ([x, y], [otherX, otherY]) => Math.hypot(x - otherX, y - otherY);

test.describe("with motion", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  test("points and edges keep their elements from step to step, both ways", async ({ app, page }) => {
    await app.visitStep("parity");
    const edge = app.stage.locator('path[data-link^="e"][data-link~="tree"]').first();
    const elements = [await disc(app, 3).elementHandle(), await edge.elementHandle()];
    for (const [key, id] of [["ArrowRight", "join"], ["ArrowRight", "euler-walk"], ["ArrowLeft", "join"], ["ArrowLeft", "parity"]]) {
      await page.keyboard.press(key);
      await app.expectStep(id);
      await expect(app.stage.locator("[data-moving]")).toHaveCount(0);
      for (const element of elements) expect(await element.evaluate((element) => element.isConnected), id).toBe(true);
    }
  });

  test("the map glides to its new frame, and turns back from where it is", async ({ app, page }) => {
    await app.visitStep("nesting");
    await expect(app.stage.locator("[data-moving]")).toHaveCount(0);
    const marks = await app.stage.locator("svg > *").count();
    await stopClock(page);
    const start = await app.vertex(7);
    await page.keyboard.press("ArrowRight");
    await app.expectStep("layers");
    await advance(page, 300);
    const midway = await app.vertex(7);
    expect(apart(start, midway)).toBeGreaterThan(20);

    await page.keyboard.press("ArrowLeft");
    await app.expectStep("nesting");
    await advance(page, 0);
    expect(apart(await app.vertex(7), midway)).toBeLessThan(1);
    await advance(page, 5000);
    expect(apart(await app.vertex(7), start)).toBeLessThan(1);
    await expect(app.stage.locator("svg > *")).toHaveCount(marks);

    await page.keyboard.press("ArrowRight");
    await app.expectStep("layers");
    await advance(page, 5000);
    expect(apart(await app.vertex(7), midway)).toBeGreaterThan(20);
  });

  test("an export in mid-motion is the still of the step", async ({ app, page }) => {
    await app.visitStep("layers");
    const still = `${await app.download("SVG")}`;
    await app.visitStep("nesting");
    await stopClock(page);
    await page.keyboard.press("ArrowRight");
    await advance(page, 300);
    await expect(app.stage.locator("[data-moving]")).toHaveCount(1);
    expect(`${await app.download("SVG")}`).toBe(still);
  });
});

test("reduced motion gets each picture at once", async ({ app, page }) => {
  await app.visitStep("join");
  await stopClock(page);
  await page.keyboard.press("ArrowRight");
  await app.expectStep("euler-walk");
  await advance(page, 0);
  await expect(app.stage.locator("[data-moving], [pathLength]")).toHaveCount(0);
});
