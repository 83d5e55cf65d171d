export { drawFigure, drawPlots, drawWhatCanBe, labelCollisions, sketchDrawings } from "./draw";
export { figureFaults } from "./faults";
export { readPicture } from "./picture-file";
export { FigureError } from "./scope";
export type { Drawing } from "./svg";
