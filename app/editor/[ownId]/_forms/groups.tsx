import { useId, useState, type ReactNode } from "react";
import { move, put, type Edit, type Path } from "@/lib/course/authoring/editing/document";
import { isUnfinished } from "@/lib/course/authoring/editing/unfinished";
import { isWithin, useDraft } from "./draft";

/** The faults of an entry as a whole, which no field of it shows. */
export function OwnFaults({ path }: { path: Path }): ReactNode {
  const { faults } = useDraft();
  return faults
    .filter((fault) => fault.path === path.join("."))
    .map((fault) => (
      <p
        key={fault.message}
        className={`editor-wide ${isUnfinished(fault) ? "editor-needed" : "field-error"}`}
      >
        {fault.message}
      </p>
    ));
}

interface SectionProps {
  name: string;
  title: string;
  help?: ReactNode;
  children: ReactNode;
}

export function Section({ name, title, help, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section
      id={`form-${name}`}
      className="card editor-section"
      aria-labelledby={id}
      data-path={name}
    >
      <div>
        <h2 id={id}>{title}</h2>
        {help && <p className="field-hint">{help}</p>}
      </div>
      <OwnFaults path={[name]} />
      {children}
    </section>
  );
}

interface EntryProps {
  path: Path;
  title: string;
  /** What else goes when the entry is removed. */
  alsoRemove?: Edit[];
  children: ReactNode;
}

export function Entry({ path, title, alsoRemove = [], children }: EntryProps): ReactNode {
  const { edit, remove } = useDraft();
  const tool = (text: string, label: string, act: () => void): ReactNode => (
    <button
      type="button"
      aria-label={label}
      title={label}
      onClick={({ currentTarget }) => {
        const section = currentTarget.closest("section");
        act();
        // A button that goes must hand the focus on.
        requestAnimationFrame(() => {
          if (!currentTarget.isConnected)
            section?.querySelector<HTMLElement>("input, button")?.focus({ preventScroll: true });
        });
      }}
    >
      {text}
    </button>
  );
  return (
    <fieldset className="editor-entry" data-path={path.join(".")}>
      <legend>{title}</legend>
      <div className="editor-grid">
        <OwnFaults path={path} />
        {children}
      </div>
      <div className="editor-tools">
        {tool("↑", `Move up: ${title}`, () => edit(move(path, -1)))}
        {tool("↓", `Move down: ${title}`, () => edit(move(path, 1)))}
        {tool("Remove", `Remove: ${title}`, () => remove(put(path, undefined), ...alsoRemove))}
      </div>
    </fieldset>
  );
}

interface MoreProps {
  summary: string;
  /** It opens for a fault in one of these. */
  paths?: Path[];
  children: ReactNode;
}

export function More({ summary, paths = [], children }: MoreProps): ReactNode {
  const { faults } = useDraft();
  const [isOpen, setOpen] = useState(false);
  const hasFault = faults.some((fault) => paths.some((path) => isWithin(fault, path)));
  return (
    <details
      className="editor-wide"
      open={isOpen || hasFault}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{summary}</summary>
      <div className="editor-grid">{children}</div>
    </details>
  );
}
