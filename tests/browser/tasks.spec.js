// Every task and prediction of the Path tab, done rightly and wrongly.

import { expect, solve, test } from "./app.js";
import { RESULT, TABLE, VERTICES, amount, capacity, costOf, degree, fraction, hops, leaving, narrowSide, total, wrongParity } from "./opening.js";

const { s, t, trees } = RESULT;

/** The first tree whose T can be paired up in more than one way. */
const RICH = trees.findIndex((tree) => tree.join.length > 1);

/** The degrees alone leave these three as a triangle of their own. */
const TRIANGLE = [7, 8, 9];

test("a drawn path is judged, and lands on the cost ruler", async ({ app, page }) => {
  const best = solve(TABLE, "--algorithm", "exact");
  await app.visit();
  await expect(page.locator(".ruler")).toContainText("optimum");
  await app.press("Let me try first");
  for (const [path, verdict] of [[VERTICES, "cheaper"], [best.path, "That is the optimum"]]) {
    await app.clickVertices(path.slice(1, -2));
    await app.expectFeedback("neutral", "one point to go");
    await app.clickVertex(path.at(-2));
    await app.expectFeedback("neutral", verdict);
    await expect(app.feedback).toContainText(amount(costOf(hops(path))));
    await expect(page.locator(".ruler")).toContainText(`yours ${amount(costOf(hops(path)))}`);
    await app.press("Start again");
  }
  await app.press("Back to the lesson");
  expect((await app.scene()).settings.own_path).toEqual(best.path);
});

test("a loop around a loose group is right, and any other is told why not", async ({ app }) => {
  await app.visitStep("lp-degrees");
  await expect(app.feedback).toHaveCount(0);
  for (const [set, verdict, reason] of [
    [[7], "wrong", /twice.*add up to 2/],
    [[s], "wrong", /once.*add up to 1/],
    [VERTICES, "wrong", "both sides"],
    [TRIANGLE, "right", /twice.*only 0/],
  ]) {
    await app.lasso(set);
    await app.expectFeedback(verdict, reason);
  }
});

test("a loop in the whole LP is measured against its rule", async ({ app }) => {
  await app.visitStep("lp-solution");
  for (const [set, rule] of [[[1], "exactly 2"], [[t], "exactly 1"], [narrowSide(2), "at least 1"], [[1, 10], "at least 2"]]) {
    await app.lasso(set);
    await app.expectFeedback("neutral", new RegExp(`${rule}.*\\b${fraction(capacity(set))}\\.$`));
  }
  await app.lasso(VERTICES);
  await app.expectFeedback("wrong", "both sides");
});

test("the degrees in any loop add up as Edmonds' rule needs", async ({ app }) => {
  await app.visitStep("tree-polytope");
  for (const set of [[1, 10, 12, 14], narrowSide(2), VERTICES]) {
    const ends = set.filter((vertex) => vertex === s || vertex === t).length;
    const inside = total(RESULT.lp.edges.filter(([u, v]) => set.includes(u) && set.includes(v)).map(([, , share]) => share));
    await app.lasso(set);
    await app.expectFeedback("neutral", `2⋅${fraction(inside)}+${fraction(capacity(set))}=${2 * set.length - ends}`);
    await expect(app.words.locator(".claim:not(.fails)")).toHaveCount(1);
  }
});

test("picked parities are checked, and a mistake is explained", async ({ app, page }) => {
  await app.visitStep("parity");
  for (const index of [RICH, 0]) {
    const [missed, ...others] = wrongParity(trees[index]);
    const stray = VERTICES.find((vertex) => vertex !== s && degree(trees[index], vertex) === 2);
    await page.locator(".card").nth(index).click();
    await expect(app.words).not.toContainText("diamonds");
    await app.clickVertices(others);
    await app.press("Check");
    await app.expectFeedback("wrong", new RegExp(`${missed + 1} has degree ${degree(trees[index], missed)}.*belongs in`));
    await app.clickVertices([missed, stray]);
    await app.press("Check");
    await app.expectFeedback("wrong", new RegExp(`${stray + 1} has degree 2.*fine`));
    await app.clickVertex(stray);
    await app.press("Check");
    await app.expectFeedback("right", `${others.length + 1} points`);
  }
  await app.press("Show me");
  await expect(app.words).toContainText("diamonds");
  await app.press("Try it yourself");
  await expect(app.words).not.toContainText("diamonds");
});

test("a pairing is right only if it is the cheapest", async ({ app }) => {
  const [[a, b], [c, d]] = trees[RICH].join;
  const least = amount(costOf(trees[RICH].join));
  await app.visitStep("join");
  await app.slide("tree", RICH);
  await app.clickVertex(7);
  await app.expectFeedback("wrong", "right parity already");
  await app.clickVertices([7, a, c, b]);
  await app.expectFeedback("neutral", "One diamond");
  await app.clickVertex(d);
  await app.expectFeedback("wrong", new RegExp(`${amount(costOf([[a, c], [b, d]]))}.*${least}`));
  await app.press("Start again");
  await app.clickVertices([d, c, a, b]);
  await app.expectFeedback("right", least);
  await app.press("Show me");
  await expect(app.words).toContainText(`It costs ${least}`);
});

test("a loop is called T-odd when it holds an odd number of the points of T", async ({ app }) => {
  const terminals = wrongParity(trees[RICH]);
  await app.visitStep("odd-cuts");
  await app.slide("tree", RICH);
  for (const [count, reason] of [[0, /no point.*is not T-odd/], [1, /one point.*is T-odd/], [2, /2 points.*is not T-odd/], [3, /3 points.*is T-odd.*once/]]) {
    await app.lasso([7, ...terminals.slice(0, count)]);
    await app.expectFeedback("neutral", reason);
  }
  await app.lasso(VERTICES);
  await app.expectFeedback("wrong", "both sides");
});

test("a loop that crosses a narrow cut is never narrow", async ({ app }) => {
  const first = narrowSide(2);
  const crossing = [s, first[1], 10];
  await app.visitStep("nesting");
  await app.slide("cut", 2);
  await app.lasso(narrowSide(1));
  await app.expectFeedback("wrong", "inside the other");
  await app.lasso(TRIANGLE);
  await app.expectFeedback("wrong", "just one of");
  await app.lasso(crossing);
  await app.expectFeedback("right", new RegExp(`has ${fraction(capacity(first))}\\b.*has ${fraction(capacity(crossing))}\\b`));
});

test("any cuts that are picked hold a unit each", async ({ app }) => {
  const picked = app.words.locator('.question [aria-pressed="true"]');
  const toggle = (cut) => app.words.locator(".question").getByRole("button", { name: `${cut + 1}`, exact: true }).click();
  await app.visitStep("slabs");
  for (const cuts of [[0, 9], [1, 2, 3, 6], [4]]) {
    const before = (await picked.allInnerTexts()).map((label) => label - 1);
    for (const cut of [...cuts.filter((own) => !before.includes(own)), ...before.filter((own) => !cuts.includes(own))]) await toggle(cut);
    const held = total([...new Set(cuts.flatMap((cut) => leaving(RESULT.lp.edges, narrowSide(cut))))].map(([, , share]) => share));
    await app.expectFeedback("neutral", new RegExp(`k=${cuts.length}\\b.*=${fraction(2 * held)} `));
    await expect(app.words.locator(".claim:not(.fails)")).toContainText(fraction(held));
  }
  await toggle(4);
  await expect(picked).toHaveText(["5"]);
});

test("the join must cross just the cuts that the tree crosses evenly", async ({ app }) => {
  const answers = new Set();
  await app.visitStep("cut-parity");
  await app.slide("tree", RICH);
  for (const cut of RESULT.narrow_cuts.capacities.keys()) {
    const count = wrongParity(trees[RICH]).filter((vertex) => narrowSide(cut).includes(vertex)).length;
    const [right, wrong] = count % 2 ? ["It must", "It need not"] : ["It need not", "It must"];
    answers.add(right);
    await app.slide("cut", cut);
    await expect(app.feedback).toHaveCount(0);
    await app.press(wrong);
    await app.expectFeedback("wrong", `here ${count}`);
    await app.press(right);
    await app.expectFeedback("right", `here ${count}`);
  }
  expect(answers.size).toBe(2);
});

for (const [id, right] of [["repair-chance", "Never"], ["five-thirds", "No"], ["shortfall", "Narrowest"], ["golden-ratio", "None"]]) {
  test(`the prediction in ${id} has one right answer, and a reason for each`, async ({ app, page }) => {
    await app.visitStep(id);
    const choices = await app.words.locator(".question button").all();
    const verdicts = [];
    for (const choice of choices) {
      await expect(app.feedback).toHaveCount(0);
      verdicts.push((await choice.innerText()).startsWith(right) ? "right" : "wrong");
      await choice.click();
      await app.expectFeedback(verdicts.at(-1), /\. .{20}/);
      await app.expectNoScrolling();
      await page.keyboard.press("Control+z");
    }
    expect(verdicts.sort()).toEqual(["right", ...choices.slice(1).map(() => "wrong")]);
  });
}

test("Ctrl+Z takes back the last pick, and leaves an earlier edit alone", async ({ app, page }) => {
  await app.visit();
  const [x, y] = await app.vertex(7);
  await app.drag([[x, y], [x + 12, y]]);
  const bound = await app.figure("lp");
  expect(bound).not.toBe(RESULT.lp.value);
  const terminals = wrongParity(solve(JSON.stringify(await app.scene())).trees[0]);
  await app.turnTo("T-join");
  await page.locator(".card").first().click();
  await app.clickVertices([...terminals, 7]);
  await page.keyboard.press("Control+z");
  await app.press("Check");
  await app.expectFeedback("right", `${terminals.length} points`);
  expect(await app.figure("lp")).toBe(bound);
});

test("→ skips any question, and Play does not wait for one", async ({ app, page }) => {
  const asking = [];
  await page.clock.install();
  await app.visit();
  await app.walk(async () => (await app.words.locator(".question").count()) && asking.push(await app.stepId()));
  expect(asking).toEqual(expect.arrayContaining(["lp-degrees", "parity", "join", "cut-parity", "nesting", "slabs", "golden-ratio"]));
  await app.visitStep("parity");
  await page.keyboard.press("Space");
  await app.skipReadingUntil("euler-walk");
});

test("a task is done by keyboard, whose keys then edit nothing", async ({ app, page }) => {
  await app.visitStep("lp-degrees");
  for (const vertex of VERTICES.slice(0, TRIANGLE.at(-1) + 1)) {
    await page.keyboard.press("]");
    if (TRIANGLE.includes(vertex)) await page.keyboard.press("Enter");
  }
  for (const key of ["Backspace", "Delete", "s", "t", "a", "ArrowUp"]) await page.keyboard.press(key);
  await app.expectFeedback("right", "only 0");
  await page.keyboard.press("ArrowRight");
  await app.expectStep("lp-violated");
  expect(await app.figure("lp")).toBe(RESULT.lp.value);
});

test("another tree starts the task afresh", async ({ app }) => {
  await app.visitStep("join");
  await app.slide("tree", 0);
  await app.clickVertices(trees[0].join.flat());
  await app.expectFeedback("right", amount(costOf(trees[0].join)));
  await app.slide("tree", RICH);
  await expect(app.feedback).toHaveCount(0);
});

test("on a round trip, the copy of s is picked like any point", async ({ app, page }) => {
  await app.visitStep("parity", "round-trip-gap");
  const result = solve(JSON.stringify(await app.scene()));
  const terminals = result.trees[0].join.flat();
  await page.locator(".card").first().click();
  await app.clickVertices([...terminals, result.t]);
  await app.press("Check");
  await app.expectFeedback("wrong", "The end");
  await app.clickVertex(result.t);
  await app.press("Check");
  await expect(app.feedback).toHaveClass(/right/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a set is picked by taps, and a prediction too", async ({ app, page }) => {
    await app.visitStep("lp-degrees");
    for (const vertex of TRIANGLE) await page.touchscreen.tap(...(await app.vertex(vertex)));
    await app.expectFeedback("right", "only 0");
    await app.visitStep("repair-chance");
    await page.getByRole("button", { name: "Never" }).tap();
    await app.expectFeedback("right", "once");
  });
});
