// Films Run on the opening example into docs/run.gif: node scripts/animation.js [SITE]
//
// The page's clock is set by hand, so the film comes out the same on a slow machine.

import { chromium } from "@playwright/test";
import gifenc from "gifenc";
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { launchOptions } from "../tests/browser/chromium.js";
import { serve } from "../tests/browser/server.js";

const VIEWPORT = { width: 1320, height: 780 };
const SCALE = 2 / 3;

/** In milliseconds. The animation runs at twice the page's speed. */
const FRAME = 100;
const PLAYED_A_FRAME = 2 * FRAME;
const LAST_FRAME = 2500;

/** The palette's last entry, for pixels that are as in the frame before. That is what keeps the file small. */
const UNCHANGED = 255;

/** Runs in the page. The false clock's timers have ids too large for Rust's `i32`, so they could not be cancelled. */
function useSmallTimerIds() {
  /** @type {number[]} */
  const ids = [0];
  for (const [start, cancel] of [["setTimeout", "clearTimeout"], ["requestAnimationFrame", "cancelAnimationFrame"]]) {
    const [falseStart, falseCancel] = [Reflect.get(globalThis, start), Reflect.get(globalThis, cancel)];
    Reflect.set(globalThis, start, (/** @type {unknown[]} */ ...values) => ids.push(falseStart(...values)) - 1);
    Reflect.set(globalThis, cancel, (/** @type {number} */ id) => falseCancel(ids[id]));
  }
}

/** @returns {Promise<PNG[]>} */
async function film() {
  const site = await serve(process.argv[2] ?? "package/site");
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor: SCALE });
  await page.clock.install();
  await page.context().addInitScript(useSmallTimerIds);
  await page.goto(site.url);
  await page.waitForSelector("main[data-status=solved]");
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press("Space");
  const frames = [];
  do {
    await page.clock.runFor(PLAYED_A_FRAME);
    frames.push(PNG.sync.read(await page.screenshot()));
  } while ((await page.locator("button.play").textContent()) === "Pause");
  await browser.close();
  site.close();
  return frames;
}

/** @param {PNG[]} frames */
function encode(frames) {
  const samples = frames.filter((_, index) => index % 10 === 0 || index === frames.length - 1);
  const palette = gifenc.quantize(new Uint8Array(Buffer.concat(samples.map((frame) => frame.data))), UNCHANGED);
  const fullPalette = Array.from({ length: UNCHANGED + 1 }, (_, index) => palette[index] ?? [0, 0, 0]);
  const gif = gifenc.GIFEncoder();
  /** @type {Uint8Array | undefined} */
  let before;
  for (const [index, { data, width, height }] of frames.entries()) {
    const pixels = gifenc.applyPalette(new Uint8Array(data), palette);
    const changes = pixels.map((colour, place) => (colour === before?.[place] ? UNCHANGED : colour));
    gif.writeFrame(changes, width, height, {
      palette: index === 0 ? fullPalette : undefined,
      delay: index === frames.length - 1 ? LAST_FRAME : FRAME,
      transparent: index > 0,
      transparentIndex: UNCHANGED,
      dispose: 1,
    });
    before = pixels;
  }
  gif.finish();
  return gif.bytes();
}

writeFileSync("docs/run.gif", encode(await film()));
