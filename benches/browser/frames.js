// How smoothly the page drags, steps and glides.

import { solved, solveTime, spread, takeProbe } from "./page.js";

/** @import { Page } from "@playwright/test" */

/** @param {Page} page */
const stepId = (page) => page.locator("main").getAttribute("data-step-id");

/** Runs in the page until the pointer is let go, and returns the times from frame to frame. */
async function timeDragFrames() {
  let isHeld = true;
  addEventListener("pointerup", () => (isHeld = false), { once: true, capture: true });
  const intervals = [];
  for (let last = await new Promise(requestAnimationFrame); isHeld; ) {
    const now = await new Promise(requestAnimationFrame);
    intervals.push(now - last);
    last = now;
  }
  return intervals;
}

/** Takes a point once round a small circle, a move for each frame, and undoes that. @param {Page} page */
async function dragOnePoint(page) {
  await page.waitForSelector(".stage svg:not([data-moving])");
  const vertex = page.locator('.stage.editable:not(.asking) path[data-link="v20"]').first();
  const box = (await vertex.count()) ? await vertex.boundingBox() : null;
  if (!box) return { moves: [], intervals: [] };
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  // Panning moves all points alike, and a graph is not solved again, so only this shows that the point has moved.
  const offset = async () => {
    const [own, other] = await Promise.all([vertex.boundingBox(), page.locator('.stage path[data-link="v0"]').first().boundingBox()]);
    return Math.round((own?.x ?? 0) - (other?.x ?? 0));
  };
  const offsetBefore = await offset();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await takeProbe(page);
  const timed = page.evaluate(timeDragFrames);
  for (let move = 1; move <= 40; move++) await page.mouse.move(x + 30 * Math.sin(move / 6.5), y + 30 - 30 * Math.cos(move / 6.5));
  await page.mouse.up();
  const intervals = await timed;
  await solved(page);
  const { moves } = await takeProbe(page);
  if ((await offset()) === offsetBefore) return { moves, intervals: [] };
  await page.keyboard.press("Control+z");
  await solved(page);
  return { moves, intervals };
}

/** In every step whose map can be edited. @param {Page} page @param {string} text @param {string} fileName */
export async function dragging(page, text, fileName) {
  await solveTime(page, text, fileName);
  /** @type {Map<string | null, { moves: number[], intervals: number[] }>} */
  const chapters = new Map();
  for (let last = null, id = await stepId(page); id !== last; last = id, id = await stepId(page)) {
    const chapter = await page.locator("main").getAttribute("data-chapter");
    const { moves, intervals } = await dragOnePoint(page);
    const before = chapters.get(chapter) ?? { moves: [], intervals: [] };
    chapters.set(chapter, { moves: [...before.moves, ...moves], intervals: [...before.intervals, ...intervals] });
    await page.keyboard.press("ArrowRight");
    await page.waitForTimeout(50);
  }
  for (const [chapter, { moves, intervals }] of chapters) {
    const solves = moves.length ? `${moves.length} solved, move to layout ${spread(moves)}` : "none to solve";
    if (intervals.length === 0) console.log(`${chapter}: no point to drag`);
    else console.log(`${chapter}, ${intervals.length} frames: ${spread(intervals)}; ${solves}`);
  }
}

/** @param {Page} page @param {string | Buffer} text @param {string} name */
export async function stepping(page, text, name) {
  await solveTime(page, text);
  const steps = Number(await page.locator("main").getAttribute("data-steps"));
  const slow = [];
  await page.waitForTimeout(600);
  await takeProbe(page);
  for (let step = 1; step < steps; step++) {
    await page.keyboard.press("ArrowRight");
    await page.mouse.move(30, 130);
    await page.mouse.wheel(0, -120);
    await page.mouse.down();
    await page.mouse.move(90, 160, { steps: 2 });
    await page.mouse.up();
    await page.keyboard.press("0");
    await page.waitForTimeout(40);
    const { longTasks } = await takeProbe(page);
    if (longTasks.length) slow.push(`${await stepId(page)} (${Math.max(...longTasks)} ms)`);
  }
  console.log(`${name}, stepping, zooming and panning through ${steps} steps: tasks over 50 ms in ${slow.length} ${slow.join("; ")}`);
}

/** Turns every step and lets each transition play out. @param {Page} page @param {string} text @param {string} name */
export async function transitions(page, text, name) {
  await solveTime(page, text);
  await page.waitForTimeout(600);
  await takeProbe(page);
  const steps = Number(await page.locator("main").getAttribute("data-steps"));
  const intervals = [];
  const work = [];
  const slow = [];
  for (let step = 1; step < steps; step++) {
    await page.keyboard.press("ArrowRight");
    const frames = await page.evaluate(timeFrames);
    intervals.push(...frames.intervals);
    work.push(...frames.work);
    await page.waitForTimeout(40);
    const { longTasks } = await takeProbe(page);
    if (longTasks.length) slow.push(`${await stepId(page)} (${Math.max(...longTasks)} ms)`);
  }
  if (work.length) console.log(`${name}, ${work.length} frames in ${steps - 1} transitions: work ${spread(work)}; apart ${spread(intervals)}`);
  console.log(`${name}: tasks over 50 ms in ${slow.length} ${slow.join("; ")}`);
}

/** Runs in the page for the length of a glide. A frame's work lasts from its start until the first task after its paint. */
async function timeFrames() {
  const intervals = [];
  const work = [];
  const channel = new MessageChannel();
  const first = await new Promise(requestAnimationFrame);
  let last = first;
  while (last - first < 550 && document.querySelector(".stage [data-moving]")) {
    const start = await new Promise(requestAnimationFrame);
    await new Promise((resolve) => {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    });
    work.push(performance.now() - start);
    intervals.push(start - last);
    last = start;
  }
  return { intervals, work };
}
