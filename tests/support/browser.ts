import type axe from "axe-core";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium, type Page } from "playwright-core";

const require = createRequire(import.meta.url);

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** Starts the Chromium named by CHROMIUM_PATH, else one on PATH, else the one packaged for Linux. */
export async function launchBrowser() {
  const setting = process.env.CHROMIUM_PATH;
  const executablePath = setting === "packaged" ? undefined : setting || installedBrowser();
  const browser = executablePath ? { executablePath } : await packagedBrowser();
  return chromium.launch({ ...browser, args: OFFLINE });
}

/** One line for each accessibility rule that an element on the page breaks. */
export async function axeViolations(page: Page): Promise<string[]> {
  // Evaluated, not added as a script tag, so that the content security policy stays in force.
  await page.evaluate((require("axe-core") as typeof axe).source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  return violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ target, html }) => `${id}: ${help}: ${target.join(" ")}: ${html.slice(0, 160)}`),
  );
}

function installedBrowser() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const files = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...files, MAC_CHROME].find((file) => existsSync(file));
}

// The package unpacks the libraries that a bare Linux lacks only on AWS Lambda, unless asked.
async function packagedBrowser() {
  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  const archives = path.resolve(require.resolve("@sparticuz/chromium"), "../../../bin");
  const libraries = await inflate(path.join(archives, "al2023.tar.br"));
  return {
    executablePath: await packaged.executablePath(),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: path.join(libraries, "lib"),
      FONTCONFIG_PATH: path.join(tmpdir(), "fonts"),
    },
  };
}
