// What a student should find, worked out from what they did and with none of Hookwork's code.

export const ATTEMPTS = 3;
export const LONGEST = 200;

export class BoxModel {
  /** What the student last put in the box, or what Submit put back in an emptied one. */
  text = "";
  /** The last such text that has reached the server. */
  onServer = "";
  readonly sent: string[] = [];

  constructor(
    readonly part: string,
    readonly right: string,
    private readonly isExam: boolean,
  ) {}

  /** Every text that the walk types has its unit, or is a bare number. */
  static canBeRead(text: string) {
    return /^\S+ \S+$/.test(text) && text.length <= LONGEST;
  }

  get lastRead() {
    return this.sent.findLast(BoxModel.canBeRead) ?? null;
  }

  get attemptsLeft() {
    return ATTEMPTS - new Set(this.sent.filter(BoxModel.canBeRead)).size;
  }

  get isClosed() {
    return !this.isExam && (this.lastRead === this.right || this.attemptsLeft === 0);
  }

  /** The answer that would be marked if the work ended now. */
  get counts() {
    return this.isExam && BoxModel.canBeRead(this.onServer) ? this.onServer : this.lastRead;
  }

  reachServer() {
    if (this.text.length <= LONGEST) this.onServer = this.text;
  }

  submit() {
    if (this.isClosed) return;
    const text = this.text || (this.lastRead ?? this.sent.at(-1) ?? "");
    if (text && text !== this.sent.at(-1)) this.sent.push(text);
    this.text = this.onServer = text;
  }
}
