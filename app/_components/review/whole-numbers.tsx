import type { ReactNode } from "react";

/** With its sign, its groups of digits and its power of ten. */
const NUMBER = /([-+−]?[.,]?\d(?:[.,'\s]?\d)*(?:e[-+−]?\d+|\s?[x×*·]\s?10\S*)?)/i;

/** Text that may wrap anywhere but inside a number. */
export function WholeNumbers({ text }: { text: string }): ReactNode {
  return text.split(NUMBER).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <span key={index} className="whole-number">
        {piece}
      </span>
    ),
  );
}
