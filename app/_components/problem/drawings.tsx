import type { ReactNode } from "react";
import type { TypesetDrawing } from "@/lib/typeset/problem";

export function Drawings({ drawings }: { drawings: TypesetDrawing[] }): ReactNode {
  if (drawings.length === 0) return null;
  return (
    <div className="drawings">
      {drawings.map(({ svg, caption }, index) => (
        <figure key={index}>
          <div dangerouslySetInnerHTML={svg} />
          {caption && <figcaption>{caption}</figcaption>}
        </figure>
      ))}
    </div>
  );
}
