import { describe, expect, test } from "vitest";
import { readAnswer } from "@/lib/quantity";

// Conversion factors as NIST Special Publication 811 rounds them.
const PSI = 6894.757;
const LBF = 4.448222;

/** The part's unit, the value in SI, and ways to type it, separated by " | ". */
const SPELLINGS: [string, number, string][] = [
  [
    "MPa",
    106.2e6,
    "１０６．２ ＭＰａ | 106.2\u00a0MPa | 106.2\u2009MPa | \u200b106.2\u202fMPa\ufeff",
  ],
  ["MPa", 106.2e6, "106.2 ㎫ | 106.2\tMPa\n | 106.2 MPA | 106.2 M Pa | 106.2 Mega Pascals"],
  ["MPa", 106.2e6, "1.062 × 10⁸ Pa | 1.062X10^8Pa | 1.062*10**8 Pa | 1.062 10^8 Pa | 1.062ᴇ8 Pa"],
  ["MPa", 106.2e6, "1,062e8 Pa | 1,062×10^8 Pa | 1.062 E 8 Pa | 1.062D+08 Pa | 1.062(10)^8 Pa"],
  ["MPa", 106.2e6, "1.062⋅10^{8} Pa | 1.062 x 10^(+8) Pa | 1062e−1 MPa | 1.062*(10^8) Pa"],
  [
    "MPa",
    106.2e6,
    "106.2 N/(mm^2) | 106.2 N·mm⁻² | 106.2 Nmm-2 | 106.2 N/mm**2 | 106.2 N / mm ^ 2",
  ],
  ["MPa", 106.2e6, "106.2 MN/m² | 106.2 n/MM2 | 106.2 N/sq mm | 106.2 N/mm 2 | 106.2 [MPa]"],
  ["MPa", 106.2e6, "106.2 newtons per square millimetre | 106.2 N per mm squared | 1062 bar"],
  ["MPa", 106.2e6, "106.200.000 Pa | 106’200 kPa | 106\u202f200,0 kPa | 106_200 kPa | 106.2*MPa"],
  ["MPa", 106.2e6, "sigma_max = 106.2 MPa | σ₁≈106.2MPa | =106.2 MPa | ~106.2 MPa | p0: 106.2 MPa"],
  ["MPa", 106.2e6, "σ = P/A = 106.2 MPa | approx. 106.2 MPa | 106.2 MPa (tension) | 106.2 MPa;"],
  ["MPa", 106.2e6, String.raw`$\sigma_{max} = 106.2\,\text{MPa}$ | 1.062\times10^{8}~\mathrm{Pa}`],
  ["MPa", 106.2e6, String.raw`\SI{106.2}{MPa} | \frac{531}{5}\ MPa | 106{,}2 \frac{N}{mm^2}`],
  ["MPa", -49.3e6, "—49.3 MPa | ‐49.3 MPa | －49.3 MPa | -49.3 MPa (compression) | (-49.3) MPa"],
  ["MPa", 15000 * PSI, "15 KSI | 0.015 Msi | 15000 lbf/in² | 15 kips/sq. in. | 15,000.0 p.s.i."],
  ["MPa", 15000 * PSI, "15000 pounds per square inch | 15000 lbs/in2 | 15000. psi"],
  ["MPa", 106.2e6, '(106.2 MPa) | "106.2 MPa" | stress is 106.2 MPa | 106.2 MPa (approx.)'],
  ["MPa", 106.2e6, "1.062*1e8 Pa | 1.062EE8 Pa | 106.2 MPa!"],
  ["kN", 100 * LBF, "100 lb-f | 100 lbs force | 100# | 0.1 kips"],
  ["kg", 5, "5 kgs"],
  ["MPa", 98066.5, "1 kgf/cm^2"],
  ["N*m", 2500, "2500 nm | 2500 NM | 2.5 knm | 2500 newton-metres | 2500 Newton meters | 2500 m·N"],
  ["N*m", 2500, "2500 N⋅m | 2500 N – m | 2500 N×m | 2500 N x m | 2500 J | 0.0025 MNm | 250 daN.m"],
  ["N*m", 100 * LBF * 0.0254, "100 lbf-in | 100 in-lb | 100 in.-lbs. | 100 inlb | 0.1 k-in"],
  ["N*m", 100 * LBF * 0.3048, "100 ft·lbf | 100 foot-pounds | 100 lbft | 100 ft.lb | 0.1 kip ft"],
  [
    "rpm",
    100 * Math.PI,
    "3000 r/min | 3000 U/min | 3000 r.p.m. | 3000 min⁻¹ | 3000 1/min | 50 Hz | 50 rps",
  ],
  ["rpm", 100 * Math.PI, "100π rad/s | 100*pi rads/sec | 100 pi radians per second | 18000 °/s"],
  ["rpm", 1684, "1684 s^-1 | 1684/s | 1684 rads-1 | 1684 s−1 | 1.684 krad/s | 1684.000 1/s"],
  ["Hz", 50, "50 hz | 3000 rpm | 100pi rad/s | 50 1/s | 50 cycles per second"],
  ["mm", 5e-5, "5x10-5 m | 5×10^(−5) m | 5·10⁻⁵ m | 5E–05 m | 50 micrometres | ,05 MM | 50 µ"],
  ["mm", 5e-5, String.raw`0.000 05 m | 50\,\mu\text{m} | 50000 nm | 5 × 10−5 m | 5×10-⁵ m`],
  ["mm", 0.0381, "1 1/2 in | 1-1/2 inches | 1½″ | 1 ½ in. | 1¹⁄₂ in | 3/2” | 1500 thou | 1.5''"],
  [
    "mm^2",
    6.4516e-4,
    "1 sq in | 1 in.² | 1 square inch | 645.16 mm*mm | 645.16 ㎟ | 1 inch squared",
  ],
  ["mm^4", 1e-8, "10^4 mm^4 | 10⁴ mm⁴ | 1 cm4 | 1e4 MM^4 | 1 cm^(4)"],
  ["deg", Math.PI / 2, "90º | 90˚ | 90 Deg. | 90⁰ | π/2 rad | 0.5π rad | (1/2)pi rad | ¼ turn"],
  ["deg", Math.PI / 2, String.raw`90^\circ | \frac{\pi}{2} rad | PI()/2 radians`],
  ["", 0.3, "30% | 30 per cent | .3 | 3e-1 | 0.3. | 0.3 mm/mm | ν = 0,30"],
  ["", Math.SQRT1_2, "1/√2 | sqrt(2)/2"],
  ["kg", 0.45359237, "1 lb | 1 lbm | 453.59237 grams | 0.45359237 Kg"],
  ["kg", 14.5939, "1 slug"],
  ["kg/m^3", 27679.9, "1 lb/in^3 | 27.6799 g/cc | 27679.9 kgm^-3 | 1 pound per cubic inch"],
  ["kW", 745.6999, "1 hp | 745.6999 watts | 0.7456999 KW | 550 ft·lb/s"],
  ["m/s", 10, "36 km/h | 10 ms⁻¹ | 10 metres per second | 600 m/min"],
  ["L", 0.002, "2 litres | 2 l | 2000 ml | 2 dm³"],
  ["J", 3.6e6, "1 kWh | 3.6 MJ | 3600 kN·m"],
  ["W/(m*K)", 50, "50 W/mK | 50 W/m·K | 50 W/m/K | 50 W m-1 K-1 | 50 W/(m °C)"],
  ["MPa", 106.2e6, "∼106.2 MPa | ≒106.2 MPa | σ → 106.2 MPa | σ => 106.2 MPa | 106.2 ΜPa"],
  ["MPa", 106.2e6, "(a) 106.2 MPa | b) 106.2 MPa | σ-max = 106.2 MPa | [σ] = 106.2 MPa"],
  ["MPa", -49.3e6, "ー49.3 MPa | ─49.3 MPa | ⁃49.3 MPa | minus 49.3 MPa | -(49.3 MPa)"],
  ["mm^2", 3.25e-3, "3250 mm^² | 3250 mm∧2 | ∆A = 3250 mm²"],
  ["N*m", 1000 * LBF * 0.3048, "1 ft-k | 1 kft | 12 in·k | 1000 ft lb(f) | 1355.818 Nxm"],
  ["kg/m^3", 27679.9, "1 pci | 1728 pcf"],
  ["rpm", 100 * Math.PI, "50 cps"],
  ["", 0.3, "0.3 [-] | 0.3 (dimensionless) | 0.3 unitless"],
  ["Pa*s", 0.03, "30 mPa·s | 30 cP"],
];

describe("spellings", () => {
  const cases = SPELLINGS.flatMap(([unit, value, texts]) =>
    texts.split(" | ").map((text) => ({ unit, value, text })),
  );
  test.each(cases)("$text", ({ unit, value, text }) => {
    const reading = readAnswer(text, { unit });
    expect(reading).toMatchObject({ kind: "value" });
    expect(reading.value / value).toBeCloseTo(1, 5);
  });
});

test.each([
  ["106.2", "MPa", /unit is missing.*stress/],
  ["106.2 KN", "MPa", /a force, but this answer is a stress or pressure/],
  ["50 Nm", "mm", /a moment or energy, but this answer is a length/],
  ["2500 mN", "N*m", /a force/],
  ["5000 lbm", "kN", /a mass/],
  ["30 deg", "", /an angle, but this answer is a pure number/],
  ["30%", "deg", /a pure number, but this answer is an angle/],
  ["30", "%", /unit is missing/],
  ["300 K", "degC", /in °C/],
  ["5 constructor", "mm", /not a known unit/],
  ["5 mm or 6 mm", "mm", /more than one/],
  ["5 mm 6 mm", "mm^2", /more than one/],
  ["5, 6 mm", "mm", /more than one/],
  ["106.2 493 MPa", "MPa", /more than one/],
  ["a = 5 mm, b = 6 mm", "mm", /more than one/],
  ["5 mm = 6 mm", "mm", /more than one/],
  ["5 mm (0.2 in)", "mm", /more than one/],
  ["100-110 MPa", "MPa", /one number/],
  ["2*53.1 MPa", "MPa", /one number/],
  ["1.062^8 Pa", "MPa", /one number/],
  ["1e2.5 Pa", "MPa", /./],
  ["--5 mm", "mm", /No number/],
  ["106\n200 kPa", "MPa", /more than one/],
  ["106\t200 kPa", "MPa", /more than one/],
  ["106. 2 MPa", "MPa", /space at its decimal mark/],
  ["106.2 [-]", "MPa", /unit is missing/],
  ["-(-106.2 MPa)", "MPa", /No number/],
  ["106 +-1 MPa", "MPa", /range/],
  ["106 ± 1 MPa", "MPa", /range/],
  ["<= 106 MPa", "MPa", /limit/],
  ["1/2pi rad", "deg", /brackets/],
  ["1,06,200 Pa", "MPa", /threes/],
  ["1.234,567.8 Pa", "MPa", /threes/],
  ["1e-999 m", "mm", /too small/],
  ["1e308 GPa", "MPa", /too large/],
  ["σ =", "MPa", /missing/],
  [`${"1".repeat(198)} mm`, "mm", /200 characters/],
])("%s is refused where %s is expected", (text, unit, cause) => {
  expect(readAnswer(text, { unit })).toMatchObject({
    kind: "invalid",
    message: expect.stringMatching(cause),
  });
});

test.each([
  ["15,403 psi", "MPa", ".", ["15403 psi", "15.403 psi"]],
  ["-91.024 mm", "mm", ",", ["-91024 mm", "-91,024 mm"]],
  ["106.2 mPa", "MPa", ".", ["106.2 MPa"]],
  ["5 Mm^2", "mm^2", ".", ["5 mm²"]],
  ["5 mn", "kN", ".", ["5 mN", "5 MN"]],
  ["1.062 x 108 Pa", "MPa", ".", ["1.062×10^8 Pa"]],
  ["1.062e^8 Pa", "MPa", ".", ["1.062×10^8 Pa"]],
  ["1.062x10e8 Pa", "MPa", ".", ["1.062×10^8 Pa"]],
  ["1,062.10^8 Pa", "MPa", ",", ["1,062×10^8 Pa"]],
  ["106·2 MPa", "MPa", ".", ["106.2 MPa"]],
  ["49.3 MPa (C)", "MPa", ".", ["-49.3 MPa", "49.3 MPa"]],
])("%s is asked about, and each choice can be read", (text, unit, decimal, choices) => {
  const reading = readAnswer(text, { unit, decimal });
  expect(reading.choices.map((choice) => choice.text)).toEqual(choices);
  for (const choice of choices) expect(readAnswer(choice, { unit, decimal }).kind).toBe("value");
});

test.each([
  ["106.2 N/mm2", { unit: "MPa" }, "106.2 N/mm² = 106.2 MPa"],
  ["1.50 mpa", { unit: "MPa" }, "1.50 MPa"],
  ["2.5 knm", { unit: "N*m", decimal: "," }, "2,5 kN·m = 2500 N·m"],
  ["pi/2 rad", { unit: "deg" }, "1.5708 rad = 90°"],
  ["50 Hz", { unit: "rpm" }, "50 Hz = 3000 rpm"],
  ["12", { unit: "mm", bareNumber: true }, "12 mm"],
  ["1 in", { unit: "mm", bareNumber: true }, "1 in = 25.4 mm"],
])("%s is shown as it was read", (text, options, readAs) => {
  expect(readAnswer(text, options).readAs).toBe(readAs);
});

test("text with nothing visible in it is blank", () => {
  expect(readAnswer("\u200b\u00a0\n", { unit: "mm" })).toEqual({ kind: "blank" });
});
