// Checks of accessibility by axe.

import { createRequire } from "node:module";
import { expect } from "./app.js";

/** Call this before the visit. The function that it returns fails, softly, on any serious violation in the page. */
export async function installAxe(app) {
  await app.page.addInitScript({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  return async () => {
    const { violations } = await app.page.evaluate(() => window.axe.run());
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`), await app.stepId()).toEqual([]);
  };
}
