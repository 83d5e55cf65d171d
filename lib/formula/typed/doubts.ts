import { Unreadable } from "@/lib/quantity";
import { FormulaError } from "../expression";

/** Settles the places where a text has two readings: as `answers` says, and after that with no. */
export class Doubts {
  readonly questions: string[] = [];

  constructor(private readonly answers: readonly boolean[]) {}

  /** `question` is what the student is told if both readings prove possible. */
  choose(question: string): boolean {
    this.questions.push(question);
    return this.answers[this.questions.length - 1] ?? false;
  }
}

export interface Readings<T> {
  readings: [T, ...T[]];
  /** About the first doubt that was met. */
  question: string;
}

const MOST_TRIES = 16;

/** Reads once for each way to settle the doubts. Throws the first fault if no way can be read. */
export function everyReading<T>(read: (doubts: Doubts) => T): Readings<T> {
  const readings: T[] = [];
  const faults: Error[] = [];
  const untried: boolean[][] = [[]];
  let question = "";
  for (const answers of untried) {
    const doubts = new Doubts(answers);
    try {
      readings.push(read(doubts));
    } catch (error) {
      if (!(error instanceof Unreadable || error instanceof FormulaError)) throw error;
      faults.push(error);
    }
    question ||= doubts.questions[0] ?? "";
    for (let noes = 0; answers.length + noes < doubts.questions.length; noes++) {
      untried.push([...answers, ...new Array<boolean>(noes).fill(false), true]);
    }
    if (untried.length > MOST_TRIES) throw new Unreadable(question);
  }
  const [first, ...others] = readings;
  if (first === undefined) throw faults[0] ?? new Unreadable(question);
  return { readings: [first, ...others], question };
}
