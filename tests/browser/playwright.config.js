import { defineConfig } from "@playwright/test";
import { launchOptions } from "./chromium.js";

export default defineConfig({
  outputDir: "../../test-results",
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  use: { launchOptions, viewport: { width: 1440, height: 900 }, actionTimeout: 20_000, contextOptions: { reducedMotion: "reduce" } },
});
