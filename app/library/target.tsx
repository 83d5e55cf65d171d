import type { ReactNode } from "react";
import { ActionButton } from "@/app/_components/form/form";
import { addProblem } from "@/app/assignments/actions";
import type { LibraryTarget } from "@/lib/course/library";

/** A library address that keeps track of the assignment being filled. */
export function libraryPath(
  path: string,
  target: LibraryTarget | null,
  query: Record<string, string> = {},
): string {
  const search = new URLSearchParams({ ...query, ...(target && { assignment: target.id }) });
  return `/library${path}${search.size > 0 ? `?${search}` : ""}`;
}

interface AddButtonProps {
  target: LibraryTarget;
  templateId: string;
  title: string;
}

export function AddButton({ target, templateId, title }: AddButtonProps): ReactNode {
  const times = target.entryIds.filter((id) => id === templateId).length;
  const verb = times === 0 ? "Add" : "Add again";
  return (
    <div className="actions">
      <ActionButton
        action={addProblem}
        values={{ assignmentId: target.id, templateId }}
        submit={verb}
        submitLabel={`${verb}: ${title}`}
      />
      <span role="status">
        {times > 0 && (
          <span className="badge badge-open">Added{times > 1 && ` ${times} times`}</span>
        )}
      </span>
    </div>
  );
}
