export type { Values } from "@/lib/formula";
export { compileProblem } from "./compile";
export {
  describeFault,
  GivenError,
  messageOf,
  TemplateError,
  type Fault,
  type LocatedFault,
} from "./faults";
export { exportTemplate } from "./export";
export { templateJsonSchema } from "./json-schema";
export { locateFaults } from "./locate";
export {
  drawFigure,
  drawPlots,
  drawWhatCanBe,
  FigureError,
  labelCollisions,
  readPicture,
  sketchDrawings,
  type Drawing,
} from "./figure";
export { LIMITS } from "./limits";
export { parseTemplate } from "./parse-template";
export { inDomain, partUnit, valueOf } from "./problem";
export type {
  Domain,
  Example,
  Formula,
  FormulaPart,
  Given,
  NumberPart,
  Part,
  PrintedAnswer,
  Problem,
  Rule,
  Slip,
  Step,
  UnitSystem,
  Variable,
  Variant,
} from "./problem";
export type { Template } from "./schema";
export { workSolution, type SolutionLine } from "./solution";
export { answersOf, rework, solve, withSources, type Changes } from "./solve";
export { listGivens, writeStatement, type ListedGiven } from "./statement";
export type { Try } from "./try-numbers";
export {
  commonest,
  drawVariant,
  drawWithRecord,
  findUnshowable,
  tryNearEnds,
  type Draw,
} from "./variant";
export { decodeText, readYaml, requireFileSize } from "./yaml";
export { USUAL_FIGURES } from "./working-figures";
