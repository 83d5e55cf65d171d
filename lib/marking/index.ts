export { checkAnswer } from "./check-answer";
export { type FormulaReading, type FormulaSymbols, readFormulaAnswer } from "./formula-answer";
export { GENERAL_SLIPS, NEAR_MISS } from "./general-slips";
export { isSameAnswer, markSheet } from "./mark-sheet";
export type { MarkingOptions, PartMark, SheetMark, Verdict } from "./marks";
export { roundingOf } from "./precision";
export { firstDeparture, slipTitle } from "./review";
export { type StudentOptions, typeAnswer } from "./simulated-student";
export { toleranceOf } from "./tolerances";
