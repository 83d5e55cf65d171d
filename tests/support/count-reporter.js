/** Ends the output with one plain line, such as "12 passed, 0 failed". */
export default class CountReporter {
  onTestRunEnd(modules, unhandledErrors) {
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const count = (state) => tests.filter((test) => test.result().state === state).length;
    // A file that cannot load, or whose hook throws, fails without any test of its own failing.
    const brokenFiles = modules.filter(
      (module) => !module.ok() && [...module.children.allTests("failed")].length === 0,
    );
    const failed = count("failed") + brokenFiles.length + unhandledErrors.length;
    const skipped = count("skipped") > 0 ? `, ${count("skipped")} skipped` : "";
    process.once("exit", () =>
      console.log(`${count("passed")} passed, ${failed} failed${skipped}`),
    );
  }
}
