// The Prizes tab's scrubbers and plots, and its search for partly visited points.

import { expect, test } from "./app.js";

async function centreOf(locator) {
  const box = await locator.boundingBox();
  return [box.x + box.width / 2, box.y + box.height / 2];
}

async function hasPartialVisit(app) {
  return /as the LP does with \d+ point/.test(await app.words.textContent());
}

test("the moats grow along a track, and the buttons go from event to event", async ({ app }) => {
  await app.visitStep("moats-grow", "rounding-wins");
  await expect(app.words).toContainText("Event 11 of 20");
  const [left, top] = await centreOf(app.stage.getByText("merges"));
  const box = await app.stage.boundingBox();
  await app.drag([[left + 200, top], [box.x + box.width - 2, top]]);
  await expect(app.words).toContainText("Event 20 of 20");
  await app.slide("time", 0);
  await expect(app.words).toContainText("No moats have met yet");
  await app.press("Next event");
  await expect(app.words).toContainText("Event 1 of 20");
});

test("splitting off ends in a Held–Karp point, and no claim fails on the way", async ({ app, page }) => {
  await app.visitStep("splitting-off", "rounding-wins");
  const count = Number((await app.words.textContent()).match(/Point 1 of (\d+)/)[1]);
  for (let turn = 1; turn <= count; turn++) {
    await app.slide("shortcut", turn);
    await expect(app.words).toContainText(turn < count ? `Point ${turn + 1} of` : "every degree is right");
    await expect(page.locator(".claim.fails")).toHaveCount(0);
    await app.expectNoScrolling();
  }
});

test("dragging p or a away from the paper's choice promises more than 1.9535", async ({ app }) => {
  await app.visitStep("combination", "rounding-wins");
  const promise = async () => Number((await app.stage.textContent()).match(/promise (\d\.\d+)/)[1]);
  for (const tick of ["0.25", "0.9"]) {
    await expect.poll(promise).toBe(1.9535);
    const [x, y] = await centreOf(app.stage.getByText(tick, { exact: true }));
    await app.drag([[x + 30, y - 60], [x, y - 60]]);
    await expect.poll(promise).toBeGreaterThan(1.96);
    await app.press("Back to the best choice");
  }
});

test("a nudge changes prizes and not places, and it and a surprise give a partly visited point", async ({ app }) => {
  await app.visitStep("threshold", "rounding-wins");
  await app.choose("Surprise me");
  await expect.poll(async () => (await app.scene()).instance.name).not.toBe("rounding-wins");
  await app.settled();
  expect(await hasPartialVisit(app)).toBe(true);

  await app.visitStep("problem", "rounding-wins");
  await app.slide("prizes", 4);
  await app.settled();
  await app.turnTo("Threshold");
  const before = (await app.scene()).instance;
  await app.press("Nudge the prizes");
  await expect(app.words).not.toContainText("fully or not at all");
  await app.settled();
  expect(await hasPartialVisit(app)).toBe(true);
  expect({ ...(await app.scene()).instance, prizes: before.prizes }).toEqual(before);
});

test("Archer et al. drop points once the prizes are small", async ({ app, page }) => {
  await app.visitStep("archer-survivors", "rounding-wins");
  await app.press("See it with small prizes");
  await expect(app.words).toContainText(/that is \d+ of the 16 points/);
  await expect(page.locator(".claim.fails")).toHaveCount(0);
  await app.expectNoScrolling();
});
