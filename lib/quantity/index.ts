export {
  DIMENSIONLESS,
  type Dimension,
  describeDimension,
  dimensionOf,
  divideDimensions,
  isDimensionless,
  multiplyDimensions,
  raiseDimension,
  sameDimension,
} from "./dimension";
export { type Quantity, parseQuantity, parseUnit } from "./parse-unit";
export {
  type DecimalMark,
  type NumberStyle,
  formatNumber,
  formatQuantity,
  numberToTex,
  prettyUnit,
  roundToFigures,
  tenTo,
  unitToTex,
} from "./print";
export {
  DEFAULT_TOLERANCE,
  type Tolerance,
  allowedError,
  describeTolerance,
  parseTolerance,
  withinTolerance,
} from "./tolerance";
export { type Unit, describeKind } from "./unit";
export { MAX_ANSWER_LENGTH, bareAnswer } from "./answer-text";
export { type Reading, type ReadingOptions, type ValueReading, readAnswer } from "./read-answer";
export { type Choice, Unreadable, quote } from "./unreadable";
export { type Rewrite, Scanner, rewrite } from "./scanner";
export { AmbiguousNumeral, readNumeral } from "./numeral";
export { withoutTexNames } from "./pasted-tex";
export { memoise, oncePer } from "./memoise";
