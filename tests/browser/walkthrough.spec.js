import { expect, randomPoints, solve, test } from "./app.js";

const CHAPTERS = ["Points", "LP", "Trees", "T-join", "Path", "Narrow cuts", "Proof", "Christofides", "Compare"];

test("placed points give the command line's figures, at every step and back", async ({ app, page }) => {
  await app.visit();
  await app.press("Clear");
  await app.settled("empty");
  const places = [[590, 186], [0, 20], [827, 368], [88, 43], [314, 169], [721, 596], [899, 187], [1000, 160], [193, 565], [194, 136], [347, 0], [43, 413]];
  const box = await app.stage.boundingBox();
  for (const [x, y] of places) await page.mouse.click(box.x + 80 + 0.8 * x, box.y + 120 + 0.8 * y);
  await app.settled();
  for (const [vertex, end] of [[4, "Set s"], [11, "Set t"], [0, "Set s"]]) {
    await app.clickVertex(vertex);
    await app.press(end);
    await app.settled();
  }
  const scene = await app.scene();
  expect([scene.instance.labels.length, scene.s, scene.t]).toEqual([12, 0, 11]);
  const table = `x,y\n${scene.instance.geometry.points.coordinates.join("\n")}`;
  const result = solve(table);
  expect(result.trees.length).toBeGreaterThan(1);

  const expectFigures = async () => expect([await app.figure("lp"), await app.figure("cost")]).toEqual([result.lp.value, result.cost]);
  expect(await app.walk(expectFigures)).toEqual(CHAPTERS);
  for (let step = (await app.number("data-steps")) - 2; step >= 0; step--) {
    await page.keyboard.press("ArrowLeft");
    await expect(app.main).toHaveAttribute("data-step", `${step}`);
  }
});

test("it opens on a fractional instance, and keys and the timeline move through it", async ({ app, page }) => {
  await page.clock.install();
  await app.visit();
  expect(await app.figure("cost")).toBeGreaterThan(await app.figure("lp"));
  for (const [key, chapter] of [["Shift+ArrowRight", "LP"], ["Shift+ArrowRight", "Trees"], ["PageUp", "LP"], ["End", "Compare"], ["Home", "Points"]]) {
    await page.keyboard.press(key);
    await expect(app.main).toHaveAttribute("data-chapter", chapter);
  }
  await page.keyboard.press("Space");
  await expect(app.main).toHaveAttribute("data-step", "1");
  await app.skipReadingUntil("lp-violated");
  await app.press("Pause");
  const bars = await page.locator(".bars").boundingBox();
  await app.drag([0.01, 4.5 / 9].map((share) => [bars.x + share * bars.width, bars.y + 10]));
  await expect(app.main).toHaveAttribute("data-chapter", "Path");
  await page.keyboard.press("Home");
  await page.getByLabel("Number of random points").press("ArrowRight");
  await app.expectStep("problem");
});

test("dragging, deleting, undo and redo re-solve and keep the chapter", async ({ app, page }) => {
  await app.visit();
  await app.turnTo("Trees");
  const bounds = [await app.figure("lp")];
  const [x, y] = await app.vertex(8);
  await app.drag([[x, y], [x - 60, y + 90], [x - 20, y + 140]]);
  bounds.push(await app.figure("lp"));
  await app.clickVertex(3);
  await app.press("Delete");
  bounds.push(await app.figure("lp"));
  expect(new Set(bounds).size).toBe(3);
  for (const [key, bound] of [["Control+z", 1], ["Control+z", 0], ["Control+y", 1]]) {
    await page.keyboard.press(key);
    expect(await app.figure("lp")).toBe(bounds[bound]);
  }
  await expect(app.main).toHaveAttribute("data-chapter", "Trees");
});

test("panning and zooming move the picture and not the points", async ({ app, page }) => {
  await app.visit();
  const [bound, [x, y], [otherX]] = [await app.figure("lp"), await app.vertex(1), await app.vertex(7)];
  await app.drag([[x + 120, y], [x + 170, y + 30]]);
  expect((await app.vertex(1))[0]).toBeCloseTo(x + 50, 0);
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await app.vertex(7))[0] - (await app.vertex(1))[0]).toBeLessThan(0.8 * (otherX - x));
  await app.press("Fit to view");
  expect(await app.vertex(1)).toEqual([x, y]);
  expect(await app.figure("lp")).toBe(bound);
});

test("drawn trees close in on the LP solution, and τ changes the layers", async ({ app }) => {
  await app.visitStep("tree-draw");
  const gap = async () => Number((await app.words.innerText()).match(/largest gap is ([\d.]+?)\.(\s|$)/)[1]);
  await app.press("Draw a tree");
  expect(await gap()).toBeGreaterThan(0.4);
  await app.press("Draw 500");
  expect(await gap()).toBeLessThan(0.08);
  await app.turnTo("Narrow cuts", "layers");
  for (const [tau, cuts] of [[0.764, 10], [0.5, 7], [0.2, 2]]) {
    await app.slide("tau", tau);
    await expect(app.words).toContainText(`Here ${cuts} cuts are below 1+τ`);
  }
});

test("an integral LP is called optimal, and nudging or a surprise makes it fractional", async ({ app }) => {
  for (const button of ["Nudge my points", "Surprise me"]) {
    await app.visitStep("trees", "integral");
    await expect(app.words).toContainText(/nothing to round.*no path is cheaper/);
    await app.words.getByRole("button", { name: button }).click();
    await expect(app.words).toContainText("Choose a tree");
    expect(await app.figure("cost")).toBeGreaterThan(await app.figure("lp"));
  }
});

test("the same point as s and t is a round trip", async ({ app }) => {
  await app.visit();
  await app.open("x,y\n0,0\n300,0\n300,400\n");
  await app.clickVertex(0);
  await app.press("Set t");
  expect(await app.figure("cost")).toBe(1200);
  await app.walk();
});

test("a long solve shows progress, can be cancelled, and gives way to a newer one", async ({ app, page }) => {
  await app.visit();
  await app.open(randomPoints(5000), "many.csv", "solving");
  await expect(page.locator(".message.busy")).toContainText("Solving the LP");
  await app.press("Cancel");
  await app.settled("empty");
  await expect(app.words).toContainText("5000 points");
  await app.press("Solve again");
  await app.settled("solving");
  await app.open("x,y\n0,0\n3,4\n");
  expect(await app.figure("cost")).toBe(5);
});

test("a worker that crashes or vanishes is replaced, with the points kept", async ({ app, page, faults }) => {
  await app.visit();
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      throw new Error("a planned crash");
    };
  });
  await app.clickStage(0.6, 0.5);
  await expect(page.getByRole("alert")).toContainText("stopped unexpectedly");
  await app.press("Solve again");
  await app.settled();
  await expect(app.words).toContainText("17 points");
  faults.splice(0, faults.length, ...faults.filter((fault) => !fault.includes("a planned crash")));

  await Promise.all(page.workers().map((worker) => worker.evaluate(() => self.close()).catch(() => {})));
  await app.clickStage(0.6, 0.7);
  await app.settled();
  await expect(app.words).toContainText("18 points");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("points and ends are set by touch, terms explain themselves, and nothing sticks out", async ({ app, page }) => {
    await app.visit();
    await page.touchscreen.tap(...(await app.vertex(7)));
    await page.getByRole("button", { name: "Set t" }).tap();
    await app.settled();
    expect((await app.scene()).t).toBe(7);
    await page.locator(".words .term", { hasText: "cost" }).tap();
    await expect(page.getByRole("tooltip")).toContainText("sum of their lengths");
    await app.walk(async () => {
      const overflows = await page.evaluate(() => [document.documentElement, document.querySelector(".panel")].map((part) => part.scrollWidth - part.clientWidth));
      expect(overflows, await app.heading.innerText()).toEqual([0, 0]);
    });
  });
});
