import fc from "fast-check";
import { expect, test } from "vitest";
import { compileFormula } from "@/lib/formula";
import { readTypedFormula } from "@/lib/formula/typed";

const { PI, sin, cos, exp, sqrt, log } = Math;
const tex = String.raw;

const VALUES = { P: 3, r: 0.7, E: 5, I: 1.3, l: 2.1, phi: 1.1, theta: 0.4, omega: 1.7, t: 0.6 };
const MORE = { k: 7, m: 1.9, g: 9.8, F: 1.2, x: 2.3, nu: 0.3, a: 0.8, r_i: 0.45, sigma_x: 11 };
const ALL = { ...VALUES, ...MORE };
const { P, r, E, I, l, phi, theta, omega, t, k, m, g, F, x, nu, a, r_i, sigma_x } = ALL;

function read(text, symbols = Object.keys(ALL), decimal = ".") {
  return readTypedFormula(text, symbols, decimal);
}

function valueOf(text, symbols?, decimal?) {
  const reading = read(text, symbols, decimal);
  expect(reading).toMatchObject({ kind: "formula" });
  return compileFormula(reading.expression)(new Map(Object.entries(ALL)));
}

const BEAM = (P * r ** 3) / (E * I);

/** A value, and ways to type it, separated by " ; ". */
const SPELLINGS: [number, string][] = [
  [0.149 * BEAM, "1.49E-01*P*r^3/(E*I) ; 1.49e-1Pr^3/EI ; 1.49*10^-1Pr^3/EI ; 1.49×10⁻¹Pr³/EI"],
  [1.5 * BEAM, "1.5E0*P*r^3/(E*I) ; 0.15E1Pr^3/EI ; 1.5E+00 P r^3/EI ; 15.e-1Pr^3/EI"],
  [3 * E - 2 * P, "3E - 2P ; 3*E-2*P ; -2P+3E"],
  [l ** 3 * r, tex`\ell^3r ; r\ell^{3} ; ℓ³r ; \ell\ell\ell r`],
  [BEAM, tex`\frac{\Pr^3}{EI} ; \frac{\mathrm{P}\,r^3}{\mathit{EI}} ; {Pr^3\over EI}`],
  [BEAM, tex`\cfrac{Pr^3}{E\cdot I} ; Pr^3\div(E\times I) ; \displaystyle\frac Pr\frac{r^4}{EI}`],
  [BEAM, tex`\[\delta_{\text{v}}=\frac{Pr^3}{EI}\] ; \\frac{Pr^3}{EI} ; \boxed{\frac{Pr^3}{EI}}`],
  [BEAM, tex`\begin{align}\delta&=\frac{Pr^3}{EI}\end{align} ; \left.\frac{Pr^3}{EI}\right.`],
  [
    (PI / 4) * BEAM,
    tex`\frac\pi4\frac{Pr^3}{EI} ; \tfrac14\pi\frac{Pr^3}{EI} ; \frac\pi 4~Pr^3/EI`,
  ],
  [(PI / 4) * BEAM, tex`\pi/4\frac{Pr^3}{EI} ; pi/4(Pr^3/EI) ; ¼πPr³/EI ; \frac{\uppi Pr^3}{4EI}`],
  [2 * (P + r), tex`2\Big(P+r\Big) ; 2\bigl[P+r\bigr] ; 2\left\{P+r\right\} ; 2\Biggl(P+r\Biggr)`],
  [2 * (P + r), tex`2\lbrace P+r\rbrace ; 2\mleft(P+r\mright) ; 2\left\lvert P+r\right\rvert`],
  [1 / (1 / (1 / (1 / (1 / P)))), tex`\frac{1}{\frac{1}{\frac{1}{\frac{1}{\frac{1}{P}}}}}`],
  [sigma_x * r_i, tex`\sigma_xr_i ; \sigma_{x}r_{\text{i}} ; σₓ rᵢ ; sigma_x ri`],
  [a * sin(theta), tex`a\sin\theta ; a\sin\vartheta ; a\operatorname{sin}\left(\theta\right)`],
  [log(x), tex`\ln x ; \log_e x ; \log_{e}\left(x\right) ; \ln|x| ; \log_{10}x\ln(10)`],
  [cos(2 * theta), tex`\cos2\theta ; \cos 2\theta ; \cos 2 \theta ; cos 2 theta ; \cos{2\theta}`],
  [
    cos(2 * theta),
    tex`\cos{2}\theta ; cos 2(theta) ; \cos2\,\theta ; cos2θ ; \cos\left(2\theta\right)`,
  ],
  [cos(2 * theta), tex`\cos^2\theta-\sin^2\theta ; 1-2\sin^2\theta ; \sqrt{1-\sin^22\theta}`],
  [sin(phi / 2), tex`\sin 0.5\phi ; \sin\frac{1}{2}\phi ; sin ½φ ; sin0.5phi ; \sin\frac\phi2`],
  [sin(phi / 2), tex`sin .5 phi ; \sin\tfrac12\varphi ; -sin -0.5phi ; \sin{\frac{\phi}{2}}`],
  [sin(omega * t), tex`sin omega t ; \sin\omega t ; sin ωt ; sin ω t ; sinωt ; sin t omega`],
  [sin(2 * PI * k * t), tex`\sin2\pi kt ; sin 2 pi k t ; \sin 2\pi k t`],
  [sin(omega * t) * cos(k * x), tex`\sin\omega t\cos kx ; sin omega t cos k x`],
  [sin(omega * t) + r, "sin omega t + r"],
  [cos(theta) * m * g, tex`\cos\theta mg ; cos theta m g ; cos θ*m*g ; \cos\theta\cdot mg`],
  [cos(theta) * (1 + nu), tex`\cos\theta(1+\nu) ; \cos{\left(\theta\right)}(1+\nu)`],
  [Math.tan(theta), tex`sin θ/cos θ ; \sin\theta/\cos\theta`],
  [sin(PI / 6) * P, "sin 30° P ; sin30°P ; P sin 30°"],
  [(k / m) ** 0.25, tex`\sqrt[4]{k/m} ; \sqrt[4]{\frac km} ; sqrt[4](k/m) ; ∜(k/m) ; ⁴√(k/m)`],
  [(k / m) ** 0.25, tex`root(k/m,4) ; nthroot(k/m, 4) ; root(4)(k/m) ; √(4&k/m) ; \root4\of{k/m}`],
  [
    (k / m) ** 0.25,
    tex`{}^4\sqrt{k/m} ; \sqrt{\sqrt{k/m}} ; \sqrt [4] {k/m} ; \sqrt[4]k/\sqrt[4]m`,
  ],
  [(k / m) ** 0.25, tex`\sqrt[8]{k/m}^2 ; (k/m)^¼ ; (k/m)⁰·²⁵ ; (k/m)^\frac14 ; (k/m)^.25`],
  [x ** (1 / k), tex`\sqrt[k]{x} ; ᵏ√x ; root(x, k)`],
  [sqrt(k / m), tex`sqrt[k/m] ; Sqrt[k/m] ; \sqrt(k/m) ; \sqrt\frac km ; √k/√m ; sqrt{k/m}`],
  [sqrt(2) * x, tex`\sqrt2x ; √2 x ; Sqrt[2](x) ; sqrt[2]*x ; 2x/√2 ; √2/2*2x`],
  [1.5 * PI * BEAM, tex`1½πPr^3/EI ; 1 ½ π P r^3/(E I) ; 1\frac{1}{2}\pi Pr^3/EI ; 1 1/2 πPr³/EI`],
  [r ** 2 / 2, tex`r^2½ ; r^2\frac12 ; ½r² ; r²½`],
  [exp(-2 * t), tex`e⁻²ᵗ ; e^{-2t} ; e^(-2t) ; e⁽⁻²ᵗ⁾ ; exp -2t ; \mathrm{e}^{-2t} ; 1/e²ᵗ`],
  [exp(-2 * t), tex`\exp\left(-2t\right) ; %e^(-2*t) ; \exponentialE^{-2t} ; (e^-t)^2`],
  [P * exp(-k * t), "Pe⁻ᵏᵗ ; Pe^(-kt)"],
  [PI ** 2 * sqrt(r), tex`\pi ^2\sqrt{r} ; π²√r`],
  [x ** (k + 1), "xᵏ⁺¹"],
  [3 * r ** 2 * l, "3r^2l ; r²3l"],
  [((2 * P) / (E * I)) * (l + r), "2P/EI (l + r) ; 2P/(EI)(l + r)"],
  [(1 - cos(phi)) / 2, "1/2 (1 - cos phi)"],
];

test.each(SPELLINGS.flatMap(([value, texts]) => texts.split(" ; ").map((text) => [text, value])))(
  "%s",
  (text, value) => expect(valueOf(text)).toBeCloseTo(value, 11),
);

/** Text with several readings, and their values in any order. */
const UNCLEAR: [string, number[]][] = [
  ["1.49E-1*P", [0.149 * P, 1.49 * E - P]],
  ["1.49 E-1 P", [0.149 * P, 1.49 * E - P]],
  ["2E+1", [20, 2 * E + 1]],
  ["1.E-3P", [0.001 * P, E - 3 * P]],
  ["1.5x10^3", [1500, 1500 * x]],
  ["2½r", [2.5 * r, r]],
  [tex`2\frac{1}{4}r`, [2.25 * r, r / 2]],
  ["πPr^3/4(EI)", [(PI * BEAM) / 4, (PI * P * r ** 3 * E * I) / 4]],
  ["πPr^3/4(E)(I)", [(PI * BEAM) / 4, (PI * P * r ** 3 * E * I) / 4]],
  ["Pr^3/(E)(I)", [BEAM, BEAM * I * I]],
  ["Pr^3/E(I)", [BEAM, BEAM * I * I]],
  ["E/2(1+nu)", [E / (2 * (1 + nu)), (E / 2) * (1 + nu)]],
  [tex`E/2\left(1+\nu\right)`, [E / (2 * (1 + nu)), (E / 2) * (1 + nu)]],
  ["E/2 (1+nu)", [E / (2 * (1 + nu)), (E / 2) * (1 + nu)]],
  ["E/(1+nu)(1-nu)", [E / (1 - nu * nu), (E / (1 + nu)) * (1 - nu)]],
  ["F/mgcos(theta)", [F / (m * g * cos(theta)), (F / (m * g)) * cos(theta)]],
  [tex`F/mg\cos\theta`, [F / (m * g * cos(theta)), (F / (m * g)) * cos(theta)]],
  ["F/m g cos theta", [F / (m * g * cos(theta)), (F / (m * g)) * cos(theta)]],
  ["F/cos(theta)mg", [F / (m * g * cos(theta)), (F * m * g) / cos(theta)]],
  ["1/2√x", [1 / (2 * sqrt(x)), sqrt(x) / 2]],
  ["1/2sqrt(x)", [1 / (2 * sqrt(x)), sqrt(x) / 2]],
  ["1/2(x^(1/2))", [1 / (2 * sqrt(x)), sqrt(x) / 2]],
  ["P ³√x", [P * Math.cbrt(x), P ** 3 * sqrt(x)]],
  ["1/2r", [1 / (2 * r), r / 2]],
  ["sin phi/2", [sin(phi / 2), sin(phi) / 2]],
  ["cos 2*theta", [cos(2 * theta), cos(2) * theta]],
  [tex`\sin\omega\cdot t`, [sin(omega * t), sin(omega) * t]],
  ["cosθmg", [cos(theta * m * g), cos(theta) * m * g]],
  ["sin omega t P", [sin(omega * t * P), sin(omega * t) * P]],
  ["ln 2 x", [log(2 * x), log(2) * x]],
  ["√2gx", [sqrt(2 * g * x), sqrt(2) * g * x]],
  ["√k/m", [sqrt(k / m), sqrt(k) / m]],
  ["(k/m)^1/4", [(k / m) ** 0.25, k / m / 4]],
  ["x^-1/2", [1 / sqrt(x), 1 / x / 2]],
  ["e^-2t", [exp(-2 * t), exp(-2) * t]],
  ["e⁻²t", [exp(-2 * t), exp(-2) * t]],
  ["e^-kt", [exp(-k * t), exp(-k) * t]],
  ["e^-2*t", [exp(-2 * t), exp(-2) * t]],
  ["e^-t/k", [exp(-t / k), exp(-t) / k]],
  ["2^kt", [2 ** (k * t), 2 ** k * t]],
  ["asin(r)", [Math.asin(r), a * sin(r)]],
  ["1,571r", [1571 * r, 1.571 * r]],
  ["root(3, x)", [Math.cbrt(x), 3 ** (1 / x)]],
];

test.each(UNCLEAR)("%s is asked about, with a choice for each reading", (text, values) => {
  const symbols = Object.keys(ALL).filter((name) => name !== "E" || !text.startsWith("e"));
  const { kind, choices } = read(text, symbols);
  const rounded = (numbers) => numbers.map((value) => value.toPrecision(10)).sort();
  expect(kind).toBe("invalid");
  expect(rounded(choices.map((choice) => valueOf(choice.text, symbols)))).toEqual(rounded(values));
});

test("choices are plain to read, and use the course's decimal mark", () => {
  const texts = (text, decimal) => read(text, undefined, decimal).choices.map(({ text }) => text);
  expect(texts("E/2(1+ν)", ".")).toEqual(["E/(2*(1 + nu))", "(E/2)*(1 + nu)"]);
  expect(texts("1,125E-1P", ",")).toEqual(["0,1125*P", "1,125*E - 1*P"]);
});

test("with no symbol E or x, they can only be a power of ten", () => {
  for (const text of ["1.49E-1P", "1.49 E-1 P", "1.49x10^-1P", "1.49EE-1P"]) {
    expect(valueOf(text, ["P"])).toBeCloseTo(0.149 * P, 12);
  }
});

test.each([
  [tex`\lim r`, /“\\lim” is not understood/],
  [tex`\int r`, /“\\int” is not understood/],
  [tex`\pir^2`, /“\\pir” is not understood/],
  [tex`\eta r`, /“η” is not a symbol/],
  [tex`r\pm l`, /range/],
  [tex`\frac{r}`, /missing after/],
  [tex`\sqrt[3{r}`, /not closed/],
  ["P_r", /“P_r” is not a symbol/],
  ["sin2(phi)", /power with \^/],
  ["sec^-1(x)", /two meanings/],
  ["P/2(r)+".repeat(9) + "r", /brackets/],
])("%s is refused", (text, cause) => {
  expect(read(text)).toEqual({
    kind: "invalid",
    message: expect.stringMatching(cause),
    choices: [],
  });
});

test("no text makes the reader throw, and every choice has one reading", () => {
  const pieces = tex`r E e a t theta 1 2 0.5 1e-9 ½ ( ) { } / / ^ ^- - * sin \cos √ [3] \frac max , x10^`;
  const text = fc.string({ unit: fc.constantFrom(...pieces.split(" "), " "), maxLength: 8 });
  const symbols = fc.constantFrom(["r", "t", "theta", "a", "E", "x"], ["r", "t", "e"], ["r", "t"]);
  fc.assert(
    fc.property(text, symbols, fc.constantFrom(".", ","), (typed, names, decimal) => {
      for (const choice of read(typed, names, decimal).choices ?? []) {
        expect(read(choice.text, names, decimal)).toMatchObject({ kind: "formula" });
      }
    }),
    { seed: 3, numRuns: 30_000 },
  );
});
