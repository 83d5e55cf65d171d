import type { ReactNode } from "react";
import { Copyable } from "@/app/_components/form/copyable";
import { CUSTOM_PARAMETERS, type ToolAddresses } from "@/lib/lms/lti/tool";

const PARAMETERS = Object.entries(CUSTOM_PARAMETERS).map((pair) => pair.join("="));

export function ValuesToPaste({ tool }: { tool: ToolAddresses }): ReactNode {
  return (
    <section className="card">
      <h2>Values to paste into the LMS</h2>
      <div className="form-stack">
        <Copyable label="Tool URL and redirect URI" value={tool.launch} />
        <Copyable label="Login URL" value={tool.login} />
        <Copyable label="Public keyset URL" value={tool.keys} />
        <Copyable label="Deep linking URL" value={tool.pick} />
        <Copyable label="Custom parameters" value={PARAMETERS.join("\n")} />
        <p className="muted">
          Allow it to send scores, to read grade columns and to read the course’s members, and share
          names and email addresses with it.
        </p>
      </div>
    </section>
  );
}
