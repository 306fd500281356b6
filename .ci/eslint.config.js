import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" } },
  { files: ["playground/**", "test-hooks/src/main/resources/**"], languageOptions: { globals: globals.browser } },
  // These run in Node, and hand functions to jsdom or to a page in Chromium.
  { files: ["test-dom/src/peers/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
