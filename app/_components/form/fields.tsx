"use client";

import { use, useId, type ComponentProps, type ReactNode } from "react";
import { FieldErrors } from "./form";

interface FieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
}

interface ControlProps {
  id: string;
  name: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

function Field(props: FieldProps & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const { name, label, hint, control } = props;
  const id = useId();
  const error = use(FieldErrors)[name];
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, name, "aria-invalid": Boolean(error), "aria-describedby": `${id}-notes` })}
      <div id={`${id}-notes`}>
        {error && (
          <p className="field-error" role="alert">
            {error}
          </p>
        )}
        {hint && <p className="field-hint">{hint}</p>}
      </div>
    </div>
  );
}

export function TextField(props: FieldProps & ComponentProps<"input">): ReactNode {
  const { name, label, hint, ...input } = props;
  return <Field {...{ name, label, hint }} control={(own) => <input {...input} {...own} />} />;
}

export function TextArea(props: FieldProps & ComponentProps<"textarea">): ReactNode {
  const { name, label, hint, ...area } = props;
  return <Field {...{ name, label, hint }} control={(own) => <textarea {...area} {...own} />} />;
}

export type Options = readonly (readonly [value: string, text: string])[];

export function SelectField(
  props: FieldProps & ComponentProps<"select"> & { options: Options },
): ReactNode {
  const { name, label, hint, options, ...select } = props;
  return (
    <Field
      {...{ name, label, hint }}
      control={(own) => (
        <select {...select} {...own}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    />
  );
}

export function Checkbox(props: FieldProps & { defaultChecked?: boolean }): ReactNode {
  const { name, label, hint, defaultChecked } = props;
  return (
    <div className="field-checkbox">
      <Field
        {...{ name, label, hint }}
        control={(own) => <input type="checkbox" defaultChecked={defaultChecked} {...own} />}
      />
    </div>
  );
}
