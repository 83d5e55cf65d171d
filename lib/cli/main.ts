#!/usr/bin/env node
import { Command } from "commander";
import manifest from "@/package.json";
import { printError } from "./output";

const program = new Command("hookwork")
  .description("Auto-graded homework for mechanical engineering")
  .version(manifest.version)
  .configureOutput({ outputError: (message) => printError(message.replace(/^error: /, "")) });

// Each action imports its own module, so that a command loads only what it uses.

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") printError(error);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

try {
  await program.parseAsync();
} catch (error) {
  printError(error);
  process.exitCode = 1;
}
