import type { Element } from "../schema";
import type { Sheet } from "../sheet";
import { drawBar, drawShape } from "./bodies";
import { drawAngle, drawDiameter, drawDimension, drawRadius } from "./dimensions";
import { drawArrow, drawPressure, drawTurn } from "./loads";
import { drawCut, drawLeader, drawLine, drawPoint } from "./notes";
import { drawSupport } from "./supports";

export function drawElement(sheet: Sheet, element: Element): void {
  switch (element.kind) {
    case "shape":
      return drawShape(sheet, element);
    case "bar":
      return drawBar(sheet, element);
    case "line":
      return drawLine(sheet, element);
    case "cut":
      return drawCut(sheet, element);
    case "point":
      return drawPoint(sheet, element);
    case "leader":
      return drawLeader(sheet, element);
    case "dimension":
      return drawDimension(sheet, element);
    case "radius":
      return drawRadius(sheet, element);
    case "diameter":
      return drawDiameter(sheet, element);
    case "angle":
      return drawAngle(sheet, element);
    case "force":
    case "axis":
      return drawArrow(sheet, element);
    case "moment":
    case "rotation":
      return drawTurn(sheet, element);
    case "pressure":
      return drawPressure(sheet, element);
    case "clamp":
    case "pin":
    case "roller":
      return drawSupport(sheet, element);
  }
}
