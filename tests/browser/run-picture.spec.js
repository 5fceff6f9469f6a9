// The user composes Run's picture, asks it questions, and chooses the tree and the instance.

import { App, expect, solve } from "./app.js";
import { RESULT, TABLE, amount, costOf, fraction, hops, leaving, narrowSide } from "./opening.js";
import { edgeNames, test } from "./run.js";

const SWITCHES = { lp: "LP solution", tree: "Tree", join: "T-join", path: "Path", cuts: "Narrow cuts", optimum: "Optimum" };

const switchedOn = (page) => page.locator('[data-show][aria-pressed="true"]');

const solveOpen = async (app, ...flags) => solve(JSON.stringify(await app.scene()), ...flags);

test("each of the six switches adds its part to the picture, and takes it away", async ({ app, page, run }) => {
  const expectParts = (on) => run.expectStage({ parts: on.filter((part) => part !== "cuts"), layers: on.includes("cuts") ? RESULT.narrow_cuts.layers.length : 0 });
  const parts = Object.keys(SWITCHES);
  await app.visitStep("run-points");
  await expect(switchedOn(page)).toHaveCount(0);
  for (const isOn of [true, false]) {
    for (const [index, part] of parts.entries()) {
      const button = run.switch(SWITCHES[part]);
      await expect(button).toHaveAttribute("data-show", part);
      await button.click();
      await expect(button).toHaveAttribute("aria-pressed", `${isOn}`);
      await expectParts(isOn ? parts.slice(0, index + 1) : parts.slice(index + 1));
    }
  }
});

test("a switch that was set stays set from step to step, until Reset", async ({ app, page, run }) => {
  await app.visitStep("run-lp");
  await expect(switchedOn(page)).toHaveText(["LP solution"]);
  await expect(run.switch("Reset")).toBeHidden();
  for (const name of ["LP solution", "Narrow cuts"]) await run.switch(name).click();
  await app.chapterButton("T-join").click();
  await expect(switchedOn(page)).toHaveText(["Tree", "T-join", "Narrow cuts"]);
  await run.expectStage({ parts: ["tree", "join"], layers: RESULT.narrow_cuts.layers.length });
  await app.press("Reset");
  await expect(switchedOn(page)).toHaveText(["LP solution", "Tree", "T-join"]);
  await run.expectStage({ parts: ["lp", "tree", "join"], layers: 0 });
});

for (const [device, hasTouch] of [["a mouse", false], ["a finger", true]]) {
  test.describe(`asked by ${device}`, () => {
    test.use({ hasTouch });

    const ask = (page, spot) => (hasTouch ? page.touchscreen.tap(...spot) : page.mouse.move(...spot));

    test("an edge tells its cost, its x* and its trees", async ({ app, page, run }) => {
      await app.visitStep("run-lp");
      for (const [u, v, trees] of [[1, 12, "1 and 2"], [7, 9, "every tree"]]) {
        const [, , share] = RESULT.lp.edges.find((edge) => edge[0] === u && edge[1] === v);
        await ask(page, await run.between(u, v));
        await expect(run.remark).toContainText(`Edge ${u + 1}–${v + 1} costs ${amount(costOf([[u, v]]))}`);
        await expect(run.remark).toContainText(new RegExp(`=${fraction(share)}, in (trees )?${trees}`));
      }
      const box = await app.stage.boundingBox();
      await ask(page, [box.x + 12, box.y + 12]);
      await expect(run.remark).toBeHidden();
      expect(await app.figure("lp")).toBe(RESULT.lp.value);
    });

    test("a cut tells its capacity, and whether the tree makes it T-odd", async ({ app, page, run }) => {
      await app.visitStep("run-layers");
      // With no edge on the picture, the spot halfway between neighbours in two layers belongs to their cut.
      await run.switch("LP solution").click();
      const verdicts = new Set();
      for (const [index, tree] of RESULT.trees.entries()) {
        const isOdd = leaving(tree.edges, narrowSide(2)).length % 2 === 0;
        verdicts.add(isOdd);
        await run.rows.nth(index).click();
        await ask(page, await run.between(4, 5));
        await expect(run.remark).toContainText(`Cut 3 has capacity ${fraction(RESULT.narrow_cuts.capacities[2])}.`);
        await expect(run.remark).toContainText(isOdd ? /so it is \S+-odd/ : /so it is not \S+-odd/);
      }
      expect(verdicts.size).toBe(2);
    });
  });
}

test("a row of the table puts its tree, join and path on the picture", async ({ app, run }) => {
  await app.visitStep("run-best");
  await expect(run.rows).toHaveCount(RESULT.trees.length);
  await expect(run.rows.filter({ hasText: "best" })).toContainText(amount(RESULT.cost));
  for (const [index, { edges, join, path, weight, cost }] of RESULT.trees.entries()) {
    const row = run.rows.nth(index);
    await row.click();
    await app.expectStep("run-path");
    await expect(row.getByRole("button")).toHaveAttribute("aria-pressed", "true");
    await expect(row.getByRole("cell")).toHaveText([fraction(weight), amount(costOf(edges)), amount(costOf(join)), amount(cost)]);
    await run.expectStage({ tree: edgeNames(edges), join: edgeNames(join), path: edgeNames(hops(path)) });
  }
});

test("Draw again shows the tree that it drew, and the tally nears the weights", async ({ app, page, run }) => {
  const tally = async () => (await run.rows.locator("td:nth-of-type(2)").allTextContents()).map((share) => parseFloat(share) / 100);
  await app.visitStep("run-trees");
  await app.press("Draw again");
  await expect(page.getByText("1 draw so far.")).toBeVisible();
  await run.expectStage({ tree: edgeNames(RESULT.trees[(await tally()).indexOf(1)].edges) });
  for (let hundred = 0; hundred < 6; hundred++) await app.press("Draw 100");
  await expect(page.getByText("601 draws so far.")).toBeVisible();
  for (const [index, share] of (await tally()).entries()) expect(share).toBeCloseTo(RESULT.trees[index].weight, 1);
});

test("the minimum spanning tree gives Christofides' path, and marks its T-odd cuts", async ({ app, page, run }) => {
  const christofides = solve(TABLE, "--algorithm", "christofides");
  await app.visitStep("run-path");
  await run.chooseTree("the minimum spanning tree");
  await run.expectStage({ path: edgeNames(hops(christofides.path)) });
  await expect(run.rows.last()).toContainText(new RegExp(`^Minimum.*${amount(christofides.cost)}$`));

  const edges = (await page.evaluate(() => window.lookAtStage())).tree.map((name) => name.slice(1).split("-").map(Number));
  const odd = RESULT.narrow_cuts.capacities.filter((_, cut) => leaving(edges, narrowSide(cut)).length % 2 === 0);
  await app.chapterButton("Narrow cuts").click();
  await expect(run.caption).toHaveText(`The minimum spanning tree makes ${odd.length} of ${RESULT.narrow_cuts.capacities.length} narrow cuts T-odd`);
});

test("an edge of one's own tree is swapped, which a link keeps and Undo takes back", async ({ app, browser, run }) => {
  const { edges } = RESULT.trees[0];
  const swapped = [...edges.filter(([u, v]) => u !== 0 || v !== 6), [0, 10]];
  await app.visitStep("run-join");
  await run.rows.first().click();
  await run.chooseTree("your own");
  await app.page.mouse.click(...(await run.between(0, 6)));
  await expect(run.caption).toHaveText("Choose an edge between the two halves");
  await app.clickVertices([0, 10]);
  await app.press("Put in s–11");
  // Vertex 7 has become a leaf and vertex 11 no longer is one.
  await run.expectStage({ tree: edgeNames(swapped), join: edgeNames([[1, 6]]) });
  await expect(run.rows.last()).toContainText(amount(costOf(swapped)));

  const context = await browser.newContext();
  const visitor = new App(await context.newPage(), "");
  await visitor.visit(await app.link());
  await visitor.expectStep("run-join");
  await expect(visitor.page.locator(".candidates tbody tr").last()).toHaveText(await run.rows.last().textContent());
  await expect(visitor.stage.locator('[data-link~="tree"][data-link~="e0-10"]')).toHaveCount(1);
  await context.close();

  await app.press("Undo");
  await run.expectStage({ tree: edgeNames(edges) });
});

test("a swap can be given up, or finished by a click on a dotted edge", async ({ app, page, run }) => {
  const { edges } = RESULT.trees[0];
  await app.visitStep("run-trees");
  await run.rows.first().click();
  await run.chooseTree("your own");
  await page.mouse.click(...(await run.between(11, 15)));
  await app.press("Keep the old edge");
  await run.expectStage({ tree: edgeNames(edges) });
  await page.mouse.click(...(await run.between(11, 15)));
  await page.mouse.click(...(await run.between(13, 15)));
  await run.expectStage({ tree: edgeNames([...edges.filter(([, v]) => v !== 15), [13, 15]]) });
});

test("dragging, adding and deleting a point solve again and keep the stage", async ({ app, run }) => {
  const dragOne = async () => {
    const [x, y] = await app.vertex(8);
    await app.drag([[x, y], [x - 60, y + 90]]);
  };
  const deleteOne = async () => {
    await app.clickVertex(3);
    await app.press("Delete");
  };
  await app.visitStep("run-best");
  for (const edit of [dragOne, () => app.clickStage(0.96, 0.5), deleteOne]) {
    const bound = await app.figure("lp");
    await edit();
    await expect.poll(() => app.figure("lp")).not.toBe(bound);
    await app.expectStep("run-best");
    await run.expectStage({ path: edgeNames(hops((await solveOpen(app)).path)) });
  }
});

test("From and To take a name or a part of one, and explain any other", async ({ app, page }) => {
  const field = (label) => page.getByLabel(label, { exact: true });
  const type = async (label, text) => {
    await field(label).fill(text);
    await field(label).press("Enter");
  };
  await app.visitStep("run-path", "cities");
  await expect(page.locator(`#${await field("From").getAttribute("list")} option[value="Riga"]`)).toHaveCount(1);
  await type("From", "Riga");
  await type("To", "sevi");
  await expect(field("To")).toHaveValue("Seville");
  await type("To", "Atlantis");
  await expect(page.getByRole("alert")).toContainText('No point has "Atlantis" in its name');
  await app.press("Dismiss");
  await expect(field("To")).toHaveValue("Seville");
  const { labels, s, t, cost } = await solveOpen(app);
  expect([labels[s], labels[t], await app.figure("cost")]).toEqual(["Riga", "Seville", cost]);
  await app.expectStep("run-path");
});

test("an integral LP offers a fractional one in one click", async ({ app, run }) => {
  const offer = app.words.getByRole("button", { name: /fractional/ });
  await app.visitStep("run-trees", "integral");
  await expect(run.rows).toHaveCount(1);
  await offer.click();
  await expect(run.rows.nth(1)).toBeVisible();
  await expect(offer).toBeHidden();
  await app.expectStep("run-trees");
  expect((await solveOpen(app)).trees.length).toBeGreaterThan(1);
});

test("the pen marks the picture only while presenting, moves no point, and is wiped by the next step", async ({ app, page }) => {
  const [pen, marks] = [page.getByRole("button", { name: "Pen", exact: true }), page.locator(".pen-sheet path")];
  await app.visitStep("run-lp");
  await expect(pen).toBeHidden();
  await app.choose("Present");
  await pen.click();
  await expect(pen).toHaveAttribute("aria-pressed", "true");
  const [x, y] = await app.vertex(3);
  await app.drag([[x, y], [x + 60, y + 40]]);
  await expect(marks).toBeVisible();
  expect([await app.figure("lp"), await app.vertex(3)]).toEqual([RESULT.lp.value, [x, y]]);
  await page.keyboard.press("PageDown");
  await app.expectStep("run-trees");
  await expect(marks).toBeHidden();
});
