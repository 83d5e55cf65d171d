import type { ReactNode } from "react";

const PLACES = [
  ["about", "Statement"],
  ["givens", "Givens"],
  ["tables", "Tables"],
  ["steps", "Steps"],
  ["parts", "Parts"],
  ["sound", "Constraints"],
  ["slips", "Slips"],
  ["examples", "Example"],
  ["figure", "Figure"],
];

export function Contents(): ReactNode {
  return (
    <nav className="editor-contents" aria-label="Forms">
      <a className="editor-to-preview" href="#preview">
        Preview
      </a>
      {PLACES.map(([name, title]) => (
        <a key={name} href={`#form-${name}`}>
          {title}
        </a>
      ))}
    </nav>
  );
}
