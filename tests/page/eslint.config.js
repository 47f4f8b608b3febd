// scripts/check-page.sh runs this from the repository's root, so the paths start there.
import js from "@eslint/js";
import globals from "globals";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML", "srcdoc"];

export default [
  js.configs.recommended,
  { rules: { "curly": "error", "eqeqeq": "error", "no-nested-ternary": "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["src/Goodfit.Web/site/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { "no-restricted-properties": ["error", ...markup.map((property) => ({ property, message: "Text stays text." }))] },
  },

  // These run in Node, and hand some functions to the browser.
  { files: ["tests/page/*.js", "**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
