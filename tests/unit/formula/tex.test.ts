import katex from "katex";
import { describe, expect, it } from "vitest";
import { FUNCTION_NAMES, parseFormula, symbolOf, toTex } from "@/lib/formula";

describe("typesetting symbols", () => {
  it.each([
    ["2*p*b*r^2", String.raw`2 p\,b\,r^{2}`],
    ["(3 + nu)/8*rho", String.raw`\frac{3 + \nu}{8}\,\rho`],
    ["a - (b - c)", "a - (b - c)"],
    ["(a - b) - c", "a - b - c"],
    ["a*(-b)", String.raw`a\,(-b)`],
    ["-(a + b)", "-(a + b)"],
    ["-h*F/V", String.raw`-\frac{h\,F}{V}`],
    ["(-a + b)/c", String.raw`\frac{-a + b}{c}`],
    ["a/b/c", String.raw`\frac{a}{b\,c}`],
    ["(r - d^2/4)/e", String.raw`\frac{r - d^{2}/4}{e}`],
    ["x*2", String.raw`x \times 2`],
    ["2*(a/b)", String.raw`2 \times \frac{a}{b}`],
    ["(-x)^2", "(-x)^{2}"],
    ["(x^2)^3", String.raw`\left(x^{2}\right)^{3}`],
    ["(a/b)^(1/3)", String.raw`\sqrt[3]{\frac{a}{b}}`],
    ["x^(1/(a*b))", String.raw`x^{1/(a\,b)}`],
    ["sin(phi)^(2/3)", String.raw`\sin^{2/3}\mathopen{}(\varphi)`],
    ["sin(x)^-1", String.raw`\lbrack \sin\mathopen{}(x)\rbrack ^{-1}`],
    ["a*(b + c*(d + 1))", String.raw`a\,\lbrack b + c\,(d + 1)\rbrack `],
    ["sigma_max + h0", String.raw`\sigma_{\mathrm{max}} + h_{0}`],
    ["1.5e-7", String.raw`1.5 \times 10^{-7}`],
  ])("%s", (text, tex) => {
    expect(toTex(parseFormula(text))).toBe(tex);
  });

  it.each(FUNCTION_NAMES)("gives KaTeX a form of %s that it can render", (name) => {
    const args = { if: "x <= 1 or x > 2, x, 1", min: "x, 1", max: "x, 1", atan2: "x, 1" };
    const tex = toTex(parseFormula(`${name}(${args[name] ?? "x/2"})^2`));
    expect(katex.renderToString(tex, { strict: "error" })).toContain("katex");
  });

  it("uses the course's decimal mark", () => {
    const tex = toTex(parseFormula("max(2.4, x)"), symbolOf, { decimal: "," });
    expect(tex).toBe(String.raw`\max\mathopen{}(2{,}4;\ x)`);
  });
});

describe("typesetting values", () => {
  const values = { d: String.raw`25\,\mathrm{mm}`, M: "-80", nu: "0.3" };

  it.each([
    ["2*pi*d", String.raw`2 \pi \times 25\,\mathrm{mm}`],
    ["d^2", String.raw`(25\,\mathrm{mm})^{2}`],
    ["nu^2", "0.3^{2}"],
    ["M^2", "(-80)^{2}"],
    ["nu - M", "0.3 - (-80)"],
    ["-M", "-(-80)"],
    ["nu*M", String.raw`0.3 \times (-80)`],
  ])("%s", (text, tex) => {
    expect(toTex(parseFormula(text), (name) => values[name], { cross: true })).toBe(tex);
  });
});
