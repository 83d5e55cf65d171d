import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { packageRoot } from "@/lib/paths";
import { axeViolations } from "./browser";

const WIDTHS = [1280, 375];

/** A tab in a browser profile of its own. It says yes to every dialog, and notes every error. */
export async function openTab(browser: Browser, url: string, cookie = "") {
  const context = await browser.newContext({
    baseURL: url,
    viewport: { width: 1280, height: 800 },
  });
  context.setDefaultTimeout(60_000);
  const [name, value] = cookie.split("=");
  if (name && value) await context.addCookies([{ name, value, url }]);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(`${error.message} (on ${page.url()})`));
  page.on("console", (message) => {
    if (message.type() !== "error") return;
    errors.push(`${message.text()} (from ${message.location().url}, on ${page.url()})`);
  });
  page.on("dialog", (dialog) => dialog.accept());
  return Object.assign(page, { errors });
}

/** Waits until React has taken the page over, so that typing and clicking are heard. */
export async function hydrated(page: Page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll("main, main :is(form, button, input)")].every((element) =>
      Object.keys(element).some((key) => key.startsWith("__reactProps")),
    ),
  );
  await page.evaluate(() => document.fonts.ready);
}

/** What axe finds, and any sideways scrolling, on a desktop and on a phone. */
export async function faultsOf(page: Page, name: string) {
  const faults: string[] = [];
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 800 });
    const found = await axeViolations(page);
    const excess = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    if (excess > 0) found.push(`the page is ${excess} px too wide`);
    faults.push(...found.map((fault) => `at ${width} px, ${fault}`));
    if (process.env.SCREENSHOTS) await saveScreenshot(page, `${name} ${width}`);
  }
  await page.setViewportSize({ width: WIDTHS[0]!, height: 800 });
  return faults;
}

function saveScreenshot(page: Page, name: string) {
  const file = `${name.match(/\w+/g)!.join("-")}.png`;
  return page.screenshot({
    path: path.join(packageRoot(), "tests", "output", "screenshots", file),
    fullPage: true,
  });
}
