/** Raised digits, signs, brackets and letters, but for the ᵒ that stands for a degree. */
const RAISED = "[⁰¹²³⁴-⁻⁽⁾ⁱⁿʰʲʳʷʸˡˢˣᴬ-ᵑᵓ-ᵡᶜᶠᶻᶿ]";
const SUPERSCRIPTS = new RegExp(`\\^?${RAISED}+(?:[/⁄ᐟ.·˙]${RAISED}+)*(?=(\\d)?)`, "g");
const BUILT_FRACTION = /[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+/g;
/** Capitals from a Greek keyboard that look just like Latin ones. */
const GREEK_TWINS = "ΑΒΕΖΗΙΚΜΝΟΡΤΧ";
const LATIN_TWINS = "ABEZHIKMNOPTX";

function plainPower(raised: string, nextDigit?: string): string {
  const power = raised
    .replace(/[·˙]/g, ".")
    .replaceAll("ᐟ", "/")
    .normalize("NFKC")
    .replace("^", "");
  // A raised sign before ordinary digits, as in 10⁻3, is all that some keyboards can raise.
  if (/^[+−]$/.test(power)) return `^${power}`;
  return /^[+−]?\d+$/.test(power) && !nextDigit ? `^${power}` : `^(${power})`;
}

/**
 * Reduces the many look-alike characters of phones, PDFs and word processors to one each.
 * What NFKC would flatten and so misread (10⁸ as 108, 1½ as 11/2, º as o) is rewritten first.
 */
export function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.replace(/ {2,}/g, " ").replaceAll("**", "^").trim();
  return text
    .replace(/[\p{Cf}\p{Variation_Selector}]/gu, "")
    .replace(BUILT_FRACTION, (fraction) => `{${fraction.normalize("NFKC")}}`)
    .replace(/[-−–¯](?=[⁰¹²³⁴-⁹])/g, "⁻")
    .replace(SUPERSCRIPTS, plainPower)
    .replace(/[º˚ᵒ∘]/g, "°")
    .replace(/[″“”„‟ʺ〃]/g, '"')
    .replace(/[′‘’‛ʼʹ´]/g, "'")
    .normalize("NFKC")
    .replace(/[\p{Pd}−➖˗⁃─━ー]/gu, "-")
    .replace(/[×✕✖⨯∗·⋅∙•・]/g, (sign) => ("·⋅∙•・".includes(sign) ? "·" : "*"))
    .replace(/[⁄∕÷]/g, "/")
    .replace(/[。٫]/g, ".")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replaceAll("μ", "µ")
    .replaceAll("∆", "Δ")
    .replace(/[Α-Ω]/g, (letter) => LATIN_TWINS[GREEK_TWINS.indexOf(letter)] ?? letter)
    .replace(/[∼≃≅≒≐]/g, "≈")
    .replace(/[ᴇ⏨]/g, "e")
    .replace(/[ˆ∧]/g, "^")
    .replaceAll("**", "^")
    .replace(/\s+/g, " ")
    .trim();
}
