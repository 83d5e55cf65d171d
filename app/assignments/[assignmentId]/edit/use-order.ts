import { useFieldValue } from "@/app/_components/form/use-field";
import { fitOrder } from "@/lib/course/assignments/edit-fields";
import type { EditableProblem } from "@/lib/course/assignments/editor";

export function inOrder(problems: EditableProblem[], order: string): EditableProblem[] {
  const ids = fitOrder(order, idsOf(problems)).split(",");
  return problems.toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

/** The problems in the order that the page shows, saved or not. */
export function useOrder(problems: EditableProblem[]): EditableProblem[] {
  return inOrder(problems, useFieldValue("order"));
}

export function idsOf(problems: EditableProblem[]): string[] {
  return problems.map(({ id }) => id);
}
