export { takenBranches } from "./branches";
export {
  compileCondition,
  compileFormula,
  compileWith,
  type Evaluate,
  type Values,
} from "./compile";
export { checkDimension, dimensionOf, type DimensionOfName } from "./dimensions";
export { childrenOf, FormulaError, namesIn, PI, type Expression } from "./expression";
export { FUNCTION_NAMES, isFunctionName, type FunctionName } from "./functions";
export { MAX_FORMULA_LENGTH, MAX_FORMULA_NESTING, parseCondition, parseFormula } from "./parse";
export { differsOnlyByRounding } from "./rounding";
export { symbolOf } from "./symbols";
export { toTex, withUnit, type TexOptions } from "./tex";
