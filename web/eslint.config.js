import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["playground/page/bundled/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      // Stored text must stay text, so nothing here parses a string as HTML.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: "Build nodes and set textContent." })),
      ],
    },
  },
  { files: ["test/**", "scripts/**", "*.js"], languageOptions: { globals: globals.node } },
];
