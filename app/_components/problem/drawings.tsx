import type { ReactNode } from "react";
import type { TypesetDrawing, TypesetDrawings } from "@/lib/typeset/problem";

export function Drawings({ drawings }: { drawings: TypesetDrawings }): ReactNode {
  if (drawings.length === 0) return null;
  return (
    <div className="drawings">
      {drawings.map((drawing, index) =>
        drawing ? (
          <Figure key={index} {...drawing} />
        ) : (
          <p key={index} className="muted">
            This figure cannot be drawn with these numbers. Course staff can give new ones.
          </p>
        ),
      )}
    </div>
  );
}

function Figure({ svg, caption }: TypesetDrawing): ReactNode {
  return (
    <figure>
      <div dangerouslySetInnerHTML={svg} />
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}
