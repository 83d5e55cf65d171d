import { expect, test } from "vitest";
import { readAnswer } from "@/lib/quantity";

// Conversion factors as NIST Special Publication 811 rounds them.
const IN = 0.0254;
const FT = 0.3048;
const LBF = 4.448222;
const KIP = 4448.222;
const PSI = 6894.757;
const DEG = 0.01745329;
const tex = String.raw;

/** The part's unit, the value in SI, and ways to type it, separated by " | ". */
const SPELLINGS: [string, number, string][] = [
  ["in", 66 * IN, `5'6" | 5' 6" | 5'-6" | 5' - 6" | 5′6″ | 5’6” | 5‘6“ | 5'6'' | 5′–6′′ | 5'6`],
  ["in", 66 * IN, `5 ft 6 in | 5ft6in | 5 ft. 6 in. | 5 feet 6 inches | 5 ft, 6 in | 5 FT 6 IN`],
  ["mm", 66 * IN, `5 feet and 6 inches | 5 ft-6 in | 5 ft + 6 in | 5 foot 6 | 5' 6 in | 5'-06"`],
  ["ft", 66 * IN, `L = 5'-6" | (5'-6") | 5'-6" Ans. | 5'-6". | 5.5' | 5½' | 5 1/2 ft | 5\`6"`],
  ["in", 66 * IN, tex`5\text{ ft }6\text{ in} | 5^{\prime}6^{\prime\prime} | $5'\,6''$`],
  ["in", 27.5 * IN, `2'-3 1/2" | 2'3½" | 2' 3 ½" | 2'-3-1/2" | 2'3.5" | 2 ft 3 1/2 in | 2'3,5"`],
  ["in", 27.5 * IN, tex`2'-3\frac{1}{2}" | 2′-3¹⁄₂″ | 27 1/2"`],
  ["in", 60.75 * IN, `5'-0 3/4" | 5'-3/4" | 5' ¾"`],
  ["in", -66 * IN, `-5'6" | −5'-6" | - 5 ft 6 in`],
  ["in", -6 * IN, `-0'-6"`],
  ["in", 49 * IN, `4'1 | 4'-1 | 4 ft 1 | 4ft1`],
  ["in", 50 * IN, `4'2 | 4'-2`],
  ["in", 1200 * IN, `1'200 in | 100'-0"`],
  ["deg", 30.5 * DEG, `30°30' | 30° 30′ | 30º30’ | 30°30 | 30°-30' | 30°30'00" | 30 deg 30 min`],
  ["deg", 30.5 * DEG, tex`30 degrees 30 minutes | 30d30m | 30^\circ 30' | 30^{\circ}30^{\prime}`],
  ["rad", 12.76 * DEG, `12°45'36" | 12° 45′ 36″ | 12°45'36'' | 12°45.6' | 12d 45m 36s | 12°45'36`],
  ["deg", -0.5 * DEG, `-0°30' | -30' | -1800" | -30 arcmin`],
  ["deg", 10.01 * DEG, `10°36" | 10°00'36.0"`],
  ["s", 5400, "1 h 30 min | 1h30m | 1 hour and 30 minutes"],
  ["kip", 5 * KIP, "5 k | 5k | 5 K | 5K | 5ᵏ | 5^k | 5k lb | 5k lbs | 5 klbs | 5 thousand pounds"],
  ["lbf", 5 * KIP, "5 k | 2.5 short tons | 2.5 tons | 2.5 US tons | 2.5 tonf | 2.5 short-ton"],
  ["kN", 5 * KIP, "2.5 short tons | 5k lbf | 5 k lb"],
  ["kN", 2240 * LBF, "1 long ton | 1 imperial ton"],
  ["kN", 9806.65, "1 metric ton | 1 tf"],
  ["kg", 907.1847, "1 short ton | 0.9071847 metric tons"],
  ["MPa", 15000 * PSI, "15 k/in^2 | 15 k/in² | 15k/in2 | 15 K/sq in | 15 k / in.^2 | 2160 k/ft^2"],
  ["ksi", 15000 * PSI, "15k psi | 15K psi | 15 k psi | 15k PSI | 15k lb/in^2 | 15 thousand psi"],
  ["psi", 30e6 * PSI, "30M psi | 30 million psi | 30k ksi"],
  [
    "kip*ft",
    50 * KIP * FT,
    `50 k-ft | 50 K-FT | 50k ft | 50 k' | 50'k | 50 ft K | 600 k" | 50 k·ft`,
  ],
  ["N*m", 50 * KIP * FT, "50k ft-lb | 50k lb-ft | 600k in-lbs | 25 short ton-ft"],
  ["kip*in^2", 5 * KIP * IN ** 2, "5 k-in^2 | 5 k·in²"],
  ["rpm", 100 * Math.PI, "3k rpm | 3K RPM | 3 k rpm | 3krpm | 3k rev/min"],
  ["mm^2", 2000, "2k m^2"],
  ["ft", 5000 * FT, "5k ft"],
  ["N", 5000, "5k N | 5k newtons"],
  ["", 2e5, "200k | 200K | 0.2M | 0.2 million | 200 thousand"],
  ["kN/m", (500 * LBF) / FT, "500 plf | 500 PLF | 0.5 klf | 0.5 k/ft | 500 #/ft | 500 p.l.f."],
  ["kip/ft", (500 * LBF) / FT, "500 lb/lf | 0.5 k/' | 0.5k/ft | 500 pounds per linear foot"],
  ["lbf/in", (12 * LBF) / IN, "12 pli | 12 PLI | 0.012 kli | 0.012 k/in"],
  ["psi", 150 * PSI, "150 psia | 150 psig | 150 PSIG | 150 psid | 150 psi (abs) | 150 psi gauge"],
  ["kPa", 2e5, "2 barg | 2 bar(a) | 200 kPa(g) | 200 kPa abs | 59.05998 inHg | 2.088543 tsf"],
  ["kN/m^3", (150 * LBF) / FT ** 3, "150 pcf | 0.15 kcf"],
  ["m/s", FT, "12 ips | 720 ipm"],
  ["ft^2", 5 * FT ** 2, "5 sf | 5 SF | 5 ft2"],
  ["degC", 80, "80 C | 80C | 80 c | 80 oC | 80oC | 80 ºC | 80 ᵒC | 80⁰C | 80 ℃ | 80 C° | 80 *C"],
  ["degC", 80, tex`80 centigrade | 80 degrees centigrade | 80^oC | 80^{o}C | 80\,^\circ\mathrm{C}`],
  ["degC", 80, "80 deg C | 80 deg. C | 80 o C | 80 (C) | 80 C. | ΔT = 80 C | 80 degrees c"],
  ["degF", 100, "180 F | 180F | 180 oF | 180 f | 180 ℉ | 180 deg F"],
  ["K", 300, "300 °K | 300 deg K | 300 degrees Kelvin | 300 k | 300k | 300 degK"],
  ["degR", 300, "540 R | 540 °R | 540 deg R"],
  ["1/degC", 12e-6, "12e-6 /C | 12e-6 1/C | 12e-6 per C | 12e-6 C^-1 | 12 ppm/C | 12 ue/C"],
  ["1/degF", 11.7e-6, "6.5e-6 /F | 6.5e-6 in/in/F | 6.5e-6/oF"],
  ["W/(m*K)", 50, "50 W/m C | 50 W/mC | 50 W/(m·C) | 50 W/m-oC"],
  [
    "",
    5e-4,
    "500 ue | 500 uE | 500 µe | 500 με | 500 uε | 500 µϵ | 500 µɛ | 500 µ | 500u | 500 uS",
  ],
  ["", 5e-4, "500 micro | 500 micro-strain | 500 µstrain | 500 ustrain | 500 µ strain | 500 µm/m"],
  ["", 5e-4, "0.5 mε | 0.5 millistrain | 0.0005 strain | 0.0005 ε | 0.05% strain | 0.5‰"],
  ["µε", 5e-4, tex`500 ue | 500\mu\varepsilon | 500\,\mu\epsilon | 500\mu | 0.0005 strain`],
  ["MPa", 48.6e6, "48.6 MPa (3 s.f.) | 48.6 MPa (3sf) | 48.6 MPa to 3 s.f. | 48.6 MPa, 3 sig figs"],
  ["MPa", 48.6e6, "48.6 MPa (to 3 significant figures) | 48.6 MPa (1 d.p.) | 48.6 MPa 1dp"],
  ["MPa", 48.6e6, "48.6 (3 s.f.) MPa | 48.6 MPa correct to 1 decimal place | 48.6 MPa [3 SF]"],
  ["MPa", 48.6e6, "48.6 MPa Ans. | 48.6 MPa (ans) | 48.6 MPa ← Ans | Ans. 48.6 MPa | 48.6 MPa ✓"],
  ["MPa", 48.6e6, "Answer: 48.6 MPa | 48.6 MPa (rounded) | 48.6 MPa (max) | 48.6 MPa (min)"],
  ["MPa", 48.6e6, "48.6 MPa T | 48.6 MPa (T) Ans. | 48.6 MPa tens. | 48.6 MPa (3 s.f.) (tension)"],
  ["MPa", 48.6e6, tex`48.6... MPa | 48.6… MPa | 48.6…MPa | 48.6\ldots MPa | 48.6 MPa...`],
  [
    "MPa",
    48.6e6,
    tex`∴ 48.6 MPa | 48.6 MPa. Ans | \SI{48.6}{\mega\pascal} | \bar{\sigma}=48.6\MPa`,
  ],
  ["MPa", 48.6e6, tex`48.6 MPa <- Ans | 48.6 MPa, (three s.f.) | 48.6 MPa (to the nearest 0.1)`],
  ["MPa", 48.6e6, tex`48.6 \mathrm{~MPa} | 48.6 N/mm2 T | 48.6 MPa (tensile stress)`],
  ["MPa", -48.6e6, "-48.6 MPa C | -48.6 MPa (C) | -48.6 MPa [C] | -48.6 MPa comp. | -48.6 MPa, C"],
  ["kip", -5 * KIP, "-5 k C | -5 k (C) | -5k (comp)"],
  ["", 0.333, "0.333... | 0.333… | 0.333 (3 s.f.) | 0.333 3sf"],
  [
    "in",
    5.5 * IN,
    tex`5\frac{1}{2} in | 5\tfrac12 in | 5 \frac{1}{2}" | 5\,\dfrac{1}{2}\text{ in}`,
  ],
  ["in", 5.5 * IN, tex`5 and 1/2 in | 5-½ in | 5 1/2-inch | 5{1\over2} in | 5\nicefrac{1}{2} in`],
  ["in", -5.5 * IN, tex`-5\frac{1}{2} in | -5½ in | -\frac{11}{2} in`],
  ["deg", Math.PI / 2, tex`½π rad | ½ π rad | ½pi rad | \frac{1}{2}\pi rad | 1/2 π rad | π½ rad`],
  ["deg", Math.PI / 2, tex`\frac\pi2 rad | 2\frac{\pi}{4} rad | \pi\frac{1}{2} rad | ½·π rad`],
  ["deg", 1.5 * Math.PI, tex`1½π rad | 1\frac{1}{2}\pi rad | 1 1/2 pi rad`],
  ["", Math.SQRT1_2, tex`½√2 | \frac{1}{2}\sqrt{2} | \frac{\sqrt2}{2} | \frac1{\sqrt{2}}`],
  ["N", 500, tex`½×10^3 N | ½ x 10³ N | ½e3 N | \frac{1}{2}\times10^{3} N | ½ kN | ½(10^3) N`],
  ["rad/s", 5, tex`5\,\frac{1}{s} | 5\frac{\text{rad}}{\text{s}}`],
];

test.each(
  SPELLINGS.flatMap(([unit, value, texts]) =>
    texts.split(" | ").map((text) => [text, unit, value]),
  ),
)("%s, where %s is expected", (text, unit, value) => {
  const reading = readAnswer(text, { unit });
  expect(reading).toMatchObject({ kind: "value" });
  expect(reading.value / value).toBeCloseTo(1, 5);
});

test.each([
  [`5'13"`, "in", /less than 12 in/],
  [`5.5'6"`, "in", /smallest unit/],
  [`6" 5'`, "in", /more than one/],
  [`5' 6'`, "in", /more than one/],
  [`5'6 mm`, "in", /more than one/],
  [`5'6"`, "kN", /more than one/],
  ["4'2", "ft^2", /more than one/],
  ["1m1", "mm", /more than one/],
  ["30°75'", "deg", /less than 60′/],
  [`30°10'60"`, "deg", /less than 60″/],
  ["30°30'", "mm", /more than one/],
  ["5 ft", "deg", /a length/],
  ["15k", "psi", /this answer is a stress/],
  ["200 K", "", /a temperature/],
  ["300 K/s", "rpm", /kind of quantity/],
  ["5 T", "", /a mass/],
  ["3 min 2 s", "deg", /more than one/],
  ["5 k", "mm", /this answer is a length/],
  ["176 F", "degC", /in °C/],
  ["80 C", "mm", /not a known unit/],
  ["500 ue", "mm", /not a known unit/],
  ["500 microns", "", /a length/],
  ["150 psia", "kN", /a stress/],
  ["500 plf", "kN", /force per length/],
  ["48.6 MPa (x1000)", "MPa", /unit/],
  ["48.6 MPa (not)", "MPa", /not a known unit/],
  ["48.6 MPa (50 MPa)", "MPa", /more than one/],
  ["48...50 MPa", "MPa", /not a number/],
  [tex`5\frac{3}{2} in`, "in", /one number/],
  [tex`2.5\frac{1}{2} in`, "in", /one number/],
  [tex`5\pm1 mm`, "mm", /range/],
  [tex`0.\overline{3}`, "", /“\\overline” is not understood/],
  [tex`\frac{1}`, "", /missing after “\\frac”/],
  [tex`\frac{1}{2 mm`, "mm", /not closed/],
])("%s is refused where %s is expected", (text, unit, cause) => {
  expect(readAnswer(text, { unit }).message).toMatch(cause);
});

test.each([
  ["5 k", "kN", ["5 kN", "5 kip"]],
  ["5 k/m", "kN/m", ["5 kN/m", "5 kip/m"]],
  ["2 tons", "kN", ["2 metric tons", "2 short tons", "2 long tons"]],
  ["48.6 MPa C", "MPa", ["-48.6 MPa", "48.6 MPa"]],
  ["-48.6 MPa T", "MPa", ["-48.6 MPa", "48.6 MPa"]],
  ["5 mm (downward)", "mm", ["-5 mm", "5 mm"]],
  ["5 kN·m CCW", "N*m", ["-5 kN·m", "5 kN·m"]],
])("%s is asked about, and each choice can be read", (text, unit, choices) => {
  expect(readAnswer(text, { unit }).choices.map((choice) => choice.text)).toEqual(choices);
  for (const choice of choices) expect(readAnswer(choice, { unit }).kind).toBe("value");
});

test.each([
  [`2'-3½"`, { unit: "in" }, "2 ft 3 1/2 in = 27.5 in"],
  ["5'6", { unit: "mm" }, "5 ft 6 in = 1676 mm"],
  ["30°30'", { unit: "deg" }, "30° 30′ = 30.5°"],
  ["5 k", { unit: "lbf" }, "5 kip = 5000 lbf"],
  ["1.5k", { unit: "rpm", bareNumber: true }, "1500 rpm"],
])("%s is shown as it was read", (text, options, readAs) => {
  expect(readAnswer(text, options).readAs).toBe(readAs);
});

test("a k beside a printed kPa is not a thousand more", () => {
  expect(readAnswer("15k", { unit: "kPa", bareNumber: true }).kind).toBe("invalid");
});
