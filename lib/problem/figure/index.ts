export { drawFigure, drawPlots, labelCollisions } from "./draw";
export { figureFaults } from "./faults";
export { FigureError } from "./scope";
export type { Drawing } from "./svg";
