import { describe, expect, it } from "vitest";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { applyEdits, dataOf, move, put } from "@/lib/course/authoring/editing/document";
import { cellsIn, pasteCells } from "@/lib/course/authoring/editing/paste";
import { renameQuantity } from "@/lib/course/authoring/editing/rename";
import {
  COORDINATES,
  FORMULA,
  NUMBERS,
  NUMERIC,
  SLUG,
  UNIT,
} from "@/lib/course/authoring/editing/typed-values";
import { readProblem } from "@/lib/course/authoring/workshop/read";
import { drawFigure, drawPlots, drawWithRecord, exportTemplate } from "@/lib/problem";

describe("an edit", () => {
  it("keeps comments, and what it does not touch", () => {
    const source = "# From the book\ntitle: Old # short\nplots: { a: 1 }\n";
    expect(applyEdits(source, [put(["title"], "New")])).toBe(source.replace("Old", "New"));
  });

  it.each(["a: b", "# c", "1.50", "true", "null", " x ", "{{d}}", "5[mm], 2", "a\n\n b\n", "'\""])(
    "keeps the text %j as text",
    (text) => {
      const edits = [put(["block"], text), put(["flow", "a"], text)];
      const expected = { block: text, flow: { a: text } };
      expect(dataOf(applyEdits("flow: { a: 1 }\n", edits))).toEqual(expected);
    },
  );

  it("parts an edited alias from its anchor, and leaves other aliases following theirs", () => {
    const source = "a: &range { to: 1 }\nb: *range\n";
    const edited = (edit) => dataOf(applyEdits(source, [edit]));
    expect(edited(put(["b", "to"], 2))).toEqual({ a: { to: 1 }, b: { to: 2 } });
    expect(edited(put(["a", "to"], 2))).toEqual({ a: { to: 2 }, b: { to: 2 } });
    expect(edited(put(["a"], undefined))).toEqual({ b: { to: 1 } });
  });

  it("moves an entry, but not off the end", () => {
    expect(applyEdits("a: 1\nb: 2\n", [move(["b"], -1), move(["b"], -1)])).toBe("b: 2\na: 1\n");
  });
});

it.each([
  [NUMERIC, "−2.5e3", -2500],
  [NUMERIC, "0,5", 0.5],
  [NUMERIC, "0,125", 0.125],
  [NUMERIC, "1,000", "1,000"],
  [NUMERIC, "3*d", "3*d"],
  [NUMBERS, "20, 25;30 35,", [20, 25, 30, 35]],
  [NUMBERS, "20,25,30", [20, 25, 30]],
  [NUMBERS, "0,5; 1,5", [0.5, 1.5]],
  [NUMBERS, "0.5,1.5", [0.5, 1.5]],
  [NUMBERS, "20,25", ["20,25"]],
  [FORMULA, "π·d⁴/32", "pi*d^4/32"],
  [FORMULA, "√(σ_x² + 3×τ²) ≤ μ*5[µm]", "sqrt(sigma_x^2 + 3*tau^2) <= mu*5[µm]"],
  [FORMULA, "1/2πr", "1/2 pi r"],
  [UNIT, "N·m", "N*m"],
  [UNIT, "kN m", "kN*m"],
  [UNIT, "mm⁴", "mm^4"],
  [UNIT, "°", "deg"],
  [UNIT, "J/kg K", "J/kg K"],
  [UNIT, "kJ/(kg·°C)", "kJ/(kg*degC)"],
  [FORMULA, "P*sin(30°)", "P*sin(30[deg])"],
  [SLUG, "Shafts in torsion", "shafts-in-torsion"],
  [COORDINATES, "[L, d/2]", ["L", "d/2"]],
  [COORDINATES, "[L, ", "[L, "],
])("reads what is typed in a field: %#", (codec, text, value) => {
  expect(codec.read(text)).toEqual(value);
});

describe("cells pasted from a spreadsheet", () => {
  const grid = { path: ["rows"], rows: 1, columns: [["name"], ["si", "G"]] };
  const paste = (text: string, column = 0) => pasteCells(grid, cellsIn(text)!, { row: 0, column });

  it("fill the table from the cell chosen, and add rows", () => {
    const edits = paste("80 GPa\r\n26 GPa\r\n", 1);
    expect(dataOf(applyEdits("rows: [{ name: Steel }]", edits))!.rows).toEqual([
      { name: "Steel", si: { G: "80 GPa" } },
      { name: "", si: { G: "26 GPa" } },
    ]);
  });

  it("are refused whole if they do not fit", () => {
    expect(paste("Steel\t80 GPa\t300 MPa")).toMatch("more columns");
    expect(paste("Steel\n".repeat(101))).toMatch("at most 100 rows");
  });

  it("are ordinary text if there is only one", () => {
    expect(cellsIn("80 GPa\r\n")).toBeNull();
  });
});

describe.each(catalogueIds())("a copy of %s", (id) => {
  const original = loadProblem(id);
  const source = exportTemplate(original.template);

  it("changes only in the field that is edited", () => {
    const { template } = readProblem(applyEdits(source, [put(["title"], "Edited")]));
    expect(JSON.stringify(template)).toBe(
      JSON.stringify({ ...original.template, title: "Edited" }),
    );
  });

  it("gives the same numbers with every given and step renamed", () => {
    const names = [...original.givens, ...original.steps].map(({ name }) => name);
    const renamed = readProblem(
      names.reduce(
        (text, name, index) => applyEdits(text, renameQuantity(dataOf(text)!, name, `q${index}x`)),
        source,
      ),
    );
    const [before, after] = [drawWithRecord(original, "1"), drawWithRecord(renamed, "1")];
    expect(names.map((_, index) => after.values.get(`q${index}x`))).toEqual(
      names.map((name) => before.values.get(name)),
    );
    for (const draw of [drawFigure, drawPlots]) {
      expect(draw(renamed, after.variant)).toHaveLength(draw(original, before.variant).length);
    }
  });
});
