import { describe, expect, it } from "vitest";
import { catalogueIds, loadIdOrFile, loadProblem } from "@/lib/catalogue";
import { extendFamily } from "@/lib/catalogue/families";
import { SHAFT_FILE } from "../../support/shaft";

describe("the catalogue", () => {
  it("lists problems by topic", () => {
    const main = ["open-s-link", "piston-ring", "flywheel"];
    expect(catalogueIds().filter((id) => main.includes(id))).toEqual(main);
  });

  it.each(["nothing", "../problems/flywheel", "constructor", ""])("has no problem %j", (id) => {
    expect(() => loadProblem(id)).toThrow("There is no template");
  });

  it("takes a file in place of an id", () => {
    expect(loadIdOrFile(SHAFT_FILE).template.id).toBe("shaft-in-torsion");
    expect(() => loadIdOrFile("absent.yaml")).toThrow("There is no file absent.yaml.");
    expect(() => loadIdOrFile(".")).toThrow(". is not a file.");
  });
});

describe("extending a family", () => {
  const family = {
    title: "Family",
    sound: ["a"],
    givens: { M: { label: "Moment", si: { from: 1, to: 2, step: 1 } }, P: { label: "Load" } },
    slips: { swap: { hint: "Hint", steps: { x: "1" } } },
  };
  const merged = extendFamily(family, {
    title: "Own",
    sound: ["b"],
    givens: { h: { label: "Depth" }, M: { si: { values: [5] } } },
    slips: { swap: { steps: { y: "2" } } },
  });

  it("joins lists, merges maps and replaces the rest", () => {
    expect(merged).toMatchObject({ title: "Own", sound: ["a", "b"] });
    expect(merged.slips).toEqual({ swap: { hint: "Hint", steps: { x: "1", y: "2" } } });
  });

  it("keeps the problem's order of givens, and replaces a range whole", () => {
    expect(Object.keys(merged.givens)).toEqual(["h", "M", "P"]);
    expect(merged.givens.M).toEqual({ label: "Moment", si: { values: [5] } });
  });
});
