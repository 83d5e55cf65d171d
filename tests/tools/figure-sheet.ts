// Writes a contact sheet of each problem's figure and plots: npm run figures -- [ID or FILE ...]
import { mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { catalogueIds, loadIdOrFile } from "@/lib/catalogue";
import { packageRoot } from "@/lib/paths";
import type { Problem, UnitSystem } from "@/lib/problem";
import { drawFigure, drawPlots, labelCollisions, type Drawing } from "@/lib/problem/figure";
import { launchBrowser } from "../support/browser";
import { extremeVariants } from "../support/variants";

const OUTPUT = path.join(packageRoot(), "tests/output/figures");
const FONT = path.join(packageRoot(), "node_modules/@fontsource-variable/source-serif-4");

function fontFaces() {
  const css = ["wght.css", "wght-italic.css"].map((file) => readFileSync(path.join(FONT, file)));
  return css.join("").replace(/url\((.+?)\)/g, (_, file) => {
    return `url(data:font/woff2;base64,${readFileSync(path.join(FONT, file), "base64")})`;
  });
}

function escape(text: string) {
  return text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function figureOf({ svg, caption, width, height }: Drawing) {
  return `<figure style="width: ${Math.max(width, 150)}px">${svg}
    <figcaption>${escape(caption)} [${width} × ${height}]</figcaption></figure>`;
}

function sheetOf(problem: Problem, units: UnitSystem) {
  const rows = extremeVariants(problem, units).map(({ name, variant }) => {
    for (const collision of labelCollisions(problem, variant)) {
      console.log(`${problem.template.id} (${units}, ${name}): ${collision}`);
    }
    const drawings = [...drawFigure(problem, variant), ...drawPlots(problem, variant)];
    return `<h2>${name}</h2><section>${drawings.map(figureOf).join("")}</section>`;
  });
  return `<style>${fontFaces()}
    body { width: max-content; margin: 0; padding: 12px; font: 12px sans-serif; color: #52606d }
    h2 { margin: 6px 0; font-size: 12px; border-top: 1px solid #ccc }
    section { display: flex; gap: 20px; align-items: center }
    figure { margin: 0 }
  </style>${rows.join("")}`;
}

const names = process.argv.slice(2);
const problems = (names.length > 0 ? names : catalogueIds()).map(loadIdOrFile);
mkdirSync(OUTPUT, { recursive: true });
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  for (const problem of problems) {
    for (const units of problem.unitSystems) {
      const file = path.join(OUTPUT, `${problem.template.id}-${units}.png`);
      await page.setContent(sheetOf(problem, units));
      await page.evaluate("document.fonts.ready");
      await page.locator("body").screenshot({ path: file });
      console.log(path.relative(process.cwd(), file));
    }
  }
} finally {
  await browser.close();
}
