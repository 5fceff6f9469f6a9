// Rewrites the styles for the oldest browsers. Trunk runs this before and after each build, as `Trunk.toml` says.

import { transform } from "lightningcss";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TARGETS, rank } from "./compatibility/targets.js";

const { safari, safari_ios: ios, firefox, chrome } = TARGETS;
const targets = { safari: rank(safari), ios_saf: rank(ios), firefox: rank(firefox), chrome: rank(chrome) };

/** @param {string} source */
const lower = (source) => transform({ filename: "style.css", code: Buffer.from(source), targets }).code.toString();

/**
 * `src/print/html.rs` compiles the result into the module.
 * @param {string} sheet
 */
function lowerPrinted(sheet) {
  const output = `target/${sheet}.css`;
  const style = lower(["theme", "words", sheet].map((name) => readFileSync(`www/styles/${name}.css`, "utf8")).join("\n"));
  mkdirSync("target", { recursive: true });
  // Writing the same text again would make Cargo compile again.
  if (!existsSync(output) || readFileSync(output, "utf8") !== style) writeFileSync(output, style);
}

function lowerPage() {
  const path = join(process.env.TRUNK_STAGING_DIR ?? "dist", "index.html");
  const page = readFileSync(path, "utf8");
  writeFileSync(path, page.replace(/(<style\b[^>]*>)(.*?)(?=<\/style>)/gs, (_, tag, style) => tag + (style && lower(style))));
}

if (process.argv[2] === "handout") ["handout", "slides"].forEach(lowerPrinted);
else lowerPage();
