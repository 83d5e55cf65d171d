// The script that the problem page loads, beyond what Next loads on every page.
import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { packageRoot } from "@/lib/paths";
import { Browser } from "../support/browser";
import { openAssignment, sampleClass } from "../support/class";
import type { Figure } from "../support/report";
import type { Site } from "../support/site";

export async function scriptSize(site: Site): Promise<Figure[]> {
  const course = await sampleClass(1);
  const { problemId } = await openAssignment(course);
  const browser = new Browser(site.url, course.students[0]!.cookie);
  const page = await browser.open(`/problems/${problemId}`, "Submit answers");
  browser.close();

  const built = (file: string) => readFileSync(path.join(packageRoot(), ".next", file));
  const gzipped = (files: string[]) =>
    files.reduce((sum, file) => sum + gzipSync(built(file)).length / 1000, 0);
  // The polyfills are for old browsers alone.
  const { rootMainFiles, polyfillFiles } = JSON.parse(built("build-manifest.json").toString());
  const named = new Set(page.match(/static\/[\w./~-]+\.js\b/g));
  const own = [...named].filter((file) => ![...rootMainFiles, ...polyfillFiles].includes(file));
  return [
    { name: "the framework's script, gzipped", value: gzipped(rootMainFiles), unit: "kB" },
    { name: "the page's own script, gzipped", value: gzipped(own), unit: "kB", atMost: 60 },
    { name: "the page's HTML, gzipped", value: gzipSync(page).length / 1000, unit: "kB" },
  ];
}
