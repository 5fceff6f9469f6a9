// Steps have lasting ids, and whatever holds only a position opens the step with the same idea.

import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, inProject, test } from "./app.js";

const OLD_AUTOSAVE = "goldenpath.scene";

const fixture = (name) => readFileSync(inProject(`tests/fixtures/${name}`), "utf8").trim();

for (const [name, id] of [["format-1", "repair-chance"], ["format-1-path", "shortfall"], ["format-1-prizes", "rounding-bound"], ["format-1-graph", "fetch"]]) {
  test.describe(`${name} opens at ${id}`, () => {
    test("as a link", async ({ app }) => {
      await app.visit(new URL(fixture(`${name}.link.txt`)).hash);
      await app.expectStep(id);
    });

    test("as a file", async ({ app }) => {
      await app.visit();
      await app.open(fixture(`${name}.scene.json`), "scene.json");
      await app.expectStep(id);
      expect((await app.scene()).step.id).toBe(id);
    });

    test("as an autosave", async ({ app, page }) => {
      await page.addInitScript(([key, scene]) => localStorage.setItem(key, scene), [OLD_AUTOSAVE, fixture(`${name}.scene.json`)]);
      await app.visit("");
      await app.expectStep(id);
    });
  });
}

test("an address with a chapter and a position opens the step with the same idea", async ({ app, page }) => {
  const rows = fixture("format-1.steps.tsv").split("\n").slice(1).map((row) => row.split("\t"));
  // The native tests take every row. Here it is all of the opening example's proof, and the end of each other chapter.
  const isTaken = ([example, , chapter], index) => (example === "rich-layers" && chapter === "Proof") || rows[index + 1]?.[2] !== chapter;
  const oneOfEach = new Map(rows.filter(isTaken).map((row) => [row[5], row]));
  expect(oneOfEach.size).toBeGreaterThan(25);
  for (const [example, algorithm, chapter, step, , id] of oneOfEach.values()) {
    await app.visit(`?${new URLSearchParams({ example, chapter, step, ...(algorithm !== "-" && { algorithm }) })}`);
    await app.expectStep(id);
  }
  await app.visit("?example=rich-layers&chapter=Trees&step=4");
  await app.expectStep("tree-stack");
  await expect(page.locator("input[name=stacked]")).toHaveValue("2");
});

test("links, scenes and autosaves store the id", async ({ app, page }) => {
  await app.visit();
  await app.turnTo("Proof", "slabs");
  const packed = new URL(await app.link()).hash.replace("#scene=1.", "");
  expect(JSON.parse(inflateSync(Buffer.from(packed, "base64url"))).step.id).toBe("slabs");
  expect((await app.scene()).step.id).toBe("slabs");
  await expect.poll(() => page.evaluate(() => sessionStorage.getItem("goldenpath.2.work.path") ?? "")).toContain('"id":"slabs"');
  await page.reload();
  await app.expectStep("slabs");
});

test("an unknown id gets a message, and the example opens all the same", async ({ app, page }) => {
  await page.goto(`${app.url}?example=sevenths&at=<b>golden`);
  await expect(page.getByRole("alert")).toContainText('no step "<b>golden"');
  await app.press("Dismiss");
  await app.settled();
  await app.expectStep("problem");
  expect((await app.scene()).settings.example).toBe("sevenths");
});

test("odd addresses open the nearest step that makes sense", async ({ app }) => {
  for (const [query, id] of [
    ["example=rich-layers&at=flow&chapter=LP&step=2", "flow"],
    ["example=rich-layers&chapter=proof&step=0", "dual"],
    ["example=rich-layers&chapter=LP&step=99", "lp-solution"],
    ["example=rich-layers&chapter=Nowhere", "problem"],
    ["example=rich-layers&at=moats-grow", "problem"],
    ["example=sevenths&at=zenklusen-good", "zenklusen-good"],
    ["at=flow", "problem"],
  ]) {
    await app.visit(`?${query}`);
    await app.expectStep(id);
  }
});
