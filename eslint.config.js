import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import { builtinModules } from "node:module";
import tseslint from "typescript-eslint";

// Each of these may import only those before it.
const ENGINE = ["quantity", "formula", "problem", "marking", "certification"];

function forbidImports(files, patterns) {
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function engineRules(folder, index) {
  const allowed = ENGINE.slice(0, index + 1).join("|");
  const above = [...ENGINE.slice(index + 1), "app", "catalogue", "cli", "course", "db", "paths"];
  const message = `Imports in the engine point one way: ${ENGINE.join(" < ")}.`;
  return forbidImports(
    [`lib/${folder}/**`],
    [
      { regex: `^@/(?!lib/(${allowed})(/|$))`, message },
      { regex: `^(\\.\\./)+(${above.join("|")})(/|$)`, message },
      { regex: `^(node:.*|${builtinModules.join("|")})$`, message: "The engine is pure." },
    ],
  );
}

export default defineConfig(
  globalIgnores([
    ".next",
    ".hookwork",
    "dist",
    "lib/db/generated",
    "next-env.d.ts",
    "tests/output",
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: {
      globals: {
        console: "readonly",
        fetch: "readonly",
        process: "readonly",
        URL: "readonly",
        URLSearchParams: "readonly",
        WebAssembly: "readonly",
      },
    },
  },
  {
    files: ["{app,lib}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  { files: ["app/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  forbidImports(
    ["app/**"],
    [
      {
        regex: "(^|/)lib/db(/|$)|^@prisma/|^pg$",
        message: "Pages reach the database through lib/course and its neighbours.",
      },
    ],
  ),
  forbidImports(
    ["lib/**"],
    [{ regex: "^(@/|(\\.\\./)+)app(/|$)", message: "Nothing in lib/ imports app/." }],
  ),
  ENGINE.map(engineRules),
);
