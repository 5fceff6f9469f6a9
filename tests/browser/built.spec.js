// That a build has every part of the site. `scripts/check-fresh-clone` runs this on the output of plain `trunk build`.

import { readFileSync } from "node:fs";
import { expect, inProject, test } from "./app.js";

test("an instance is solved and told in words", async ({ app }) => {
  await app.visit();
  await app.open("x,y\n0,0\n3,4\n0,4\n3,0\n");
  expect(await app.figure("cost")).toBe(11);
  await expect(app.heading).not.toBeEmpty();
  // A text that is missing shows its key in braces.
  await expect(app.words).not.toContainText("{");
});

test("a workbook opens", async ({ app, page }) => {
  await app.visit();
  await app.open(readFileSync(inProject("tests/fixtures/inputs/towns.xlsx")), "towns.xlsx");
  await expect(page.getByRole("dialog").getByRole("cell", { name: "東京" })).toBeVisible();
});

test("a worker prints with the words, and with styles for the oldest browsers", async ({ app, page }) => {
  await app.visit();
  const handout = `${await app.download("Printable handout")}`;
  expect(handout).toContain("Held–Karp");
  for (const html of [handout, await page.content()]) {
    expect(html).toContain("--paper: var(--lightningcss-light");
    expect(html).not.toContain("light-dark(");
  }
});
