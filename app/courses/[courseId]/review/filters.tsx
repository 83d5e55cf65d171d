"use client";

import { useRouter } from "next/navigation";
import { startTransition, useOptimistic, type ReactNode } from "react";
import { isOffline } from "@/app/_browser/connection";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import type { Queue, QueueFilter } from "@/lib/course/review/queue";
import { queuePath } from "./queue-path";

type FiltersProps = Pick<Queue, "filter" | "assignments" | "sections"> & { courseId: string };

/** A choice applies at once, and each box shows what the list was drawn with. */
export function Filters({ courseId, filter, assignments, sections }: FiltersProps): ReactNode {
  const router = useRouter();
  const [shown, setShown] = useOptimistic(filter);

  function choose(change: Partial<QueueFilter>): void {
    if (isOffline()) return;
    const next = { ...shown, ...change };
    startTransition(() => {
      setShown(next);
      router.push(queuePath(courseId, next), { scroll: false });
    });
  }

  return (
    <div className="search-box queue-filters">
      <Choice
        label="Assignment"
        all="All assignments"
        unlisted="An assignment with no requests"
        options={new Map(assignments.map(({ id, title }) => [id, title]))}
        value={shown.assignment}
        onChoose={(assignment) => choose({ assignment })}
      />
      <Choice
        label="Section"
        all="All sections"
        unlisted={shown.section}
        options={new Map(sections.map((section) => [section, section]))}
        value={shown.section}
        onChoose={(section) => choose({ section })}
      />
    </div>
  );
}

interface ChoiceProps {
  label: string;
  all: string;
  /** The name for a value that the address gives and no request has. */
  unlisted: string;
  options: Map<string, string>;
  value: string;
  onChoose: (value: string) => void;
}

function Choice({ label, all, unlisted, options, value, onChoose }: ChoiceProps): ReactNode {
  const isHydrated = useHydrated();
  if (options.size < 2 && value === "") return null;
  return (
    <select
      aria-label={label}
      autoComplete="off"
      disabled={!isHydrated}
      value={value}
      onChange={(event) => onChoose(event.target.value)}
    >
      <option value="">{all}</option>
      {[...options].map(([id, text]) => (
        <option key={id} value={id}>
          {text}
        </option>
      ))}
      {value !== "" && !options.has(value) && <option value={value}>{unlisted}</option>}
    </select>
  );
}
