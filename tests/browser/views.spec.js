// Which view an address opens, and the ways between Run and Learn.

import { App, expect, fractionalPoints, solve } from "./app.js";
import { hops } from "./opening.js";
import { edgeNames, test } from "./run.js";

const expectView = (app, view) => expect(app.main).toHaveAttribute("data-view", view);

test("a new visitor gets Run, and a returning one the last view", async ({ app, page }) => {
  await app.visit("");
  await app.expectStep("run-points");
  await app.open(fractionalPoints(14));
  for (const [button, view] of [["Learn", "learn"], ["Run", "run"]]) {
    await app.press(button);
    await expect(page.getByRole("button", { name: button, exact: true })).toHaveAttribute("aria-pressed", "true");
    await page.reload();
    await expectView(app, view);
    const later = new App(await page.context().newPage(), app.url);
    await later.visit("");
    await expectView(later, view);
    await later.page.close();
  }
});

test("a visitor who only looked at Learn returns to it", async ({ app, page }) => {
  await app.visit("");
  await app.press("Learn");
  await page.reload();
  await expectView(app, "learn");
  const later = new App(await page.context().newPage(), app.url);
  await later.visit("");
  await expectView(later, "learn");
});

test("a lone view is dropped from the address, so that a reload keeps a later choice", async ({ app, page }) => {
  await app.visit("?view=learn");
  await app.expectStep("problem");
  await expect(page).toHaveURL(app.url);
  await app.press("Run");
  await page.reload();
  await app.expectStep("run-points");
});

for (const [address, view, id] of [
  ["?example=thirds", "learn", "problem"],
  ["?example=thirds&at=layers", "learn", "layers"],
  ["?example=rich-layers&chapter=LP&step=99", "learn", "lp-solution"],
  ["?lesson=ten-minutes", "learn", "problem"],
  ["?embed", "learn", "problem"],
  ["?example=thirds&embed", "learn", "problem"],
  ["?view=run&embed", "run", "run-points"],
  ["?example=thirds&view=run", "run", "run-points"],
  ["?example=thirds&at=run-join", "run", "run-join"],
]) {
  test(`${address} opens ${id} for a new visitor`, async ({ app }) => {
    await app.visit(address);
    await app.expectStep(id);
    await expectView(app, view);
  });
}

test("Why? opens each line's reason on the same instance, and Back to Run returns from further on", async ({ app, page }) => {
  await app.visitStep("run-lp", "sevenths");
  const bound = await app.figure("lp");
  const reasons = { "run-lp": "lp-solution", "run-trees": "tree-draw", "run-join": "parity", "run-path": "euler-walk", "run-best": "best-path", "run-layers": "nesting" };
  for (const [step, reason] of Object.entries(reasons)) {
    await app.press("Why?");
    await app.expectStep(reason);
    expect(await app.figure("lp")).toBe(bound);
    await page.keyboard.press("End");
    await app.press("← Back to Run");
    await app.expectStep(step);
    await app.press("Next step");
  }
  await app.press("Learn");
  await app.expectStep("layers");
  await expect(page.getByRole("button", { name: "Back to Run" })).toBeHidden();
});

test("Prizes, Graph and the gallery open in the view that the user is in", async ({ app, page }) => {
  await app.visit("");
  for (const [tab, title] of [["Prizes", "Prize-collecting paths"], ["Graph", "Paths in unit-weight graphs"]]) {
    await app.press(tab);
    await expect(app.heading).toHaveText(title);
    await expectView(app, "run");
  }
  await app.press("Examples");
  await page.locator(".example", { hasText: "Paris to Prague" }).click();
  await expect(page.getByLabel("From", { exact: true })).toHaveValue("Paris");
  await expectView(app, "run");
});

for (const [example, algorithms] of [["sevenths", ["christofides", "zenklusen", "exact"]], ["graph-large-lp", ["gao"]], ["moats-win", ["prize-archer"]]]) {
  test(`a picture of Compare opens its algorithm's result in Run, on ${example}`, async ({ app, run }) => {
    await app.visitStep("compare", example);
    const scene = JSON.stringify(await app.scene());
    for (const algorithm of algorithms) {
      await app.stage.locator(`[data-mark][data-link="${algorithm}"]`).click();
      await app.expectStep("run-result");
      await run.expectStage({ path: edgeNames(hops(solve(scene, "--algorithm", algorithm).path)) });
      await app.press("Back to Compare");
      await app.expectStep("compare");
    }
  });
}
