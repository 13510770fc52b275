import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "pkg", "target"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": ["error", { destructuring: "all" }] } },
  { languageOptions: { globals: globals.browser } },
  { ignores: ["www/**", "!www/delivery/node.js"], languageOptions: { globals: globals.node } },
  {
    files: ["www/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Users' text must stay text.",
        })),
      ],
    },
  },
  {
    files: ["www/support.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script", globals: globals.es2015 },
    rules: { "no-var": "off" },
  },
];
