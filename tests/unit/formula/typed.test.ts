import fc from "fast-check";
import { expect, test } from "vitest";
import { compileFormula, symbolOf, toTex } from "@/lib/formula";
import { readTypedFormula } from "@/lib/formula/typed";

const VALUES = { phi: 1.1, P: 3, r: 0.7, E: 5, I: 1.3, l: 2.1 };
const { phi, P, r, E, I, l } = VALUES;
const SYMBOLS = Object.keys(VALUES);

function valueOf(text, symbols = SYMBOLS, decimal = ".") {
  const reading = readTypedFormula(text, symbols, decimal);
  expect(reading).toMatchObject({ kind: "formula" });
  return compileFormula(reading.expression)(new Map(Object.entries(VALUES)));
}

const TAPER = Math.sin(phi / 2) ** (2 / 3);
const HALF_RING = (3 * Math.PI * P * r ** 3) / (2 * E * I);
const SPRING = ((2 * P) / (E * I)) * (l ** 3 / 3 + 2 * r * r * l);

const SPELLINGS: [number, string][] = [
  [TAPER, "sin(phi/2)^(2/3) ; (sin(φ/2))**(2/3) ; sin^(2/3)(ϕ/2) ; [sin²(Φ/2)]^{1/3}"],
  [TAPER, "∛(sin^2(phi/2)) ; ∛sin²(ø/2) ; ³√(sin(phi/2)²) ; cbrt((1 − cos phi)/2)"],
  [TAPER, "h/h0 = Sin(0,5phi)^⅔ ; h(φ)/h₀ = |sin(½φ)|²ᐟ³. ; =SIN(PHI/2)^(2/3) ; csc(phi/2)^-(2/3)"],
  [TAPER, String.raw`$\frac{h}{h_0} = \sin^{2/3}\left(\frac{\varphi}{2}\right)$`],
  [TAPER, String.raw`\sqrt[3]{\sin^2\frac{\phi}{2}} ; cos(90° - phi/2)^(2/3)`],
  [
    TAPER,
    "pow(sin(phi/2),2/3) ; POWER(SIN(phi/2);2/3) ; sin(phi./2).^(2/3) ; np.sin(phi/2)**(2/3)",
  ],
  [HALF_RING, "3 x pi x P x r^3/(2 x E x I) ; 3πPr³/(2ΕΙ) ; 3*math.pi*P*pow(r,3)/(2*E*I)"],
  [r - 2, "r+-2"],
  [HALF_RING, "3 pi P r^3 / (2 E I) ; 3πPr³/(2EI) ; 3piPR^3/2EI ; 3 pi P r^3 / 2 E I"],
  [HALF_RING, "3/2 pi P r^3/(E I) ; (3π/2)(Pr^3/EI) ; 3pi/2 Pr^3/EI ; 1.5·π·P·r³/E/I"],
  [HALF_RING, "δ = 3×PI×p×r^3÷(2×e×i) ; 3.pi.P.r^3/(2.E.I) ; 3 r^3P pi (2EI)^-1"],
  [HALF_RING, String.raw`\delta_v = \dfrac{3\pi P r^{3}}{2EI} ; P/EI 3pi r^3/2`],
  [SPRING, "2P/(EI)(l^3/3 + 2r^2 l) ; 2P/EI [L³/3 + 2Lr²] ; 2P(l^3/3+r(2rl))/EI"],
  [((P * r) / 2) * E * I, "P r/2*E*I"],
  [Math.sin(phi / 2) ** 2 / 3, "sin(phi/2)^2/3"],
  [Math.sin(2 * phi) * r, "sin2phi r ; r sin 2φ ; 2r sinφcosφ"],
  [Math.asin(r), "sin^-1(r) ; arcsin r ; sin⁻¹r"],
  [-(r ** 2), "-r^2 ; −r² ; 0+-r r"],
  [2, "max(1,2) ; max(1;2) ; 2e0 ; 2."],
];

test.each(SPELLINGS.flatMap(([value, texts]) => texts.split(" ; ").map((text) => [text, value])))(
  "%s",
  (text, value) => expect(valueOf(text)).toBeCloseTo(value, 12),
);

test("e is Euler's number unless it could be a symbol", () => {
  expect(valueOf("e^(2phi)", ["phi"])).toBeCloseTo(Math.exp(2.2), 12);
});

test("a course's decimal comma is decimal even before three digits", () => {
  expect(valueOf("1,571r", SYMBOLS, ",")).toBeCloseTo(1.571 * r, 12);
});

test.each([
  ["sin(theta/2)", /“theta” is not a symbol.*phi/],
  ["constructor", /not a symbol/],
  ["P r3", /power with \^/],
  ["sin(phi/2", /not closed/],
  ["phi)", /not opened/],
  ["sin phi/2", /brackets/],
  ["1/2r", /brackets/],
  ["2 3 r", /Two numbers/],
  ["1,571r", /two ways/],
  ["log(r)", /ln or log10/],
  ["pow(r)", /2 values/],
  ["pow(r,2,3)", /2 values/],
  ["r +/- 2", /range/],
  ["r^", /missing/],
  ["r, l", /no meaning/],
  ["2r = 3r", /more than one/],
  ["r+".repeat(100) + "r", /200 characters/],
])("%s is refused", (text, cause) => {
  expect(readTypedFormula(text, SYMBOLS).message).toMatch(cause);
});

test("letters that split in two ways are asked about", () => {
  expect(readTypedFormula("abc", ["a", "ab", "bc", "c"]).message).toMatch(/two ways/);
});

test("no text makes the reader throw, and what it reads can be typeset", () => {
  const piece = fc.constantFrom(
    ...SYMBOLS,
    ...String.raw`sin max log √ ( ( ) ) | ^ ² - + * / , . 2 1e9 0.5 ° π \frac { } = _ ⅔`.split(" "),
    " ",
  );
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece, maxLength: 14 }));
  fc.assert(
    fc.property(text, (typed) => {
      const reading = readTypedFormula(typed, SYMBOLS);
      if (reading.kind === "formula") expect(toTex(reading.expression, symbolOf)).not.toBe("");
      if (reading.kind === "invalid") expect(reading.message).not.toBe("");
    }),
    { seed: 3, numRuns: 10_000 },
  );
});
