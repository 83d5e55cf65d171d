import { formatPoints } from "./score-text";

/** "1 problem", "2.5 points" */
export function count(number: number, noun: string): string {
  return `${formatPoints(number)} ${noun}${number === 1 ? "" : "s"}`;
}
