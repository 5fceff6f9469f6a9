import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { App, expect, fractionalPoints, inProject, needLatex, solve, test } from "./app.js";

const TRIANGLE = "x,y\n0,0\n30,0\n30,40\n";
const NAMES = ["=1+1", "<b>", "\\input{x} 50% & #1_$^~", "Köln Łódź 東京", "[a|b]"];
const NAMED = `name;lat;lon\n${NAMES.map((name, row) => `${name};${50 + ((row * 3) % 5)},5;${8 + row},25`).join("\n")}\n`;

const transfer = (page, text, asFile) =>
  page.evaluateHandle(([text, asFile]) => {
    const data = new DataTransfer();
    if (asFile) data.items.add(new File([text], "dropped.csv"));
    else data.setData("text/plain", text);
    return data;
  }, [text, asFile]);

test("pasted and dropped tables open, and the page says what it understood", async ({ app, page }) => {
  await app.visit();
  await page.evaluate((clipboardData) => document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })), await transfer(page, NAMED, false));
  await expect(page.getByRole("status")).toContainText("5 points; lat and lon; km");
  expect(await app.figure("cost")).toBe(solve(NAMED).cost);
  await expect(app.stage).toContainText("<b>");
  await expect(page.locator("main b:not([data-value])")).toHaveCount(0);
  await app.stage.dispatchEvent("drop", { dataTransfer: await transfer(page, TRIANGLE, true) });
  await expect(page.getByRole("status")).toContainText("3 points; x and y");
  expect(await app.figure("cost")).toBe(70);
});

test("a bad file or link names its fault and keeps the work", async ({ app, page }) => {
  await app.visit();
  await app.open(TRIANGLE);
  await app.open("x,y\n1,2\n3,oops\n", "bad.csv", "error");
  await expect(page.getByRole("alert")).toHaveText('bad.csv: line 3: y "oops" is not a number.');
  await app.press("Cancel");
  expect(await app.figure("cost")).toBe(70);
  await page.goto(`${app.url}#scene=1.AAAA`);
  await expect(page.getByRole("alert")).toContainText("damaged");
  await app.press("Dismiss");
  expect(await app.figure("cost")).toBe(70);
});

test("a table of distances is laid out, and its closure is on offer", async ({ app, page }) => {
  await app.visit();
  await app.open("0,1,9,1\n1,0,1,9\n9,1,0,9\n1,9,9,0\n");
  await expect(page.getByRole("status")).toContainText("from 1 to 3 costs 7 more than by way of 2");
  await expect(app.words).toContainText("promises nothing here");
  expect(new Set(await Promise.all([0, 1, 2, 3].map(async (vertex) => `${await app.vertex(vertex)}`))).size).toBe(4);
  await app.press("Use the metric closure");
  expect(await app.figure("cost")).toBe(5);
});

test("work and its step survive a reload, and so does the work that a file replaced", async ({ app, page }) => {
  await app.visit();
  await app.open(TRIANGLE);
  await app.open(fractionalPoints(20));
  await app.turnTo("T-join", "join");
  const cost = await app.figure("cost");
  await page.reload();
  expect(await app.figure("cost")).toBe(cost);
  await app.expectStep("join");
  await app.press("Undo");
  expect(await app.figure("cost")).toBe(70);
});

test("blocked or full storage does not break the page", async ({ app, page }) => {
  const refusals = [
    () => (Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }),
    () => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("blocked", "SecurityError"); } }),
  ];
  for (const refusal of refusals) {
    await page.addInitScript(refusal);
    await app.visit();
    await app.open(TRIANGLE);
    await expect(page.getByRole("status")).toContainText("storage is blocked or full");
    expect(await app.figure("cost")).toBe(70);
  }
});

test("a share link shows the same picture in a fresh profile, and bare when embedded", async ({ app, browser }) => {
  await app.visitStep("layers", "sevenths");
  await app.slide("tau", 0.9);
  await app.slide("cut", 2);
  const [link, picture] = [await app.link(), await app.download("SVG")];
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  const visitor = new App(await context.newPage(), "");
  await visitor.visit(link);
  expect(`${await visitor.download("SVG")}`).toBe(`${picture}`);
  await visitor.visit(link.replace("#", "?embed#"));
  await expect(visitor.page.locator("header")).toBeHidden();
  await visitor.expectStep("layers");
  await context.close();
});

test("a link never destroys the work, and back and forward behave", async ({ app, page }) => {
  const fragment = new URL(readFileSync(inProject("tests/fixtures/format-1.link.txt"), "utf8")).hash;
  const expectCost = (cost) => expect.poll(() => app.figure("cost")).toBe(cost);
  await app.visit();
  await app.open(TRIANGLE);
  await app.visit(fragment);
  await expectCost(16);
  await app.expectStep("repair-chance");
  await page.goBack();
  await expectCost(70);
  await page.goForward();
  await expectCost(16);
  await page.reload();
  await expectCost(16);
  await app.turnTo("Points");
  await app.clickVertex(4);
  await app.press("Delete");
  const edited = await app.figure("cost");
  await page.reload();
  await expectCost(edited);
  await app.press("Undo");
  await expectCost(70);
});

test("each export holds the instance or its answer, with names as text", async ({ app, page }) => {
  await app.visit();
  await app.open(NAMED);
  const result = solve(NAMED);
  expect(JSON.parse(await app.download("Result as JSON"))).toEqual(result);
  for (const instance of ["Scene as JSON", "Instance as TSPLIB"]) expect(solve(await app.download(instance)).cost).toBe(result.cost);
  const table = await app.download("Path as CSV");
  expect(solve(table).labels).toEqual(result.path.map((vertex) => NAMES[vertex]));
  expect(`${table}`).toContain("\n'=1+1,");
  expect(`${await app.download("Path as TSPLIB tour")}`).toContain(`TOUR_SECTION\n${result.path.map((vertex) => vertex + 1).join("\n")}\n-1`);

  const textsOf = (markup, type) => page.evaluate(([markup, type]) => [...new DOMParser().parseFromString(markup, type).querySelectorAll("text, b, parsererror")].map((node) => `${node.localName} ${node.textContent}`), [`${markup}`, type]);
  expect(await textsOf(await app.download("SVG"), "image/svg+xml")).toEqual(expect.arrayContaining(NAMES.map((name) => `text ${name}`)));
  const handout = await app.download("Printable handout");
  expect(`${handout}`.match(/<section>/g).length).toBe(await app.number("data-steps"));
  expect((await textsOf(handout, "text/html")).filter((text) => !text.startsWith("text "))).toEqual([]);
  const png = await app.download("PNG");
  expect([`${png.subarray(1, 4)}`, png.readUInt32BE(16)]).toEqual(["PNG", 2 * Math.round((await app.stage.boundingBox()).width)]);
});

test.describe("TikZ", () => {
  /** Compiles exported documents as the pages of one, since starting pdflatex takes longer than a picture. */
  function expectToCompile(documents, testInfo) {
    needLatex("tikz.sty");
    const bodies = documents.map((text) => text.split(/\\(?:begin|end)\{document\}/)[1]);
    const preamble = documents[0].split("\\begin{document}")[0];
    writeFileSync(testInfo.outputPath("picture.tex"), `${preamble}\\begin{document}${bodies.join("\\newpage")}\\end{document}`);
    const log = execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "picture.tex"], { cwd: testInfo.outputDir, encoding: "utf8" });
    expect(log).toContain(`picture.pdf (${documents.length} page`);
  }

  test("every step of the Path tab compiles, with no character as a code point", async ({ app }, testInfo) => {
    const documents = [];
    await app.visit();
    await app.walk(async () => {
      documents.push(`${await app.download("TikZ")}`);
      expect.soft(documents.at(-1).match(/U\+[0-9A-F]{4}/g), await app.stepId()).toBeNull();
    });
    expectToCompile(documents, testInfo);
  });

  test("it compiles whatever the names hold", async ({ app }, testInfo) => {
    await app.visit();
    await app.open(NAMED);
    const places = `${await app.download("TikZ")}`;
    await app.visitStep("layers");
    const scene = await app.scene();
    scene.instance.labels.splice(1, NAMES.length, ...NAMES);
    await app.open(JSON.stringify(scene), "named.json");
    await expect(app.stage).toContainText("<b>");
    await app.expectStep("layers");
    expectToCompile([places, `${await app.download("TikZ")}`], testInfo);
  });
});

test("the single file runs from a disk with no network", async ({ app, page, context }) => {
  await context.setOffline(true);
  const requests = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  app.url = pathToFileURL(inProject("package/goldenpath.html")).href;
  await app.visit("");
  await app.open(TRIANGLE);
  expect(await app.figure("cost")).toBe(70);
  await app.open(readFileSync(inProject("tests/fixtures/inputs/pacific.kml")), "pacific.kml");
  await expect(page.getByRole("status")).toContainText("KML points");
  expect(page.workers().length).toBeGreaterThan(0);
  expect(`${(await app.download("PNG")).subarray(1, 4)}`).toBe("PNG");
  expect(requests).toEqual([app.url]);
});

test("kroA200 opens, solves, and can be walked through", async ({ app }) => {
  const file = inProject("../shared/tsplib/kroA200.tsp");
  test.skip(!existsSync(file), "needs ../shared");
  await app.visit();
  await app.open(readFileSync(file), "kroA200.tsp");
  expect([await app.figure("lp"), await app.figure("cost")]).toEqual([28785, solve(readFileSync(file)).cost]);
  await app.walk(() => app.expectNoScrolling());
});
