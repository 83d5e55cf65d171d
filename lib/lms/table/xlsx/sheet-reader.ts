import { MAX_ROWS_READ, TableError, tooManyRows } from "../limits";
import type { Book } from "./book";
import { numberText, TextGatherer } from "./cell-text";
import type { Attributes, XmlListener } from "./parts";

// Zipping, and strings that many cells share, let a small file hold a vast sheet.
const MAX_CELLS = 3_000_000;
const MAX_CHARACTERS = 10_000_000;

/** Keeps the cells that hold something. Formatting, and merged or named ranges, cost nothing. */
export class SheetReader implements XmlListener {
  /** Why only the start of the sheet was read. */
  excess: TableError | null = null;

  private readonly filled: string[][] = [];
  private readonly gatherer = new TextGatherer();
  private cell: Attributes = {};
  private row = -1;
  private column = -1;
  private cells = 0;
  private characters = 0;

  constructor(
    private readonly book: Book,
    private readonly columns: number,
  ) {}

  /** Each ends at its last filled cell. */
  rows(): string[][] {
    return Array.from(this.filled, (row) => row ?? []);
  }

  isDone(): boolean {
    return this.excess !== null;
  }

  open(tag: string, attributes: Attributes): void {
    this.gatherer.open(tag);
    if (tag === "row") {
      this.row = attributes.r ? Number(attributes.r) - 1 : this.row + 1;
      this.column = -1;
    } else if (tag === "c") {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.cell = attributes;
    }
  }

  text(text: string): void {
    this.gatherer.text(text);
  }

  close(tag: string): void {
    this.gatherer.close(tag);
    if (tag !== "c") return;
    const written = this.gatherer.take();
    if (written === "" || this.column >= this.columns || this.excess) return;
    const text = this.textOf(written);
    if (text !== "") this.keep(text);
  }

  private textOf(written: string): string {
    const { strings, formats, firstDay } = this.book;
    const { t: type = "n", s: style = 0 } = this.cell;
    switch (type) {
      case "s":
        return strings[Number(written)] ?? "";
      case "n":
        return numberText(Number(written), formats[Number(style)] ?? "", firstDay);
      case "b":
        return String(written !== "0");
      case "e":
        return "";
      default:
        return written;
    }
  }

  private keep(text: string): void {
    if (!(this.row >= 0 && this.column >= 0)) throw new Error("A cell has no address.");
    if (this.row >= MAX_ROWS_READ) {
      this.excess = tooManyRows();
      return;
    }
    const row = (this.filled[this.row] ??= []);
    for (; row.length <= this.column; this.cells++) row.push("");
    row[this.column] = text;
    this.characters += text.length;
    if (this.cells > MAX_CELLS || this.characters > MAX_CHARACTERS) {
      this.excess = new TableError(
        "The sheet is larger than the limit of 3 million cells or 10 million characters. " +
          "Delete the columns that are not needed.",
      );
    }
  }
}

/** From an address such as AB12, counting from 0. */
function columnOf(address: string): number {
  let number = 0;
  for (const letter of /[A-Z]*/.exec(address.replace("$", "").toUpperCase())?.[0] ?? "") {
    number = number * 26 + parseInt(letter, 36) - 9;
  }
  return number - 1;
}
