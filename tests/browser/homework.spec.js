// A class set from the Export dialog, as it prints, and the link on one of its sheets.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { commandLine, expect, test } from "./app.js";

async function order(app, firstSeed, count) {
  await app.choose("Export");
  await app.press("Worksheets…");
  await expect(app.page.locator("form.homework")).toBeFocused();
  await app.page.getByLabel("First seed").fill(firstSeed);
  await app.page.getByLabel("Number of sheets").fill(count);
  await app.press("Make the sheets");
}

const pagesOf = (pdf) => pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length;

test("a class set matches the command line's, prints two pages each, and a sheet's link opens its instance", async ({ app, page }, info) => {
  await app.visit();
  const [download] = await Promise.all([page.waitForEvent("download"), order(app, "41", "6")]);
  const file = info.outputPath(download.suggestedFilename());
  await download.saveAs(file);
  const flags = ["--seed", "41", "--sheets", "6", "--answers", "--site", app.url];
  expect(readFileSync(file, "utf8") === commandLine(["worksheet", ...flags]), "the same bytes").toBe(true);

  const printed = await page.context().newPage();
  await printed.goto(pathToFileURL(file).href);
  const tables = await printed.locator('.sheet [data-fact="costs"]').allTextContents();
  expect(new Set(tables).size).toBe(6);
  await expect(printed.locator("article.key")).toHaveCount(6);
  for (const format of ["A4", "Letter"]) expect(pagesOf(await printed.pdf({ format })), format).toBe(24);

  const sheet = printed.locator('.sheet[data-seed="43"]');
  const [, numerator, denominator] = (await sheet.locator('[data-fact="optimum"]').textContent()).match(/cost (\d+)(?:\/(\d+))?,/);
  const firstRow = await sheet.locator('[data-fact="costs"] tr').nth(1).locator("td").allTextContents();
  await sheet.getByRole("link", { name: `${app.url}?worksheet=43` }).click();
  await expect(printed.locator("main")).toHaveAttribute("data-status", "solved");

  await app.visit(new URL(printed.url()).search + "&at=chain");
  expect(await app.figure("lp")).toBeCloseTo(numerator / (denominator ?? 1), 6);
  const { coordinates } = (await app.scene()).instance.geometry.points;
  const [[sx, sy], ...others] = coordinates;
  expect(others.map(([x, y]) => `${Math.ceil(Math.sqrt((x - sx) ** 2 + (y - sy) ** 2))}`)).toEqual(firstRow.slice(2));
});

test("a bad order is explained, and a long one shows its progress and can be cancelled", async ({ app, page }) => {
  await app.visit();
  await order(app, "first", "300");
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(`A worksheet's seed is a whole number from 0, not "first".`);
  await page.getByLabel("First seed").fill("1");
  await page.keyboard.press("Enter");
  await expect(page.locator(".message.busy")).toContainText(/Making sheet \d+ of 300/);
  await app.press("Cancel");
  await expect(page.locator(".message.busy")).toHaveCount(0);

  await app.choose("Export");
  await app.press("Worksheets…");
  await page.getByLabel("Number of sheets").fill("1");
  await page.getByLabel("Add the keys").uncheck();
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Make the sheets")]);
  expect(download.suggestedFilename()).toBe("worksheet-1.html");
});
