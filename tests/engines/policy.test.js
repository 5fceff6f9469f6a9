// The Content-Security-Policy that the manual gives to hosts, and the same with one permission taken away.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { serve } from "../browser/server.js";
import { inEngines, inProject } from "./page.js";
import { until } from "./until.js";

const POLICY = /^Content-Security-Policy: (.*)$/m.exec(readFileSync(inProject("docs/browsers.md"), "utf8"))[1];

/** The file, the directive, the source taken from it, and what the page then says is blocked. */
const BLOCKED = [
  ["index.html", "script-src", "'unsafe-inline'", "inline scripts"],
  ["index.html", "script-src", "'wasm-unsafe-eval'", "WebAssembly"],
  ["index.html", "script-src", "'self'", "its script file"],
  ["index.html", "connect-src", "'self'", "its WebAssembly file"],
  ["index.html", "style-src", "'unsafe-inline'", "inline styles"],
  ["goldenpath.html", "connect-src", "data:", "its WebAssembly file"],
];

async function serveUnder(policy, context) {
  const site = await serve(inProject("package/site"), { "content-security-policy": policy });
  context.after(site.close);
  return site.url;
}

await inEngines(["chromium", "firefox", "webkit"], (page) => {
  for (const file of ["index.html", "goldenpath.html"]) {
    test(`${file} runs under the manual's policy`, async (context) => {
      await page.visit((await serveUnder(POLICY, context)) + file);
      const fonts = () => page.driver.evaluate(() => [...document.fonts].map((font) => font.status));
      await until("a font", async () => (await fonts()).includes("loaded"));
      await page.driver.evaluate(() => void (HTMLAnchorElement.prototype.click = function () { window.saved = this.download; }));
      await page.choose("Export");
      await page.press("PNG");
      assert.match(await until("the picture", () => page.driver.evaluate(() => window.saved)), /\.png$/);
      await page.expectWellDrawn(`policy-${file}`);
    });

    test(`${file} reaches its decoders under the manual's policy`, async (context) => {
      await page.visit((await serveUnder(POLICY, context)) + file);
      const drop = (text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "pacific.gpx"));
        document.body.dispatchEvent(Object.assign(new Event("drop", { bubbles: true }), { dataTransfer }));
      };
      await page.driver.evaluate(drop, readFileSync(inProject("tests/fixtures/inputs/pacific.gpx"), "utf8"));
      await page.settled((state) => Math.abs(state.cost - 10518.5) < 0.05);
    });
  }

  for (const [file, directive, source, what] of BLOCKED) {
    test(`${file} without ${directive} ${source} names the policy`, async (context) => {
      const policy = POLICY.replace(new RegExp(`(${directive}[^;]*) ${source}`), "$1");
      await page.load((await serveUnder(policy, context)) + file);
      const said = await until("a word on the policy", async () => {
        const text = await page.driver.evaluate(() => document.getElementById("app").textContent);
        return text.includes("Content-Security-Policy") && text;
      });
      assert.match(said, new RegExp(`blocks ${what}\\. .* ${directive}.* ${source}`));
    });
  }
});
