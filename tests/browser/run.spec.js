// Run's film: what one press of Play shows, and how the film is paused, scrubbed and sped up.

import { expect, randomPoints, solve } from "./app.js";
import { RESULT, hops } from "./opening.js";
import { STEPS, edgeNames, test } from "./run.js";

const lastNumberIn = (caption) => Number(caption.match(/[\d.]+$/)[0]);

/** Returns the last frame of each stage, having checked that the stages come in the algorithm's order. */
function stagesOf(frames) {
  const captions = { lp: /^No cut is violated/, tree: /which is drawn/, join: /cheapest pairing|join has no edges/, best: /gives the cheapest path/, layers: /layers from s to t/ };
  const positions = Object.values(captions).map((caption) => frames.findLastIndex((frame) => caption.test(frame.caption)));
  const firsts = ["lp", "tree", "path"].map((part) => frames.findIndex((frame) => frame.parts.includes(part)));
  for (const order of [positions, [...firsts, frames.findIndex((frame) => frame.layers > 0)]]) {
    expect(Math.min(...order), `all of ${order} are seen`).toBeGreaterThan(0);
    expect(order).toEqual([...new Set(order)].sort((a, b) => a - b));
  }
  return Object.fromEntries(Object.keys(captions).map((stage, index) => [stage, frames[positions[index]]]));
}

/** Plays the film, and compares its figures with the command line's. */
async function expectFilm(run, result, secondsAFrame) {
  await run.app.expectStep("run-points");
  const stages = stagesOf(await run.watch(secondsAFrame));
  const drawn = result.trees[stages.tree.caption.match(/^Tree (\d+)/)[1] - 1];
  expect(stages.lp.parts).toEqual(["lp"]);
  expect(lastNumberIn(stages.lp.caption)).toBeCloseTo(result.lp.value, 0);
  expect(stages.tree.parts).toEqual(["lp", "tree"]);
  expect(stages.join.parts).toEqual(drawn.join.length > 0 ? ["lp", "tree", "join"] : ["lp", "tree"]);
  expect(stages.best.parts).toEqual(["lp", "path"]);
  expect(lastNumberIn(stages.best.caption)).toBeCloseTo(result.cost, 0);
  expect(stages.layers.caption).toContain(`${result.narrow_cuts.layers.length} layers`);

  await run.pass(3);
  await run.app.expectStep("run-layers");
  await expect(run.playButton).toHaveText("Play");
  expect(await run.played()).toBe(STEPS.length);
  return { stages, drawn };
}

/** Among few points each edge is a mark of its own, so the edges are compared too. */
async function expectFilmEdgeByEdge(run, result) {
  const { stages, drawn } = await expectFilm(run, result);
  expect(stages.lp.lp).toEqual(edgeNames(result.lp.edges));
  expect(stages.tree.tree).toEqual(edgeNames(drawn.edges));
  expect(stages.join.join).toEqual(edgeNames(drawn.join));
  expect(stages.best.path).toEqual(edgeNames(hops(result.path)));
  expect(stages.layers.layers).toBe(result.narrow_cuts.layers.length);
  return stages;
}

test.describe("one press of Play shows x*, a tree, its join, the best path and the layers", () => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    test(`on the opening example, with reduced motion set to ${reducedMotion}`, async ({ app, page, run }) => {
      await page.emulateMedia({ reducedMotion });
      await app.visit("");
      const { join } = await expectFilmEdgeByEdge(run, RESULT);
      expect(join.join).not.toEqual([]);
    });
  }

  test("on 8 points placed by clicks, whose LP is integral", async ({ app, run }) => {
    await app.visit("");
    await app.press("Clear");
    await app.settled("empty");
    for (const spot of [[0.12, 0.2], [0.85, 0.8], [0.3, 0.55], [0.45, 0.25], [0.2, 0.8], [0.6, 0.5], [0.78, 0.22], [0.5, 0.78]]) await app.clickStage(...spot);
    await app.settled();
    const result = solve(JSON.stringify(await app.scene()));
    expect([result.labels.length, result.trees.length]).toEqual([8, 1]);
    const { join, layers } = await expectFilmEdgeByEdge(run, result);
    expect(join).toMatchObject({ caption: "T is empty, so the join has no edges", join: [] });
    expect(layers.layers).toBe(8);
  });

  test("on a round trip", async ({ app, run }) => {
    await app.visit("?example=round-trip-gap&view=run");
    const scene = await app.scene();
    expect(scene.s).toBe(scene.t);
    await expectFilmEdgeByEdge(run, solve(JSON.stringify(scene)));
  });

  test("on 1,000 points", async ({ app, run }) => {
    test.slow();
    const points = randomPoints(1000);
    await app.visit("");
    await app.open(points);
    const { stages } = await expectFilm(run, solve(points), 0.5);
    expect(stages.join.parts).toContain("join");
    expect(stages.layers.layers).toBeGreaterThan(1);
  });
});

test("the opening example's film is 30 to 45 s long, and Play at its end starts it again", async ({ app, run }) => {
  await app.visit("");
  await app.press("Play");
  await run.pass(30);
  await expect(run.playButton).toHaveText("Pause");
  await run.pass(15);
  await expect(run.playButton).toHaveText("Play");
  await app.expectStep("run-layers");
  await app.press("Play");
  await app.expectStep("run-points");
});

test.describe("the film stands still, and goes on from there", () => {
  const PAUSES = {
    "after Space": { pause: (app) => app.page.keyboard.press("Space"), resume: (app) => app.page.keyboard.press("Space") },
    "after a click on it, which adds no point": { pause: (app) => app.clickStage(0.6, 0.5), resume: (app) => app.press("Play") },
    "behind a dialog": { pause: (app) => app.press("Examples"), resume: (app) => app.press("Close") },
  };
  for (const [name, { pause, resume }] of Object.entries(PAUSES)) {
    test(name, async ({ app, page, run }) => {
      await app.visit("");
      await page.keyboard.press("Space");
      await run.pass(2);
      await app.expectStep("run-lp");
      await pause(app);
      const paused = await run.played();
      await run.pass(3);
      expect(await run.played()).toBe(paused);
      await resume(app);
      await run.pass(0.5);
      expect(await run.played()).toBeGreaterThan(paused);
      await app.expectStep("run-lp");
      expect(await app.figure("lp")).toBe(RESULT.lp.value);
    });
  }
});

test("scrubbing pauses the film and shows any moment, forwards and backwards", async ({ app, page, run }) => {
  const spotAt = async (steps) => {
    const box = await page.locator(".bars span").nth(Math.floor(steps)).boundingBox();
    return [box.x + (steps % 1) * box.width, box.y + box.height / 2];
  };
  await app.visit("");
  await app.press("Play");
  await page.mouse.move(...(await spotAt(0.5)));
  await page.mouse.down();
  for (const [steps, caption] of [[4.9, /^Skip \d+ repeated/], [4.2, /^An Euler walk/], [3.2, /wrong parity/], [1.1, /^Round 1/]]) {
    await page.mouse.move(...(await spotAt(steps)), { steps: 3 });
    await app.expectStep(STEPS[Math.floor(steps)]);
    await expect(run.caption).toHaveText(caption);
    expect(await run.played()).toBeCloseTo(steps, 1);
  }
  await page.mouse.up();
  await expect(run.playButton).toHaveText("Play");
});

test("the arrow keys pause the film, and go through the seven steps with their lines lit", async ({ app, page, run }) => {
  const lines = [/16 points/, /Held–Karp LP/, /Draw a random tree/, /-join/, /shortcut/, /keep the best/, /layers/];
  await app.visit("");
  await app.press("Play");
  const seen = [];
  await app.walk(async (step) => {
    seen.push(await app.stepId());
    await expect(page.locator('.code [aria-current="step"]')).toContainText(lines[step]);
    await app.expectNoScrolling();
  });
  expect(seen).toEqual(STEPS);
  await page.keyboard.press("ArrowLeft");
  await app.expectStep("run-best");
  await expect(run.playButton).toHaveText("Play");
});

test("each speed plays its multiple of the film's time", async ({ app, page, run }) => {
  const reached = [];
  for (const speed of [0.5, 1, 2, 4]) {
    await app.visitStep("run-lp");
    await page.getByLabel("Speed").selectOption({ label: `${speed}×` });
    await app.press("Play");
    await run.pass(2 / speed);
    reached.push(await run.played());
  }
  expect(reached[0]).toBeGreaterThan(1);
  for (const played of reached) expect(played).toBeCloseTo(reached[0], 2);
});

for (const [tab, example, steps, flags] of [
  ["Prizes", "rounding-wins", ["run-points", "run-prize-lp", "run-threshold", "run-moats", "run-prize-best"], []],
  ["Graph", "graph-many-layers", ["run-points", "run-graph-lp", "run-pairing", "run-many", "run-traversal", "run-graph-best"], ["--algorithm", "graphic"]],
]) {
  test(`${tab} has a film too, which ends on the command line's answer`, async ({ app, run }) => {
    await app.visit(`?example=${example}&view=run`);
    const result = solve(JSON.stringify(await app.scene()), ...flags);
    const frames = await run.watch();
    await app.expectStep(steps.at(-1));
    expect(frames.find((frame) => frame.parts.length > 0).parts).toEqual(["lp"]);
    expect(frames.at(-1).path).toEqual(edgeNames(hops(result.path)));
    expect(lastNumberIn(frames.at(-1).caption)).toBeCloseTo(result.objective ?? result.cost, 0);
    const seen = [];
    await app.walk(async () => seen.push(await app.stepId()));
    expect(seen).toEqual(steps);
  });
}
