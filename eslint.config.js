import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "package", "target", "test-results"] },
  js.configs.recommended,
  { files: ["www/scripts/*.js"], languageOptions: { sourceType: "script", globals: { ...globals.browser, wasm_bindgen: "readonly" } } },
  // These run in Node and pass functions to the page.
  { files: ["scripts/**/*.js", "benches/**/*.js", "tests/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
