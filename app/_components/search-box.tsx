import type { ReactNode } from "react";
import { QueryForm } from "./form/query-form";

interface SearchBoxProps {
  label: string;
  value: string;
  /** More of the query: hidden fields or filters. */
  children?: ReactNode;
}

export function SearchBox({ label, value, children }: SearchBoxProps): ReactNode {
  return (
    <QueryForm className="search-box" role="search">
      <input
        type="search"
        name="search"
        aria-label={label}
        placeholder={label}
        defaultValue={value}
      />
      {children}
      <button className="button button-plain">Search</button>
    </QueryForm>
  );
}
