import { readFileSync } from "node:fs";
import { expect, inProject, test } from "./app.js";
import { installAxe } from "./axe.js";
import { menuOf } from "./menus.js";

test("α and β make cuts fall short, and τ and the guarantee follow", async ({ app }) => {
  const shortCut = app.stage.locator('[data-link~="set"]');
  await app.visitStep("shortfall");
  await app.words.locator("summary").click();
  await app.words.getByRole("button", { name: "freely" }).click();
  await expect(app.words).toContainText("proves about 1.618 on");
  await expect(shortCut).not.toHaveCount(0);
  for (const name of ["alpha", "beta"]) await app.slide(name, 0.4);
  await expect(app.words).toContainText("no cut can fall short");
  await expect(app.words).toContainText("factor of about 1.8.");
  await expect(shortCut).toHaveCount(0);
  await app.slide("alpha", 0.2);
  await expect(app.words).toContainText("−1=0.5");
  await app.slide("alpha", 0.1);
  await expect(app.words).toContainText("nothing is proven");
});

test("every example opens from the gallery, and none of its steps needs scrolling", async ({ app, page }) => {
  test.slow();
  await app.visit();
  await app.press("Examples");
  const count = await page.locator(".example").count();
  expect(count).toBeGreaterThan(15);
  await app.press("Close");
  for (let index = 0; index < count; index++) {
    await app.press("Examples");
    const [title] = (await page.locator(".example").nth(index).innerText()).split("\n");
    await page.locator(".example").nth(index).click();
    await app.settled();
    await app.walk(() => app.expectNoScrolling(title));
  }
});

test("a family's size slider shows the ratio of its formula", async ({ app }) => {
  for (const [name, ratio] of [["round-trip-gap", (4 * 6 - 2) / (3 * 6)], ["path-gap", (3 * 6 - 1) / (2 * 6 + 1)]]) {
    await app.visit(`?example=${name}`);
    await app.slide("size", 6);
    await expect(app.words).toContainText(`LP bound: ${ratio.toFixed(3)}`);
  }
});

test("presenting fills the screen with large type, hides the editing, and follows a clicker", async ({ app, page }) => {
  await app.visit();
  const size = () => app.heading.evaluate((heading) => parseFloat(getComputedStyle(heading).fontSize));
  const [before, bound] = [await size(), await app.figure("lp")];
  await app.choose("Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.getByRole("button", { name: "Clear" })).toBeHidden();
  expect(await size()).toBeGreaterThan(1.15 * before);
  await app.clickStage(0.6, 0.5);
  await page.keyboard.press("PageDown");
  await expect(app.main).toHaveAttribute("data-step", "1");
  expect(await app.figure("lp")).toBe(bound);
  await app.walk(() => app.expectNoScrolling());
  await page.keyboard.press("Escape");
  await page.keyboard.press("Home");
  await expect(page.getByRole("button", { name: "Clear" })).toBeVisible();
});

test("the keyboard alone edits, and each step is announced", async ({ app, page }) => {
  await app.visit();
  for (const key of ["a", "Shift+ArrowUp", "t", "]", "]", "Delete"]) {
    await page.keyboard.press(key);
    await app.settled();
  }
  const scene = await app.scene();
  expect([scene.instance.labels.length, scene.t]).toEqual([16, 15]);
  expect(scene.instance.geometry.points.coordinates).not.toContainEqual([383, 433]);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#spoken")).toContainText(/get the degrees right\. \w+ \w+/);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Previous or next chapter");
});

test("pointing at a cut lights it up elsewhere, and symbols explain themselves", async ({ app, page }) => {
  await app.visitStep("layers");
  const lit = () => app.stage.locator('path[data-link="cut0"]').first().evaluate((line) => getComputedStyle(line).strokeOpacity);
  expect(await lit()).toBe("0");
  await app.stage.locator('[data-mark][data-link="cut0"]').hover();
  expect(await lit()).toBe("1");
  await app.turnTo("Narrow cuts", "half-lp");
  await page.locator('.claim [data-term="delta"]').hover();
  await expect(page.getByRole("tooltip")).toContainText("edges that cross a cut");
});

test("the links in the teaching guide lead to the steps they name", async ({ app }) => {
  const links = [...readFileSync(inProject("docs/teaching.md"), "utf8").matchAll(/\[`([^\]]+)`\]\(http:\/\/127\.0\.0\.1:8080\/(\?[^)]+)\)/g)];
  expect(links.length).toBeGreaterThan(5);
  for (const [, id, query] of links) {
    await app.visit(query);
    await app.expectStep(id);
    await expect(app.words, `${id} has something to show`).not.toContainText("nothing to show");
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no serious violation in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    const audit = await installAxe(app);
    await app.visit();
    if (colorScheme === "dark") await app.press("Light or dark");
    await expect(page.locator("body")).toHaveCSS("background-color", colorScheme === "dark" ? "rgb(29, 32, 40)" : "rgb(255, 255, 255)");
    await app.walk(audit);
    for (const dialog of ["Examples", "Export", "Link", "Tables", "Lessons", "Keys and terms"]) {
      await (menuOf(dialog) ? app.choose(dialog) : app.press(dialog));
      await audit();
      await app.press("Close");
    }
    for (const tab of ["Prizes", "Graph"]) {
      await app.press(tab);
      await app.settled();
      await app.clickVertex(2);
      await audit();
      await app.walk((step) => step % 5 === 1 && audit());
    }
    await app.open("nonsense", "bad.csv", "error");
    await audit();
  });
}
