// Slides, handouts and figures, as a browser prints them and as pdflatex compiles them.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { commandLine, expect, inProject, needLatex, test } from "./app.js";

const BUILT_IN = ["ten-minutes", "fifty-minutes", "prizes", "graphs"];
const AWKWARD = ["\\end{frame} 50% & #1_$^~", "<b>[a|b]</b>", "Köln Łódź", "Москва", "Αθήνα", "東京 🙂", "]\\\\"];

const stepsOf = (name) => JSON.parse(readFileSync(inProject(`www/data/lessons/${name}.lesson.json`), "utf8")).steps.length;

/** A lesson whose title, notes and names are as long and as odd as they may be. */
function awkwardLesson() {
  const { instance } = JSON.parse(commandLine(["convert", "--example", "cities", "--format", "scene"]));
  instance.labels = instance.labels.map((_, v) => `${AWKWARD[v % AWKWARD.length]} ${v}`);
  instance.name = AWKWARD.join(" ");
  const note = `[${AWKWARD.join("\n\n")}`;
  const steps = ["problem", "lp-violated", "parity", "layers", "compare"].map((at) => ({ at, instance: 0, note }));
  return JSON.stringify({ lesson: 1, title: [...AWKWARD.join(" ").repeat(3)].slice(0, 200).join(""), steps, instances: [instance] });
}

async function printedPages(page, html) {
  await page.setContent(html);
  const pdf = await page.pdf({ preferCSSPageSize: true, format: "A4" });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
}

/** What in a section reaches beyond it, or beyond the page's width. */
function overflowing(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("section :is(h2, h3, p, math, table, svg)")].flatMap((part) => {
      const [own, section] = [part, part.closest("section")].map((element) => element.getBoundingClientRect());
      return own.right > section.right + 1 || own.left < section.left - 1 ? [part.textContent] : [];
    }),
  );
}

/** Returns the number of pages. */
function compile(source) {
  const testInfo = test.info();
  needLatex("beamer.cls");
  writeFileSync(testInfo.outputPath("printed.tex"), source);
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "printed.tex"], { cwd: testInfo.outputDir });
  const log = readFileSync(testInfo.outputPath("printed.log"), "latin1");
  expect(log.match(/^(Overfull|Missing character).*/gm)).toBeNull();
  return Number(log.match(/printed\.pdf \((\d+) page/)[1]);
}

for (const name of BUILT_IN) {
  test(`${name} prints as one page a slide, and as a much shorter handout`, async ({ page }) => {
    expect(await printedPages(page, commandLine(["print", "--lesson", name]))).toBe(1 + stepsOf(name));
    expect(await overflowing(page)).toEqual([]);
    const handout = commandLine(["print", "--lesson", name, "--format", "handout"]);
    expect(await printedPages(page, handout)).toBeLessThanOrEqual(1 + stepsOf(name) / 2);
  });

  test(`${name} compiles for Beamer, with nothing too wide or too tall`, () => {
    expect(compile(commandLine(["print", "--lesson", name, "--format", "beamer"]))).toBe(1 + stepsOf(name));
  });
}

test("in a handout's columns, nothing is squeezed beside a picture that has floated on", async ({ page }) => {
  await page.emulateMedia({ media: "print" });
  await page.setContent(commandLine(["draw", "--example", "rich-layers", "--format", "handout"]));
  // Columns of a fixed height break as pages do, and can be measured.
  await page.addStyleTag({ content: "main { height: 260mm; column-fill: auto; }" });
  const widths = await page.locator("section > *").evaluateAll((parts) => parts.map((part) => part.getClientRects()[0].width));
  expect(Math.min(...widths)).toBeGreaterThan(Math.max(...widths) - 1);
});

test("odd titles, notes and names print and compile as text", async ({ page }) => {
  const lesson = awkwardLesson();
  expect(await printedPages(page, commandLine(["print", "-"], lesson))).toBe(6);
  expect(await overflowing(page)).toEqual([]);
  await expect(page.locator("b")).toHaveCount(0);
  await expect(page.locator("aside").first()).toContainText(AWKWARD[1]);
  const beamer = commandLine(["print", "-", "--format", "beamer"], lesson);
  expect(compile(beamer.replace("% \\setbeameroption", "\\setbeameroption"))).toBe(11);
});

test("TikZ compiles at the deepest zoom", () => {
  for (const step of ["dominator", "layers"]) {
    const flags = ["--at", step, "--zoom", "2000", "--centre", "14", "--format", "tikz"];
    expect(compile(commandLine(["draw", "--example", "rich-layers", ...flags]))).toBe(1);
  }
});

test("the page exports what the command line draws", async ({ app }) => {
  const draw = (...flags) => commandLine(["draw", "--example", "cities", ...flags]);
  await app.visitStep("layers", "cities");
  await expect(app.stage).toContainText("Natural Earth");
  const [width, height] = await app.stage.evaluate((stage) => [stage.clientWidth, stage.clientHeight]);
  const picture = ["--at", "layers", "--size", `${width}x${height}`];
  expect(`${await app.download("SVG")}`).toBe(draw(...picture));
  expect(`${await app.download("TikZ")}`).toBe(draw(...picture, "--format", "tikz"));
  expect(`${await app.download("Slides for Beamer")}`).toBe(draw("--format", "beamer"));
  // The page's style sheets are rewritten for older browsers.
  const body = (html) => `${html}`.split("</style>")[1];
  expect(body(await app.download("Slides to print"))).toBe(body(draw("--format", "slides")));
  expect(body(await app.download("Printable handout"))).toBe(body(draw("--format", "handout")));
  expect(`${await app.download("For Concorde")}`).toBe(commandLine(["convert", "--example", "cities", "--format", "concorde"]));
  expect(JSON.parse(await app.download("Path as GeoJSON")).features.at(-1).geometry.coordinates).toHaveLength(22);
});
