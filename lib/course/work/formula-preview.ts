import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { readFormulaAnswer } from "@/lib/marking";
import type { Choice } from "@/lib/quantity";
import { found } from "@/lib/service/errors";
import { parseInput } from "@/lib/service/input";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import { enterProblem } from "../access";
import { loadVersion } from "../assignments/versions";
import { decimalOf } from "./standing";

export type FormulaPreview =
  | { kind: "blank" }
  | { kind: "invalid"; message: string; choices: Choice[] }
  | { kind: "formula"; typeset: SafeHtml };

const previewSchema = z.object({ part: z.string("Name the part."), text: z.string("Send text.") });

/** How a formula would be read. Done here because the typesetter is too heavy for the browser. */
export async function previewFormula(
  actor: Actor,
  problemId: unknown,
  input: unknown,
): Promise<FormulaPreview> {
  const access = await enterProblem(actor, problemId, "attend");
  const { part: partId, text } = parseInput(previewSchema, input);
  const problem = await loadVersion(access.assigned.versionId);
  const formulaParts = problem.parts.filter((part) => part.kind === "formula");
  const part = found(formulaParts.find(({ id }) => id === partId));

  const reading = readFormulaAnswer(part, text, decimalOf(access));
  if (reading.kind !== "formula") return reading;
  return { kind: "formula", typeset: typesetTex(`\\displaystyle ${reading.tex}`) };
}
