import { analyse } from "chardet";
import iconv from "iconv-lite";

const WESTERN = ["áàâãçéêíóôõú", "áéíñóúü", "àâçéèêëîïôœùûü", "äöüßé", "àèéìòù", "åäöæøé"];

// A detector needs running text to tell Latin code pages apart, and a list of names has none. So
// each is tried, and judged by how many words it spells with the letters of a single language.
const LATIN_PAGES: [encoding: string, alphabets: string[]][] = [
  ["windows-1252", WESTERN],
  ["windows-1250", ["ąćęłńóśźż", "áčďéěíľňóřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž", "äöüß"]],
  ["windows-1254", ["âçğıİöşü"]],
  ["macintosh", WESTERN],
  ["cp850", WESTERN],
  ["windows-1257", ["ąčęėįšųūž", "āčēģīķļņšūž"]],
  ["windows-1252", ["áðéíóúýþæö"]],
];

const OTHER_SCRIPTS = /^(windows-(125[1356]|874)|KOI8-R|Shift_JIS|GB18030|Big5|EUC-..)$/;
const SAMPLE_WORDS = 2000;

/** The likeliest encoding of text that is not Unicode. */
export function guessCodePage(bytes: Buffer): string {
  const words = (bytes.toString("latin1").match(/[A-Za-z\x80-\xff]+/g) ?? [])
    .filter((word) => /[\x80-\xff]/.test(word))
    .slice(0, SAMPLE_WORDS)
    .map((word) => word.slice(0, 40));
  const sample = Buffer.from(words.join(" "), "latin1");
  const unbroken = words.filter((word) => /[\x80-\xff]{3}/.test(word));
  return unbroken.length > words.length / 2 ? guessOtherScript(sample) : guessLatin(sample);
}

function guessOtherScript(sample: Buffer): string {
  // Repeated, as the detector gives a short sample in a two-byte encoding no confidence.
  const guesses = analyse(Buffer.from(`${sample.toString("latin1")} `.repeat(5), "latin1"));
  const guess = guesses
    .map(({ name }) => name.replace("ISO-8859-7", "windows-1253"))
    .find((name) => OTHER_SCRIPTS.test(name) && !iconv.decode(sample, name).includes("\uFFFD"));
  return guess ?? "windows-1251";
}

function guessLatin(sample: Buffer): string {
  let best = { encoding: "windows-1252", count: 0 };
  for (const [encoding, alphabets] of LATIN_PAGES) {
    const words = iconv.decode(sample, encoding).split(" ");
    const count = words.filter((word) => isSpeltWith(alphabets, word)).length;
    if (count > best.count) best = { encoding, count };
  }
  return best.encoding;
}

function isSpeltWith(alphabets: string[], word: string): boolean {
  const letters = word.replace(/^[–“]|[”ºª°]$|’(?=\p{Lu})|\u00a0/gu, " ");
  if (/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}/u.test(letters)) return false;
  const accented = [...letters.replace(/[A-Za-z ]/g, "")];
  return alphabets.some((alphabet) =>
    accented.every((letter) => (alphabet + alphabet.toUpperCase()).includes(letter)),
  );
}
