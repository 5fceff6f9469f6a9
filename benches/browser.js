// Measures the packaged page in Chromium. Run it with `scripts/bench browser`.

import { existsSync, readFileSync } from "node:fs";
import { dragging, stepping, transitions } from "./browser/frames.js";
import { browser, onFreshPage, points, site, TSPLIB, withPrizes } from "./browser/page.js";
import { againstNative, large, loading, otherProblems, picture } from "./browser/solving.js";

/** @type {Record<string, () => Promise<unknown>>} */
const sections = {
  loading,
  dragging: async () => {
    const gridWithHoles = Array.from({ length: 100 }, (_, v) => `${v % 10 < 9 ? `${v} ${v + 1}\n` : ""}${v < 90 && v % 3 ? `${v} ${v + 10}\n` : ""}`).join("");
    const files = {
      "path.csv": points(100, 1, "--fractional"),
      "prizes.csv": withPrizes(points(100, 1), 160),
      "graph.edges": gridWithHoles,
    };
    for (const [name, text] of Object.entries(files)) {
      console.log(name);
      await onFreshPage((page) => dragging(page, text, name));
    }
  },
  stepping: () => onFreshPage((page) => stepping(page, points(1000, 1), "1,000 points")),
  transitions: async () => {
    await onFreshPage((page) => transitions(page, points(50, 1, "--fractional"), "50 points"));
    for (const n of [400, 1000]) await onFreshPage((page) => transitions(page, points(n, 1), `${n} points`));
  },
  problems: () => onFreshPage(otherProblems),
  native: againstNative,
  picture,
  pr1002: () => onFreshPage((page) => stepping(page, readFileSync(`${TSPLIB}/pr1002.tsp`), "pr1002")),
  pr2392: () => onFreshPage(large),
};
const ON_TSPLIB = ["native", "picture", "pr1002", "pr2392"];
const wanted = process.argv.slice(2);
for (const [name, section] of Object.entries(sections)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.log(`\n## ${name}\n`);
  if (ON_TSPLIB.includes(name) && !existsSync(TSPLIB)) console.log(`skipped: it needs the TSPLIB files, and ${TSPLIB} is not there`);
  else await section();
}
await browser.close();
site.close();
