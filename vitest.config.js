import { defineConfig } from "vitest/config";

/** One folder of tests. Its set-up runs only when one of its tests is chosen. */
function project(name, setUps) {
  return {
    extends: true,
    test: {
      name,
      include: [`tests/${name}/**/*.test.{ts,tsx}`],
      globalSetup: setUps.map((setUp) => `tests/support/setup/${setUp}.ts`),
    },
  };
}

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // These only end a test that hangs. No test is judged by its speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // Tests cause faults on purpose. A server that they start still logs.
    env: { HOOKWORK_LOG: "silent" },
    reporters: ["default", "./tests/support/count-reporter.js"],
    projects: [
      project("unit", []),
      project("cli", ["cli"]),
      project("db", ["cli", "database"]),
      project("e2e", ["app", "database"]),
      // `npm run try-install` makes the copy that these need.
      ...(process.env.INSTALLED_HOOKWORK ? [project("install", ["cli", "database"])] : []),
    ],
  },
});
