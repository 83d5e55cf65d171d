#!/usr/bin/env node
import { Command } from "commander";
import manifest from "@/package.json";
import { printError } from "./output";

const program = new Command("hookwork")
  .description("Auto-graded homework for mechanical engineering")
  .version(manifest.version)
  .configureOutput({ outputError: (message) => printError(message.replace(/^error: /, "")) });

// Each action imports its own module, so that a command loads only what it uses.

program
  .command("start")
  .description("start the database and the web server")
  .option("--port <number>", "port to listen on", "3000")
  .option("--host <address>", "address to listen on; 0.0.0.0 is every one", "127.0.0.1")
  .option("--data-dir <folder>", "where the data is kept (default: under .hookwork)")
  .option("--demo", "run a sample course, with its own data, on loopback only")
  .option("--workers <number>", "web server processes", "1")
  .option("--metrics-port <number>", "serve Prometheus metrics on this port")
  .option("--metrics-host <address>", "address for the metrics (default: 127.0.0.1)")
  .action(async (options) => (await import("./commands/start")).run(options));

program
  .command("backup")
  .description("write all the data to one file, with the server running or stopped")
  .argument("<file>", "the file to write")
  .option("--data-dir <folder>", "where the data is kept (default: under .hookwork)")
  .option("--demo", "back up the demo's data")
  .option("--force", "replace the file if it exists")
  .action(async (file, options) => (await import("./commands/backup")).run(file, options));

program
  .command("restore")
  .description("fill a new data folder or an empty database from a backup")
  .argument("<file>", "a file that backup wrote")
  .option("--data-dir <folder>", "where to keep the data (default: under .hookwork)")
  .option("--demo", "restore a demo's data")
  .option("--check", "only check that the file can be restored")
  .action(async (file, options) => (await import("./commands/restore")).run(file, options));

program
  .command("templates")
  .description("list the problems of the catalogue")
  .option("--json", "print one JSON object a line")
  .action(async (options) => (await import("./commands/templates")).run(options));

program
  .command("variant")
  .description("draw a student's numbers for a problem, with the answers")
  .argument("<id>", "a template's id, or the path of its file")
  .requiredOption("--seed <seed>", "any text; the same seed gives the same variant")
  .option("--count <n>", "draw this many, from seeds that derive from the one given")
  .option("--units <system>", "si or us (default: the template's own)")
  .option("--json", "print one JSON object a line")
  .action(async (id, options) => (await import("./commands/variant")).run(id, options));

program
  .command("solve")
  .description("solve a problem for givens of your own")
  .argument("<id>", "a template's id, or the path of its file")
  .argument("[givens...]", 'each as NAME=VALUE, such as d="25 mm"')
  .option("--json", "print one JSON object")
  .action(async (id, givens, options) =>
    (await import("./commands/solve")).run(id, givens, options),
  );

program
  .command("certify")
  .description("check templates over many variants")
  .argument("[ids...]", "ids, or paths of files (default: the whole catalogue)")
  .option("--count <n>", "variants in each system of units (default: 1000)")
  .option("--units <system>", "si or us (default: each that the template offers)")
  .option("--json", "print one JSON object a line")
  .action(async (ids, options) => (await import("./commands/certify")).run(ids, options));

program
  .command("schema")
  .description("print the JSON Schema of a problem file")
  .action(async () => (await import("./commands/schema")).run());

program
  .command("check")
  .description(
    "mark single answers, read as JSON lines of {typed, reference, tolerance?, decimal?}",
  )
  .action(async () => (await import("./commands/check")).run());

program
  .command("grade")
  .description("mark whole sheets, read as JSON lines of {template, shown, typed}")
  .action(async () => (await import("./commands/grade")).run());

program
  .command("roster")
  .description("show how a roster file is read, and store nothing")
  .argument("<file>", "CSV, tab-separated text, xlsx or a list of addresses")
  .option("--encoding <name>", "such as windows-1250 (default: detected)")
  .option("--json", "print one JSON object a line")
  .action(async (file, options) => (await import("./commands/roster")).run(file, options));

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
