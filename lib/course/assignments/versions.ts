import { createHash } from "node:crypto";
import { db, type Transaction } from "@/lib/db/client";
import { compileProblem, parseTemplate, type Problem, type Template } from "@/lib/problem";

// A version never changes, so a compiled one is good for the life of the process.
const compiled = new Map<string, Problem>();

export function versionIdOf(template: Template): string {
  return createHash("sha256").update(JSON.stringify(template)).digest("hex");
}

/** Copies a template into the database, where no upgrade can change it. Gives the version's id. */
export async function storeVersion(
  tx: Transaction,
  { template }: Pick<Problem, "template">,
): Promise<string> {
  const definition = JSON.stringify(template);
  const id = versionIdOf(template);
  await tx.problemVersion.createMany({
    data: { id, templateId: template.id, definition },
    skipDuplicates: true,
  });
  return id;
}

export async function loadVersion(id: string, tx: Transaction = db()): Promise<Problem> {
  const cached = compiled.get(id);
  if (cached) return cached;
  const { definition } = await tx.problemVersion.findUniqueOrThrow({ where: { id } });
  const problem = compileProblem(parseTemplate(JSON.parse(definition)));
  compiled.set(id, problem);
  return problem;
}
