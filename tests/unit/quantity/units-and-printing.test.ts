import katex from "katex";
import { expect, test } from "vitest";
import { formatNumber, formatQuantity, numberToTex, parseQuantity } from "@/lib/quantity";
import { parseUnit, prettyUnit, unitToTex } from "@/lib/quantity";
import { NAMED_UNITS } from "@/lib/quantity/unit-table";

test.each([
  ["30e6 psi", 2.068427e11],
  ["0.283 lbm/in^3", 7833.413],
  ["5000 rpm", 523.5988],
  ["20 kip", 88964.43],
  ["1 Btu", 1055.056],
  ["1 gal", 3.785412e-3],
  ["9 degF", 5],
  ["-0.3", -0.3],
])("%s is %s in SI", (text, value) => {
  expect(parseQuantity(text).value / value).toBeCloseTo(1, 6);
});

test.each([
  ["25 furlongs", /“furlongs” is not a known unit/],
  ["25 KN", /Did you mean kN/],
  ["25 N/", /cannot be read as a unit/],
  ["1,5 mm", /not a plain number/],
  ["1e999 mm", /too large/],
])("an author's %s is refused", (text, cause) => {
  expect(() => parseQuantity(text)).toThrow(cause);
});

test("a pound is a force unless a mass is wanted", () => {
  expect(parseUnit("lb").symbol).toBe("lbf");
  expect(parseUnit("lb/in^3", parseUnit("kg/m^3").dimension).symbol).toBe("lbm/in³");
});

test.each([
  [419.5675, 6, {}, "419.568"],
  [-1.005, 3, {}, "−1.01"],
  [1.5, 3, {}, "1.50"],
  [1.5, 3, { trim: true, decimal: "," }, "1,5"],
  [9.9996, 4, {}, "10.00"],
  [16086, 3, {}, "16100"],
  [0.00012345, 4, {}, "0.0001235"],
  [106.2e6, 4, {}, "1.062×10⁸"],
  [-5e-5, 2, { ascii: true }, "-5.0e-5"],
  [-0, 4, {}, "0"],
])("%s to %s figures with %j is %s", (value, figures, style, text) => {
  expect(formatNumber(value, figures, style)).toBe(text);
});

test("quantities print with proper symbols", () => {
  expect(formatQuantity(57853135.5, "MPa")).toBe("57.85 MPa");
  expect(formatQuantity(Math.PI / 2, "deg", 3)).toBe("90.0°");
  expect(["kg/m^3", "N*m", "um", "W/m/K"].map(prettyUnit)).toEqual([
    "kg/m³",
    "N·m",
    "µm",
    "W/(m·K)",
  ]);
  expect(numberToTex(-1.5e8, 2, { decimal: "," })).toBe("-1{,}5 \\times 10^{8}");
});

test("every unit can be typeset", () => {
  for (const { symbol } of NAMED_UNITS) {
    expect(() => katex.renderToString(unitToTex(`${symbol}/m^2`), { strict: true })).not.toThrow();
  }
});
