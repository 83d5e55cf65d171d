import { useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { put, type Path } from "@/lib/course/authoring/editing/document";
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
  taken: string[];
  onAdd: (name: string) => void;
}

export function AddNamed({ noun, example, taken, onAdd }: AddNamedProps): ReactNode {
  const [name, setName] = useState("");
  const [error, setError] = useState<string | null>(null);
  return (
    <form
      className="editor-add"
      onSubmit={(event) => {
        event.preventDefault();
        const fault = nameFault(name.trim(), taken);
        setError(fault);
        if (fault) return;
        setName("");
        onAdd(name.trim());
      }}
    >
      <Frame
        label={`Name of a new ${noun}`}
        error={error}
        control={(own) => (
          <div className="search-box">
            <input
              {...own}
              className="editor-formula"
              value={name}
              placeholder={example}
              onChange={(event) => setName(event.target.value)}
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
            />
            <button className="button button-plain">Add {noun}</button>
          </div>
        )}
      />
    </form>
  );
}

interface NameFieldProps {
  name: string;
  taken: string[];
  onRename: (name: string) => void;
}

/** Renames on leaving the field, since half a name may be another's. */
export function NameField({ name, taken, onRename }: NameFieldProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const error = typed === null || typed === name ? null : nameFault(typed, taken);
  function commit(): void {
    if (typed !== null && typed !== name && !error) onRename(typed);
    setTyped(null);
  }
  return (
    <Frame
      label="Name"
      hint="Its uses are renamed too."
      error={error}
      control={(own) => (
        <input
          {...own}
          className="editor-formula"
          value={typed ?? name}
          onChange={(event) => setTyped(event.target.value.trim())}
          onBlur={commit}
          onKeyDown={({ key }) => key === "Enter" && commit()}
          autoCapitalize="off"
          spellCheck={false}
        />
      )}
    />
  );
}
