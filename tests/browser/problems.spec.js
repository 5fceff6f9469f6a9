import { expect, randomPoints, solve, test } from "./app.js";

/** From Compare, by the buttons under its details. */
async function openSteps(app, algorithm) {
  await app.words.locator("summary").click();
  await app.words.locator("details").getByRole("button", { name: algorithm }).click();
}

test("the prize chapters can be walked, and agree with the command line", async ({ app }) => {
  await app.visit("?example=rounding-wins");
  const result = solve(JSON.stringify(await app.scene()));
  expect([await app.figure("lp"), await app.figure("cost"), await app.figure("objective")]).toEqual([result.lp.value, result.cost, result.objective]);
  expect(await app.number("data-steps")).toBeLessThanOrEqual(20);
  expect(await app.walk()).toEqual(["Points", "LP", "Threshold", "Moats", "Candidates", "Proof", "Compare"]);
});

test("a prize is changed by typing, by dragging and by the common slider", async ({ app, page }) => {
  await app.visit();
  // Once edited, the example is on offer to the other problems.
  await app.clickStage(0.97, 0.5);
  await app.settled();
  await app.press("Prizes");
  await app.press("Copy the points from Path");
  await app.settled();
  const prizes = async () => (await app.scene()).instance.prizes;
  await app.clickVertex(9);
  await page.getByLabel("Prize", { exact: true }).fill("-5");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("prize of point 10 is negative");
  await page.getByLabel("Prize", { exact: true }).fill("100");
  await page.keyboard.press("Enter");
  await app.settled();
  expect((await prizes())[9]).toBe(100);
  const [x, y] = await app.vertex(9);
  await app.drag([[x - 23, y], [x - 45, y]]);
  const dragged = await prizes();
  expect(dragged[9]).toBeGreaterThan(400);
  await app.slide("prizes", -3);
  const scaled = await prizes();
  expect(scaled[9]).toBeLessThan(dragged[9] / 4);
  expect(scaled[3] / dragged[3]).toBeCloseTo(scaled[9] / dragged[9], 9);
});

test("γ drops points, and one click opens the kept ones in the main walkthrough", async ({ app }) => {
  await app.visitStep("threshold", "rounding-wins");
  const { lp, candidates } = solve(JSON.stringify(await app.scene()));
  for (const gamma of [0.01, 1]) {
    await app.slide("gamma", gamma);
    await expect(app.words).toContainText(`keeps ${lp.y.filter((y) => y >= gamma).length} points`);
  }
  await app.press("Walk through these points on their own");
  await expect(app.heading).toContainText("Through every point");
  expect(await app.figure("cost")).toBe(candidates.at(-1).cost);
});

test("the graph chapters can be walked, and θ changes the layers", async ({ app }) => {
  await app.visit("?example=graph-pairs");
  expect(await app.figure("cost")).toBe(solve(JSON.stringify(await app.scene()), "--algorithm", "graphic").cost);
  expect(await app.number("data-steps")).toBeLessThanOrEqual(20);
  expect(await app.walk()).toEqual(["Points", "Unit costs", "Pairing", "Layers", "Best of three", "Compare"]);
  await app.turnTo("Layers");
  await app.slide("theta", 0.9);
  await app.settled();
  await expect(app.words).toContainText("=0.9");
});

test("a graph is drawn by mouse and keyboard, and says what is missing", async ({ app, page }) => {
  await app.visit();
  await app.press("Graph");
  await app.press("Clear");
  for (const [across, down] of [[0.2, 0.3], [0.5, 0.3], [0.8, 0.3]]) await app.clickStage(across, down);
  await app.settled();
  await page.keyboard.press("Escape");
  await app.clickStage(0.5, 0.7);
  await app.settled();
  await expect(page.getByRole("alert")).toHaveCount(0);
  // Taking away the edge that joined the new vertex to its nearest one.
  await page.keyboard.press("Escape");
  for (const vertex of [3, 1]) await app.clickVertex(vertex);
  await expect(app.heading).toHaveText("The graph is in 2 parts");
  await expect(app.words).toContainText("At least 1 edge is missing");
  for (const vertex of [3, 2]) await app.clickVertex(vertex);
  expect(await app.figure("cost")).toBe(5);
  await expect(app.stage).toContainText("length 2");
  for (const key of ["]", "e", "[", "e"]) await page.keyboard.press(key);
  expect(await app.figure("cost")).toBe(3);
  for (const generator of ["Grid with holes", "Random cubic graph", "Theta graph", "Ladder"]) {
    await app.press(generator);
    expect(await app.figure("cost")).toBeGreaterThanOrEqual(15);
  }
});

test("the appendix's window opens case A", async ({ app }) => {
  await app.visit("?example=entropy-b");
  await expect(app.words).toContainText("case B");
  await app.slide("window", 0.7);
  await expect(app.words).toContainText(/case A[12]\./);
});

for (const [example, algorithms] of [
  ["sevenths", { Deletion: "deletion", Zenklusen: "zenklusen", Sampling: "sampling", Polished: "polished", Exact: "exact" }],
  ["graph-large-lp", { Gao: "gao", Entropy: "graphic-entropy", Christofides: "christofides" }],
  ["moats-win", { Archer: "prize-archer" }],
]) {
  test(`Compare fills in on ${example}, and each button opens its steps`, async ({ app, page }) => {
    await app.visitStep("compare", example);
    const scene = JSON.stringify(await app.scene());
    for (const [chapter, algorithm] of Object.entries(algorithms)) {
      const result = solve(scene, "--algorithm", algorithm);
      await app.turnTo("Compare");
      await expect(page.getByRole("row", { name: chapter }).getByRole("cell").nth(1)).toHaveText(((result.objective ?? result.cost) / result.lp.value).toFixed(3));
      await openSteps(app, chapter);
      await expect(app.main).toHaveAttribute("data-chapter", chapter);
      expect(await app.figure("cost")).toBeCloseTo(result.cost, 6);
      while ((await app.main.getAttribute("data-chapter")) === chapter) {
        await expect(page.locator(".claim.fails")).toHaveCount(0);
        await app.expectNoScrolling();
        await page.keyboard.press("ArrowRight");
      }
    }
  });
}

test("a stopped exact search gives a path and a bound, and does not call them optimal", async ({ app, page }) => {
  await app.visit();
  await app.open(randomPoints(400));
  await app.turnTo("Compare");
  await expect(app.words).toContainText("limit of 30 vertices");
  await openSteps(app, "Exact");
  await expect(app.words).toContainText("is running");
  await app.press("Stop the exact search");
  await expect(app.words).toContainText(/was stopped.*lies between [\d.]+ and [\d.]+; neither is proven/);
  await expect(page.locator(".ruler")).not.toContainText("optimum");
});

test("a half-typed number survives the page being redrawn", async ({ app, page }) => {
  await app.visit();
  const field = page.getByLabel("Number of random points");
  await field.fill("25");
  // A real click would take the focus, and so finish the typing.
  await page.getByRole("button", { name: "Let me try first" }).dispatchEvent("click");
  await expect(app.words).toContainText("Back to the lesson");
  await expect(field).toHaveValue("25");
  await app.press("Random");
  await app.settled();
  expect((await app.scene()).instance.labels).toHaveLength(25);
});
