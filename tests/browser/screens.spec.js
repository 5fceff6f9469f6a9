// Phones, a small embed and a small projector.

import { expect, test } from "./app.js";

const PHONE = { width: 360, height: 740 };

const SCREENS = [
  { name: "a small phone", viewport: PHONE },
  { name: "a large phone", viewport: { width: 390, height: 844 } },
  { name: "an embed", viewport: { width: 800, height: 500 }, suffix: "&embed" },
  { name: "a projector", viewport: { width: 1024, height: 768 }, isPresenting: true },
];

const EXAMPLES = { Path: "rich-layers", Prizes: "rounding-wins", Graph: "graph-many-layers" };

/** Runs in the page, and names what is missing, covered, cut off or too small. */
function flawsOfLayout() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const isInSight = (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [top + 2, top + height - 2].every((y) => element.contains(document.elementFromPoint(left + width / 2, y)));
  };
  const flaws = [];
  const stage = document.querySelector(".stage").getBoundingClientRect();
  if (stage.top < 0 || stage.bottom > innerHeight || Math.min(stage.width, stage.height) < 280) flaws.push("the picture");
  if (!isInSight(document.querySelector(".words h2"))) flaws.push("the heading");
  const hasControl = all(".words > div > :is(.slider, .question, .buttons, .cards)").length > 0;
  if (all(".main-control").length !== Number(hasControl)) flaws.push("one main control");
  for (const part of all(".main-control :is(input, .buttons button, .card:first-child, .question > p:first-child)")) {
    if (!isInSight(part)) flaws.push(`the control ${part.name || part.textContent}`);
  }
  for (const part of all("html, .sheet, .chapters, .names button")) {
    if (part.scrollWidth > part.clientWidth) flaws.push(`the width of ${part.className || part.textContent.slice(0, 20)}`);
  }
  return flaws;
}

for (const { name, viewport, suffix = "", isPresenting } of SCREENS) {
  test.describe(`on ${name}`, () => {
    test.use({ viewport });

    for (const [tab, example] of Object.entries(EXAMPLES)) {
      test(`every step of the ${tab} tab shows its picture, heading and main control together`, async ({ app, page }) => {
        await app.visit(`?example=${example}${suffix}`);
        if (isPresenting) await page.keyboard.press("p");
        await app.walk(async () => {
          expect.soft(await page.evaluate(flawsOfLayout), await app.stepId()).toEqual([]);
        });
      });
    }
  });
}

test("dragging along the timeline reaches each chapter at its own bar, however wide", async ({ app, page }) => {
  await page.setViewportSize({ width: 800, height: 500 });
  await app.visit("?example=rich-layers&embed");
  const names = await page.locator(".names button").allTextContents();
  expect(names).toContain("Narrow cuts");
  for (const [index, name] of names.entries()) {
    await page.locator(".bars span").nth(index).click({ position: { x: 2, y: 2 } });
    await expect(app.main).toHaveAttribute("data-chapter", name);
  }
});

test.describe("by touch", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  /** Moves a finger from the middle of an element. */
  async function swipe(element, across, down = 0) {
    await element.scrollIntoViewIfNeeded();
    const box = await element.boundingBox();
    const at = (share) => [{ x: box.x + box.width / 2 + share * across, y: box.y + box.height / 2 + share * down }];
    const device = await element.page().context().newCDPSession(element.page());
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const share of [0.25, 0.5, 0.75, 1]) {
      await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
    }
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await element.page().evaluate(() => new Promise(requestAnimationFrame));
  }

  test("swiping the words turns the step both ways, but not when it is short or steep", async ({ app }) => {
    await app.visitStep("lp-degrees");
    const start = await app.number("data-step");
    await swipe(app.heading, -120, 15);
    await expect(app.main).toHaveAttribute("data-step", `${start + 1}`);
    await swipe(app.heading, 120);
    await app.expectStep("lp-degrees");
    await swipe(app.heading, -30);
    await swipe(app.heading, -70, -90);
    await app.expectStep("lp-degrees");
  });

  test("a slider and a formula that scrolls keep a swipe to themselves", async ({ app, page }) => {
    await app.visitStep("golden-ratio");
    const slider = page.locator("input[name=beta]");
    const before = await slider.inputValue();
    await swipe(slider, -70);
    await expect(slider).not.toHaveValue(before);
    await app.expectStep("golden-ratio");

    const formula = app.words.locator(".algebra").first();
    const wide = await page.addStyleTag({ content: ".algebra > div { width: 200vw; }" });
    await swipe(formula, -120);
    await expect.poll(() => formula.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
    await app.expectStep("golden-ratio");

    await wide.evaluate((style) => style.remove());
    await swipe(formula, -120);
    await expect(app.main).not.toHaveAttribute("data-step-id", "golden-ratio");
  });

  test("a prediction's verdict comes into sight with its question", async ({ app, page }) => {
    await app.visitStep("cut-parity");
    await page.getByRole("button", { name: "It must" }).tap();
    await expect(app.feedback).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(flawsOfLayout)).toEqual([]);
  });

  test("the ruler follows the words, and the next step starts at its top", async ({ app, page }) => {
    await app.visitStep("lp-degrees");
    const ruler = page.locator(".ruler");
    await expect(ruler).not.toBeInViewport();
    await ruler.scrollIntoViewIfNeeded();
    await expect(ruler).toBeInViewport();
    await app.press("Next step");
    await expect(app.heading).toBeInViewport();
  });

  test("the menu holds the rest of the top bar and the toolbar, and folds after a choice", async ({ app, page }) => {
    await app.visitStep("lp-degrees");
    const button = (name) => page.getByRole("button", { name, exact: true });
    await expect(button("Examples")).toBeHidden();
    await expect(button("Fit to view")).toBeHidden();
    await button("Menu").tap();
    await expect(button("Fit to view")).toBeInViewport();
    await button("Examples").tap();
    await expect(page.getByRole("dialog")).toBeVisible();
    await app.press("Close");
    await expect(button("Menu")).toHaveAttribute("aria-expanded", "false");
  });

  test("no field has letters so small that a phone would zoom in", async ({ app, page }) => {
    const sizeOf = (field) => field.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
    await app.visit(`?example=${EXAMPLES.Prizes}`);
    expect(await sizeOf(page.getByLabel("Number of random points"))).toBeGreaterThanOrEqual(16);
    await page.touchscreen.tap(...(await app.vertex(5)));
    expect(await sizeOf(page.locator(".point-menu input"))).toBeGreaterThanOrEqual(16);
    await app.choose("Link");
    expect(await sizeOf(page.getByLabel("Link", { exact: true }))).toBeGreaterThanOrEqual(16);
  });
});

test("the top bar and a lesson's bar fit at every width", async ({ app, page }) => {
  await app.visit("?lesson=fifty-minutes");
  for (const width of [360, 701, 941, 1024, 1151, 1201, 1280]) {
    await page.setViewportSize({ width, height: 760 });
    for (const bar of ["header", ".lesson-bar"]) {
      const { overflow, height } = await page.locator(bar).evaluate((own) => ({ overflow: own.scrollWidth - own.clientWidth, height: own.clientHeight }));
      expect(overflow, `${bar} at ${width}`).toBe(0);
      expect(height, `${bar} at ${width} is one row`).toBeLessThan(70);
    }
  }
});
