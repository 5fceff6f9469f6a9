// The index to the paper.

import { expect, test } from "./app.js";

const index = (page) => page.getByRole("dialog", { name: "Index to the paper" });

test("every link of the index opens its step, and Back returns to that link", async ({ app, page }) => {
  test.slow();
  await app.visit("?paper");
  await expect(index(page).locator("[data-result]")).toHaveCount(44);
  await expect(index(page).locator("[data-result] a")).toHaveCount(44);
  for (const link of await index(page).getByRole("link").all()) {
    const address = await link.getAttribute("href");
    expect(address).toMatch(/^\?example=[a-z\d-]+&at=[a-z-]+$/);
    await link.click();
    await expect(page).toHaveURL(app.url + address);
    await expect(index(page)).toBeHidden();
    await app.settled();
    await app.expectStep(new URLSearchParams(address).get("at"));
    await expect(app.words, address).not.toContainText(/Working on it|nothing to show/);
    await expect(page.locator(".claim.fails"), address).toHaveCount(0);
    await page.goBack();
    await expect(link).toBeFocused();
    await expect(link).toBeInViewport();
  }
});

test("the header opens the index, and a link from it keeps the reader's work", async ({ app, page }) => {
  await app.visit();
  await app.open("x,y\n0,0\n30,0\n30,40\n");
  const { instance } = await app.scene();
  await app.choose("Paper");
  await page.locator('[data-result="Lemma 3"] a').press("Enter");
  await app.expectStep("flow");
  await page.goBack();
  await expect(index(page)).toBeVisible();
  await app.press("Close");
  await expect(page).toHaveURL(app.url);
  await page.reload();
  await app.settled();
  expect((await app.scene()).instance).toEqual(instance);
});
