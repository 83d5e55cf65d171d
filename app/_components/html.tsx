import type { ReactNode } from "react";
import type { SafeHtml } from "@/lib/typeset/tex";

export function Prose({ html }: { html: SafeHtml }): ReactNode {
  return <div className="prose" dangerouslySetInnerHTML={html} />;
}

export function Maths({ html }: { html: SafeHtml }): ReactNode {
  return <span className="maths" dangerouslySetInnerHTML={html} />;
}
