/** Gathers the text of a cell or a shared string, in however many runs it comes. */
export class TextGatherer {
  private gathered = "";
  private isInText = false;
  /** Japanese names carry their pronunciation, which is not part of the cell. */
  private isPhonetic = false;

  open(name: string): void {
    if (name === "rPh") this.isPhonetic = true;
    this.isInText = !this.isPhonetic && (name === "t" || name === "v");
  }

  text(text: string): void {
    if (this.isInText) this.gathered += text;
  }

  close(name: string): void {
    if (name === "rPh") this.isPhonetic = false;
    this.isInText = false;
  }

  /** Gives what has been gathered, and starts again. */
  take(): string {
    const text = this.gathered;
    this.gathered = "";
    // This is how a workbook writes what XML cannot hold.
    return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  }
}

const DAY_MS = 24 * 60 * 60 * 1000;

/** A number as a spreadsheet shows it, as far as that changes its meaning. */
export function numberText(value: number, format: string, firstDay: number): string {
  if (/[ymdhs]/i.test(format.replace(/\[[^\]]*\]|"[^"]*"|\\./g, ""))) {
    const date = new Date(Math.round(firstDay + value * DAY_MS));
    return date.toJSON()?.replace(/T00:00:00.000Z$/, "") ?? "";
  }
  // A format such as 0000000 or 000-000 is how a spreadsheet keeps an ID's leading zeros.
  const mask = format.replace(/[\\"]/g, "");
  if (!Number.isSafeInteger(value) || value < 0 || !/^[A-Z]?0[0 -]*$/.test(mask)) {
    return String(value);
  }
  const places = mask.replace(/[^0]/g, "").length;
  const digits = [...String(value).padStart(places, "0")];
  return digits.length > places ? String(value) : mask.replace(/0/g, () => digits.shift() ?? "");
}
