import type axe from "axe-core";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium, firefox, type Page } from "playwright-core";
import { packageRoot } from "@/lib/paths";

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

export async function launchBrowser(flags: string[] = []) {
  return chromium.launch({ ...(await findBrowser()), args: [...OFFLINE, ...flags] });
}

/** The Firefox named by FIREFOX_PATH, else one on PATH. */
export function findFirefox() {
  return process.env.FIREFOX_PATH || onPath(["firefox-esr", "firefox"]);
}

/** Through WebDriver BiDi, which an ordinary Firefox speaks. Playwright's own build is not needed. */
export function launchFirefox() {
  return firefox.launch({ channel: "moz-firefox", executablePath: findFirefox() });
}

/** The Chromium named by CHROMIUM_PATH, else one on PATH, else the one packaged for Linux. */
export async function findBrowser() {
  const setting = process.env.CHROMIUM_PATH;
  const executablePath = setting === "packaged" ? undefined : setting || installedBrowser();
  return executablePath ? { executablePath } : packagedBrowser();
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
  return onPath(NAMES) ?? [MAC_CHROME].find((file) => existsSync(file));
}

function onPath(names: string[]) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const files = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return files.find((file) => existsSync(file));
}

async function packagedBrowser() {
  const { default: packaged } = await import("@sparticuz/chromium");
  // The package holds the libraries that a bare Linux lacks, but unpacks them only on AWS Lambda.
  const unpacked = path.join(packageRoot(), "node_modules/.cache/chromium");
  if (!existsSync(path.join(unpacked, "lib"))) {
    const archive = path.join(packageRoot(), "node_modules/@sparticuz/chromium/bin/al2023.tar.br");
    mkdirSync(unpacked, { recursive: true });
    const input = brotliDecompressSync(readFileSync(archive));
    execFileSync("tar", ["-xf", "-", "-C", unpacked], { input });
  }
  return {
    executablePath: await packaged.executablePath(),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: path.join(unpacked, "lib"),
      FONTCONFIG_PATH: path.join(tmpdir(), "fonts"),
    },
  };
}
