import type { Page } from "playwright-core";
import { fillIn, press, sees } from "./steps";

// The flywheel worked from the numbers on the page, with none of Hookwork's code.

const TO_SI = { mm: 1e-3, µm: 1e-6, GPa: 1e9, "kg/m³": 1, rpm: Math.PI / 30, "": 1 };

export const PRESSURE = "Contact pressure at rest";
export const RADIAL = "Radial stress at the bore when running";
export const HOOP = "Hoop stress at the bore when running";
export const LOOSE = "Speed at which it comes loose";

export async function givensOn(page: Page): Promise<Record<string, number>> {
  const givens = {};
  await page.locator("[data-given=omega]").first().waitFor();
  for (const element of await page.locator("[data-given]").all()) {
    const text = (await element.textContent())!.replace(/(?<=\d)\s(?=\d)/g, "");
    const [number, unit = ""] = text.split(/\s/);
    if (!(unit in TO_SI)) throw new Error(`No factor for the unit in "${text}".`);
    givens[(await element.getAttribute("data-given"))!] = Number(number) * TO_SI[unit];
  }
  return givens;
}

/** In SI units. `share` scales the contact pressure, as a slip in it would. */
export function solveFlywheel({ ri, ro, delta, E, nu, rho, omega }, share = 1) {
  const p0 = (share * E * delta * (ro ** 2 - ri ** 2)) / (2 * ri * ro ** 2);
  const k = ((3 + nu) / 8) * rho;
  const spinning = k * omega ** 2 * (ro ** 2 - ((1 + 3 * nu) / (3 + nu)) * ri ** 2);
  return {
    p0,
    radial: k * omega ** 2 * (ro ** 2 - ri ** 2) - p0,
    hoop: spinning + (p0 * (ro ** 2 + ri ** 2)) / (ro ** 2 - ri ** 2),
    loose: Math.sqrt(p0 / (k * (ro ** 2 - ri ** 2))),
  };
}

/** Each part in another spelling, by its label. */
export function typedSheet({ p0, radial, hoop, loose }) {
  return {
    [PRESSURE]: `${(p0 / 1e6).toPrecision(5)} N/mm²`,
    [RADIAL]: `${radial.toExponential(4)} Pa`,
    [HOOP]: `${(hoop / 1e6).toPrecision(5)}MPa`,
    [LOOSE]: `${loose.toPrecision(5)} rad/s`,
  };
}

export async function submitSheet(page: Page, answers: Record<string, string>) {
  await fillIn(page, answers);
  await press(page, "Submit answers");
  await sees(page, /^Stored/);
}

export function verdictsOn(page: Page) {
  return page.locator(".answer .verdict").allTextContents();
}
