// The frame around both views: the top bar and its menus, the tools, and Run on small screens and under axe.

import { expect } from "./app.js";
import { installAxe } from "./axe.js";
import { MENUS } from "./menus.js";
import { test } from "./run.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });

test("the top bar has at most ten controls, a switch counting as one", async ({ app, page }) => {
  for (const view of ["run", "learn"]) {
    await app.visit(`?view=${view}`);
    const controls = page.locator("header").locator('[role="group"], :is(a, button, input, select):not([role="group"] *)').filter({ visible: true });
    expect(await controls.count()).toBeGreaterThan(2);
    expect(await controls.count()).toBeLessThanOrEqual(10);
  }
});

test("each menu is opened, gone through and closed by the keyboard", async ({ app, page }) => {
  await app.visit("");
  for (const [menu, items] of Object.entries(MENUS)) {
    const opener = button(page, menu);
    await opener.press("Enter");
    await expect(opener).toHaveAttribute("aria-expanded", "true");
    for (const item of items) {
      await page.keyboard.press("Tab");
      await expect(page.locator(":focus")).toHaveAccessibleName(item);
    }
    await page.keyboard.press("Escape");
    await expect(opener).toHaveAttribute("aria-expanded", "false");
    await expect(opener).toBeFocused();
  }
});

test("a menu closes when the focus or a click leaves it, and gets the focus back from its dialog", async ({ app, page }) => {
  const share = button(page, "Share");
  await app.visit("");
  for (const leave of [() => page.keyboard.press("Shift+Tab"), () => page.locator("h1").click()]) {
    await share.press("Space");
    await expect(button(page, "Export")).toBeVisible();
    await leave();
    await expect(button(page, "Export")).toBeHidden();
  }
  await share.press("Enter");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Link", { exact: true })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(share).toBeFocused();
});

for (const view of ["run", "learn"]) {
  test(`in ${view}, Clear and Random show on the first step, and Undo once there is an edit`, async ({ app, page }) => {
    await app.visit(`?view=${view}`);
    await expect(button(page, "Undo")).toBeHidden();
    await app.press("Random");
    await app.settled();
    await app.press("Next step");
    for (const name of ["Clear", "Random"]) await expect(button(page, name)).toBeHidden();
    await app.press("Undo");
    await expect(button(page, "Redo")).toBeEnabled();
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no serious violation in Run, in the ${colorScheme} theme`, async ({ app, page, run }) => {
    test.slow();
    const audit = await installAxe(app);
    await page.emulateMedia({ colorScheme });
    await app.visit("");
    await app.walk(audit);
    await run.switch("Optimum").click();
    await run.chooseTree("your own");
    await app.press("Teach");
    await page.mouse.move(...(await run.between(7, 9)));
    await expect(run.remark).toBeVisible();
    await audit();
    for (const tab of ["Prizes", "Graph"]) {
      await app.press(tab);
      await app.settled();
      await page.keyboard.press("End");
      await audit();
    }
  });
}

/** Runs in the page, and names what sticks out at the side or is out of sight. */
function flawsOfRun() {
  const parts = [...document.querySelectorAll("html, header, .tools, .sheet, .words, .timeline")];
  const flaws = parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => `the width of ${part.className || part.localName}`);
  for (const part of document.querySelectorAll(".stage, .timeline .play")) {
    const { left, top, right, bottom } = part.getBoundingClientRect();
    if (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight) flaws.push(`the place of ${part.className}`);
  }
  return flaws;
}

for (const [width, height, suffix] of [[320, 640, ""], [390, 844, ""], [800, 500, "&embed"]]) {
  test(`nothing in Run sticks out at ${width}x${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const example of ["rich-layers", "cities", "rounding-wins", "graph-many-layers"]) {
      await app.visit(`?example=${example}&view=run${suffix}`);
      await app.walk(async () => expect.soft(await page.evaluate(flawsOfRun), `${await app.stepId()} on ${example}`).toEqual([]));
    }
  });
}
