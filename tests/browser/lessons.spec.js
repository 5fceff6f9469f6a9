// A lecturer builds a lesson, passes it on, and presents it with a second window.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { App, expect, fractionalPoints, inProject, solve, test } from "./app.js";

const NOTE = '<img src=x onerror="alert(1)"> & $x^*$\nsecond line';

const dialogOf = (app) => app.page.getByRole("dialog");

async function expectSlide(app, index, id) {
  await expect(app.main).toHaveAttribute("data-slide", `${index}`);
  await app.expectStep(id);
  await app.settled();
}

/** A browser that has stored nothing. */
async function stranger(app, browser) {
  return new App(await (await browser.newContext({ reducedMotion: "reduce" })).newPage(), app.url);
}

async function openPresenter(app) {
  const [presenter] = await Promise.all([app.page.waitForEvent("popup"), app.press("Presenter’s window")]);
  return presenter;
}

test("a lesson is built from two instances, shared, and presented from its link", async ({ app, page, browser }) => {
  const points = fractionalPoints(14);
  await app.visit("?example=thirds&at=layers");
  const exampleBound = await app.figure("lp");
  await app.slide("tau", 0.4);
  await app.choose("Add this step to my lesson");
  await app.open(points, "mine.csv");
  await app.turnTo("LP", "lp-solution");
  await page.keyboard.press("m");
  await app.turnTo("Trees", "trees");
  await app.choose("Lessons");
  await app.press("Add the open step");
  await page.getByLabel("Title").fill("Week <7>");
  await page.getByLabel("Note for step 2").fill(NOTE);
  await page.getByRole("button", { name: "Remove", exact: true }).nth(2).click();
  await page.getByRole("button", { name: "Move up" }).nth(1).click();
  await page.reload();
  await app.choose("Lessons");
  await app.press("My lesson");
  await expect(page.getByLabel("Note for step 1")).toHaveValue(NOTE);
  await app.press("Link");
  const link = await dialogOf(app).getByRole("textbox", { name: "Link" }).inputValue();

  const hall = await stranger(app, browser);
  await hall.page.goto(link);
  await expectSlide(hall, 0, "lp-solution");
  await expect(hall.main).toHaveAttribute("data-slides", "2");
  const presenter = await openPresenter(hall);
  await expect(presenter.locator(".now .note")).toHaveJSProperty("textContent", NOTE);
  await expect(presenter.locator("img")).toHaveCount(0);
  await hall.choose("Present");
  await expect(hall.page.locator(".presenting")).not.toContainText("second line");
  const bound = solve(points).lp.value;
  expect(await hall.figure("lp")).toBe(bound);

  const [x, y] = await hall.vertex(3);
  await hall.drag([[x, y], [x + 60, y + 40]]);
  await expect.poll(() => hall.figure("lp")).not.toBe(bound);
  await hall.page.keyboard.press("r");
  await expect.poll(() => hall.figure("lp")).toBe(bound);

  await hall.page.keyboard.press("PageDown");
  await expectSlide(hall, 1, "layers");
  expect(await hall.figure("lp")).toBe(exampleBound);
  await expect(hall.page.locator("input[name=tau]")).toHaveValue("0.4");
  await expect(presenter.locator(".next h2")).toHaveText("The end of the lesson");
  await hall.page.context().close();
});

test("the first screen offers the short lesson, and Back leaves it", async ({ app, page }) => {
  await app.visit();
  await app.press("Ten-minute lesson");
  await expectSlide(app, 0, "problem");
  await app.press("Next step");
  await expectSlide(app, 1, "lp-solution");
  await expect(page.locator(".speakers-note")).toContainText("linear program");
  await app.press("Note");
  await expect(page.locator(".speakers-note")).toBeHidden();
  await page.goBack();
  await expect(app.main).not.toHaveAttribute("data-slide");
  await page.goForward();
  await expectSlide(app, 1, "lp-solution");
});

test("the presenter's window shows the next step and the time, steers, and outlasts a reload", async ({ app, page }) => {
  await app.visit("?lesson=fifty-minutes&slide=3");
  const presenter = await openPresenter(app);
  await expect(presenter.locator(".now h1")).toHaveText(await app.heading.innerText());
  await expect(presenter.locator('.next .stage path[data-link="v3"]').first()).toBeVisible();
  await expect(presenter.locator(".clock")).toContainText("from minute 4 to 6");
  await expect(presenter.getByRole("timer")).not.toHaveText("0:00");
  await presenter.keyboard.press("PageDown");
  await expectSlide(app, 3, "lp-solution");
  await page.reload();
  await expectSlide(app, 3, "lp-solution");
  await page.keyboard.press("End");
  await expect(presenter.locator(".slides")).toContainText("25 of 25");
  await page.close();
  await expect(presenter.getByRole("status")).toContainText("does not answer", { timeout: 30_000 });
});

test("the presenter's window also works from the single file", async ({ app, page }) => {
  await page.goto(`${pathToFileURL(inProject("package/goldenpath.html"))}?lesson=prizes`);
  const presenter = await openPresenter(app);
  await presenter.getByRole("button", { name: "Next step" }).click();
  await expectSlide(app, 1, "prize-lp");
});

test("a lesson travels as a file, and a damaged one leaves the work alone", async ({ app, page }) => {
  await app.visit();
  await app.choose("Lessons");
  await dialogOf(app).getByRole("button", { name: "Graphs" }).click();
  await app.press("Edit a copy");
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Save as file")]);
  const text = readFileSync(await download.path(), "utf8");
  await app.press("Close");
  const cost = await app.figure("cost");
  await app.open(text.slice(0, 900), download.suggestedFilename(), "error");
  await expect(page.getByRole("alert")).toContainText("cut short");
  await app.press("Dismiss");
  expect(await app.figure("cost")).toBe(cost);
  await app.open(text, download.suggestedFilename());
  await page.keyboard.press("ArrowRight");
  await expectSlide(app, 1, "unit-costs");
  await app.press("Leave the lesson");
  expect(await app.figure("cost")).toBe(cost);
});

test("two browser tabs add to the same lesson", async ({ app, page }) => {
  await app.visit();
  const other = new App(await page.context().newPage(), app.url);
  await other.visit("?example=thirds&at=join");
  await other.choose("Lessons");
  await other.press("My lesson");
  await app.choose("Add this step to my lesson");
  await expect(other.page.locator(".lesson-steps li")).toHaveCount(1);
  await other.press("Add the open step");
  await app.choose("Lessons");
  await expect(page.locator(".lesson-steps .name .hint")).toHaveText(["Rich layers", "Thirds"]);
});

test("a lesson is printed from its dialog, and Beamer gets each note", async ({ app, page }) => {
  await app.visit();
  const printed = async (label) => {
    await app.choose("Lessons");
    const [download] = await Promise.all([page.waitForEvent("download"), app.press(label)]);
    return readFileSync(await download.path(), "utf8");
  };
  expect((await printed("Slides for Beamer")).match(/\\note\{/g)).toHaveLength(10);
  for (const label of ["Slides to print", "Printable handout"]) {
    expect(await printed(label)).toContain("<title>Why many trees beat the cheapest one</title>");
  }
});

test("keys stay in a dialog when the focus has fallen out of it", async ({ app, page }) => {
  await app.visit();
  await app.choose("Lessons");
  await app.press("Edit a copy");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Escape");
  await expect(dialogOf(app)).toBeHidden();
  await app.expectStep("problem");
});
