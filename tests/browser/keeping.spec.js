// The page does not freeze, and work is not lost: not to another tab or problem, a reload or a panic.

import { readFileSync } from "node:fs";
import { App, expect, inProject, test } from "./app.js";

const TRIANGLE = "x,y\n0,0\n30,0\n30,40\n";
const SQUARE = "x,y\n0,0\n100,0\n100,100\n0,100\n";
const SQUARE_WITH_PRIZES = "x,y,prize\n0,0,90\n100,0,90\n100,100,90\n0,100,90\n";

const fixture = (name) => readFileSync(inProject(`tests/fixtures/${name}`), "utf8");

async function draw(app, count) {
  await app.press("Clear");
  for (let point = 0; point < count; point++) await app.clickStage(0.15 + 0.12 * point, point % 2 ? 0.4 : 0.7);
  await app.settled();
}

async function newTab(app) {
  const other = new App(await app.page.context().newPage(), app.url);
  await other.visit("");
  return other;
}

async function reload(app) {
  await app.page.reload();
  await app.settled();
}

const switchTo = (app, name) => app.page.getByRole("group", { name: "Problem" }).getByRole("button", { name }).click();

const instanceOf = async (app) => (await app.scene()).instance;

const cardsOf = (app) => app.page.locator(".recent button");

async function expectRecent(app, captions) {
  await app.choose("Recent");
  await expect(app.page.getByRole("dialog")).toContainText("this browser");
  await expect(cardsOf(app)).toHaveCount(captions.length);
  for (const [index, caption] of captions.entries()) await expect(cardsOf(app).nth(index)).toContainText(caption);
  await app.press("Close");
}

test.describe("a held point", () => {
  /** The mouse is busy, so the button gets a bare click. */
  const click = (page, name) => page.getByRole("button", { name }).first().dispatchEvent("click");
  const interruptions = {
    undo: (page) => page.keyboard.press("Control+z"),
    Delete: (page) => page.keyboard.press("Delete"),
    "another problem": (page) => click(page, /^Graph$/),
    "an example": async (page) => {
      await click(page, "Examples");
      await page.locator(".example").first().dispatchEvent("click");
    },
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    test(`is let go by ${name}, and so is a prize's rim`, async ({ app, page }) => {
      await app.visit();
      for (const { text, aside, moves } of [
        { text: SQUARE, aside: 0, moves: true },
        { text: SQUARE, aside: 0, moves: false },
        { text: SQUARE_WITH_PRIZES, aside: 22, moves: true },
      ]) {
        await app.open(text);
        await app.clickStage(0.5, 0.5);
        await app.settled();
        const [x, y] = await app.vertex(4);
        await page.mouse.click(x, y);
        await page.mouse.move(x + aside, y);
        await page.mouse.down();
        await interrupt(page);
        const cost = await app.figure("cost");
        const spot = await app.vertex(3);
        if (moves) await page.mouse.move(x + 70, y + 50, { steps: 3 });
        await page.mouse.up();
        expect([await app.figure("cost"), await app.vertex(3)]).toEqual([cost, spot]);
        const step = await app.number("data-step");
        // A clicker shows a step's answer before it moves on, so this may take a second press.
        await expect(async () => {
          if ((await app.number("data-step")) === step) await page.keyboard.press("PageDown");
          await expect(app.main).toHaveAttribute("data-step", `${step + 1}`, { timeout: 3000 });
        }).toPass({ timeout: 20_000 });
      }
    });
  }
});

test("each browser tab keeps its work, and a new tab starts from the latest", async ({ app }) => {
  await app.visit();
  const example = await instanceOf(app);
  const second = await newTab(app);
  await draw(second, 4);
  const drawing = await instanceOf(second);
  await expectRecent(second, ["4 points"]);
  await app.page.keyboard.press("ArrowRight");
  await reload(app);
  expect(await instanceOf(app)).toEqual(example);
  await reload(second);
  expect(await instanceOf(second)).toEqual(drawing);
  await second.page.close();
  expect(await instanceOf(await newTab(app))).toEqual(drawing);
});

test("a duplicated tab goes its own way, and Recent lists the work of both", async ({ app, page }) => {
  await app.visit();
  await draw(app, 3);
  await expectRecent(app, ["3 points"]);
  // Like a duplicate, a window that the page opens gets a copy of the tab's storage.
  const [popup] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void window.open(location.href))]);
  const copy = new App(popup, app.url);
  await copy.settled();
  await copy.clickStage(0.8, 0.2);
  await reload(copy);
  await reload(app);
  expect([(await instanceOf(app)).labels.length, (await instanceOf(copy)).labels.length]).toEqual([3, 4]);
  await expectRecent(app, ["4 points", "3 points"]);
});

test("an edit is stored by the time that the page's last event returns", async ({ app, page }) => {
  await app.visit();
  await draw(app, 3);
  // A closing page gets no further task, so all of this happens in one.
  const stored = await page.evaluate(() => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "a", bubbles: true }));
    window.dispatchEvent(new Event("pagehide"));
    return sessionStorage.getItem("goldenpath.2.work.path");
  });
  expect(JSON.parse(stored.split("\n")[1]).instance.labels).toHaveLength(4);
});

test("each problem keeps its work, and points are carried over only on request", async ({ app }) => {
  await app.visit();
  await draw(app, 5);
  const drawing = await instanceOf(app);
  await switchTo(app, "Graph");
  await app.press("Ladder");
  const ladder = await instanceOf(app);
  await switchTo(app, "Path");
  await reload(app);
  expect(await instanceOf(app)).toEqual(drawing);
  await switchTo(app, "Prizes");
  const opening = await instanceOf(app);
  expect(opening.geometry).not.toEqual(drawing.geometry);
  await app.press("Copy the points from Path");
  expect((await instanceOf(app)).geometry).toEqual(drawing.geometry);
  await app.press("Undo");
  expect(await instanceOf(app)).toEqual(opening);
  await switchTo(app, "Graph");
  expect(await instanceOf(app)).toEqual(ladder);
});

test("a link or a file of another problem destroys no work", async ({ app }) => {
  await app.visit();
  await app.open(SQUARE_WITH_PRIZES, "mine.csv");
  const prizes = await instanceOf(app);
  await app.open(TRIANGLE);
  await app.visit("?example=moats-win");
  await switchTo(app, "Path");
  expect(await app.figure("cost")).toBe(70);
  await app.open("x,y,prize\n0,0,1\n5,0,1\n");
  await expect(app.page.getByRole("status")).toContainText("earlier work in Prizes");
  await reload(app);
  await app.press("Undo");
  expect(await instanceOf(app)).toEqual(prizes);
  await switchTo(app, "Path");
  expect(await app.figure("cost")).toBe(70);
});

test("Recent has one entry a drawing and none for looking, with names as text", async ({ app, page }) => {
  await app.visit("?example=sevenths");
  await page.keyboard.press("ArrowRight");
  await switchTo(app, "Graph");
  await expectRecent(app, []);
  const name = "<img src=x onerror=alert(1)>";
  const scene = JSON.parse(fixture("storage-1.displaced.json"));
  await app.open(JSON.stringify({ ...scene, instance: { ...scene.instance, name } }), "scene.json");
  await draw(app, 3);
  await reload(app);
  await app.clickStage(0.8, 0.2);
  await page.evaluate(() => localStorage.setItem("goldenpath.2.recent.1", '{"time":1,"finger'));
  await expectRecent(app, ["Path · 4 points", name]);
  await app.choose("Recent");
  await expect(cardsOf(app).locator("svg")).toHaveCount(2);
  await cardsOf(app).last().click();
  expect((await instanceOf(app)).geometry).toEqual(scene.instance.geometry);
});

test("with all storage blocked, the problems still keep their work until a reload", async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const area of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, area, { get() { throw new DOMException("blocked", "SecurityError"); } });
    }
  });
  await app.visit();
  await app.open(TRIANGLE);
  await expect(page.getByRole("status")).toContainText("storage is blocked or full");
  await expectRecent(app, []);
  await switchTo(app, "Graph");
  await switchTo(app, "Path");
  expect(await app.figure("cost")).toBe(70);
});

test("the first release's autosave opens whole, with the work that it had displaced", async ({ app, page }) => {
  const work = fixture("storage-1.scene.json");
  const displaced = fixture("storage-1.displaced.json");
  await page.addInitScript((old) => localStorage.length || Object.assign(localStorage, old), { "goldenpath.scene": work, "goldenpath.displaced": displaced });
  await app.visit("");
  await reload(app);
  expect(await instanceOf(app)).toEqual(JSON.parse(work).instance);
  await expect(app.main).toHaveAttribute("data-chapter", "Trees");
  await expectRecent(app, ["Graph · 16 vertices", "Path · 5 points"]);
  await switchTo(app, "Path");
  expect(await instanceOf(app)).toEqual(JSON.parse(displaced).instance);
});

test.describe("a panic", () => {
  /** Yew panics when the DOM refuses an attribute. Here it refuses to show a cost of 70, the triangle's. */
  function refuseTheTriangle() {
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      if (name === "data-value" && value === "70") throw new Error("refused");
      setAttribute.call(this, name, value);
    };
  }

  const choose = (page, text) => page.setInputFiles("input[type=file]", { name: "a.csv", mimeType: "text/plain", buffer: Buffer.from(text) });

  async function savedScene(app) {
    const [download] = await Promise.all([app.page.waitForEvent("download"), app.press("Save the scene as a file")]);
    return JSON.parse(readFileSync(await download.path(), "utf8"));
  }

  test.afterEach(({ faults }) => {
    expect(faults.splice(0).join()).toContain("panicked");
  });

  test("is named, and the page comes back with an edit that was not yet saved", async ({ app, page }) => {
    await app.visit();
    await page.evaluate(refuseTheTriangle);
    await choose(page, TRIANGLE);
    await expect(page.getByRole("status")).toContainText("internal error and has restarted");
    expect(await app.figure("cost")).toBe(70);
  });

  test("at every start makes no loop, and the scene can be saved and set aside", async ({ app, page }) => {
    await page.addInitScript(refuseTheTriangle);
    await app.visit();
    await app.open(SQUARE_WITH_PRIZES);
    let starts = 0;
    page.on("domcontentloaded", () => starts++);
    await choose(page, TRIANGLE);
    await expect(page.getByRole("alert")).toContainText("has stopped. Your work is kept");
    expect((await savedScene(app)).instance.labels).toHaveLength(3);
    expect(starts).toBe(1);
    await app.press("Restart without this scene");
    await expect(page.getByRole("status")).toContainText("set aside");
    await reload(app);
    await expectRecent(app, ["Path · 3 points", "Prizes · 4 points"]);
  });

  test("on a link leads back to the user's own work", async ({ app, page }) => {
    await app.visit();
    await app.open(TRIANGLE);
    const link = await app.link();
    await app.open(SQUARE);
    await page.addInitScript(refuseTheTriangle);
    await reload(app);
    await page.evaluate((address) => void (location.href = address), link);
    await app.press("Restart without this scene");
    expect(await app.figure("cost")).toBe(300);
  });

  test("without storage waits for the user to save the scene", async ({ app, page }) => {
    await page.addInitScript(() => (Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }));
    await app.visit();
    await page.evaluate(refuseTheTriangle);
    await choose(page, TRIANGLE);
    await expect(page.getByRole("alert")).toContainText("save it before you restart");
    expect((await savedScene(app)).instance.labels).toHaveLength(3);
  });
});

test("Copied appears only when the clipboard has taken the link", async ({ app, page }) => {
  const setClipboard = (kind) =>
    page.evaluate((kind) => {
      const writeText = async (text) => {
        if (kind === "refusing") throw new DOMException("no", "NotAllowedError");
        window.copied = text;
      };
      Object.defineProperty(navigator, "clipboard", { configurable: true, value: kind === "missing" ? undefined : { writeText } });
    }, kind);
  const dialog = page.getByRole("dialog");
  const link = page.getByLabel("Link", { exact: true });
  const copy = async (kind) => {
    await setClipboard(kind);
    await app.choose("Link");
    await dialog.getByRole("button", { name: "Copy" }).first().click();
  };
  await app.visit();
  for (const kind of ["missing", "refusing"]) {
    await copy(kind);
    await expect(dialog).toContainText("copy it yourself");
    await expect(dialog).not.toContainText("Copied");
    await expect(link).toBeFocused();
    await app.press("Close");
  }
  await copy("working");
  await expect(dialog).toContainText("Copied");
  expect(await page.evaluate(() => window.copied)).toBe(await link.inputValue());
});

test("a worker that the host's policy blocks is named as such", async ({ app, page, faults }) => {
  await page.route(app.url, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": "worker-src 'self'" } });
  });
  await page.goto(app.url);
  await expect(page.getByRole("alert")).toContainText('Content-Security-Policy) blocks the worker that solves; its host must allow "worker-src blob:"');
  // The browser reports it in the console too.
  faults.splice(0);
});
