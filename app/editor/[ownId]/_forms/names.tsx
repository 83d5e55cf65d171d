import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { put, type Path } from "@/lib/course/authoring/editing/document";
import { useHalfTyped } from "../_draft/half-typed";
import { focusField } from "../_preview/fault-list";
import { useDraft } from "./draft";
import { Frame } from "./fields";

function nameFault(name: string, taken: string[]): string | null {
  if (!/^[A-Za-z]\w{0,39}$/.test(name)) {
    return "Start with a letter, and use only a to z, digits and _. Write τ as tau.";
  }
  return taken.includes(name) ? `${name} is in use already.` : null;
}

/** Adds an entry to the problem, and moves the focus into it. */
export function useAdd(): (path: Path, value: unknown) => void {
  const { edit } = useDraft();
  return (path, value) => {
    flushSync(() => edit(put(path, value)));
    focusField(path.join("."));
  };
}

export function AddButton(props: { path: Path; value: unknown; children: string }): ReactNode {
  const add = useAdd();
  return (
    <button
      type="button"
      className="button button-plain"
      onClick={() => add(props.path, props.value)}
    >
      {props.children}
    </button>
  );
}

interface AddNamedProps {
  /** What is added, such as "given". */
  noun: string;
  example: string;
  /** The entry that it is added to, if not the problem itself. */
  within?: Path;
  taken: string[];
  onAdd: (name: string) => void;
}

export function AddNamed({ noun, example, within = [], taken, onAdd }: AddNamedProps): ReactNode {
  const [typed, setTyped] = useHalfTyped(useDraft().id, `new ${noun}`, within);
  const name = typed ?? "";
  const [error, setError] = useState<string | null>(null);
  return (
    <form
      className="editor-add"
      onSubmit={(event) => {
        event.preventDefault();
        const fault = nameFault(name.trim(), taken);
        setError(fault);
        if (fault) return;
        setTyped(null);
        onAdd(name.trim());
      }}
    >
      <Frame
        label={`Name of a new ${noun}`}
        error={error}
        control={(own) => (
          <div className="search-box">
            <NameInput
              {...own}
              isHalfTyped={typed !== null}
              value={name}
              placeholder={example}
              onChange={(event) => setTyped(event.target.value || null)}
            />
            <button className="button button-plain">Add {noun}</button>
          </div>
        )}
      />
    </form>
  );
}

interface NameFieldProps {
  within: Path;
  name: string;
  taken: string[];
  onRename: (name: string) => void;
}

/** Renames on leaving the field, since half a name may be another's. */
export function NameField({ within, name, taken, onRename }: NameFieldProps): ReactNode {
  const [typed, setTyped] = useHalfTyped(useDraft().id, "name", within);
  const error = typed === null ? null : nameFault(typed, taken);

  function commit(): void {
    if (typed === "") setTyped(null);
    if (typed === null || error) return;
    setTyped(null);
    onRename(typed);
  }

  return (
    <Frame
      label="Name"
      hint={typed === null ? "Its uses are renamed too." : `Enter renames it. Esc keeps ${name}.`}
      error={error}
      control={(own) => (
        <NameInput
          {...own}
          isHalfTyped={typed !== null}
          value={typed ?? name}
          onChange={({ target }) =>
            setTyped(target.value.trim() === name ? null : target.value.trim())
          }
          onBlur={commit}
          onKeyDown={({ key }) => {
            if (key === "Enter") commit();
            if (key === "Escape") setTyped(null);
          }}
        />
      )}
    />
  );
}

function NameInput(props: ComponentProps<"input"> & { isHalfTyped: boolean }): ReactNode {
  const { isHalfTyped, ...own } = props;
  const input = useRef<HTMLInputElement>(null);
  // A name from an earlier visit must not wait out of sight.
  useEffect(() => {
    if (isHalfTyped) input.current?.closest("details")?.setAttribute("open", "");
  }, [isHalfTyped]);
  return (
    <input
      {...own}
      ref={input}
      className="editor-formula"
      data-half-typed={isHalfTyped || undefined}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
    />
  );
}
