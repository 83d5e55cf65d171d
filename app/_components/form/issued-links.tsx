import { useState, type ReactNode } from "react";
import type { IssuedLink } from "@/lib/auth/links";

const MOST_SHOWN = 5;

export function IssuedLinks({ links }: { links: IssuedLink[] }): ReactNode {
  const [note, setNote] = useState("");
  const rows = links.map(({ path, ...owner }) => ({ ...owner, url: location.origin + path }));
  if (rows.length === 0) return null;

  async function copy(): Promise<void> {
    const lines = rows.map(({ recipient, url }) =>
      rows.length > 1 ? `${recipient}\t${url}` : url,
    );
    try {
      await navigator.clipboard.writeText(lines.join("\n"));
      setNote("Copied.");
    } catch {
      setNote("The browser would not copy. Select the text instead.");
    }
  }

  /** For a mail merge. */
  async function download(): Promise<void> {
    const { stringify } = await import("csv-stringify/browser/esm/sync");
    const table = rows.map(({ recipient, name = "", url }) => [
      name,
      recipient.includes("@") ? recipient : "",
      url,
    ]);
    const csv = stringify([["Name", "Email", "Link"], ...table], {
      bom: true,
      escape_formulas: true,
    });
    const anchor = document.createElement("a");
    anchor.href = URL.createObjectURL(new Blob([csv], { type: "text/csv" }));
    anchor.download = "links.csv";
    anchor.click();
    URL.revokeObjectURL(anchor.href);
  }

  return (
    <div className="notice issued-links">
      <p>Send each link to its owner. It works once, and is shown only now.</p>
      <dl>
        {rows.slice(0, MOST_SHOWN).map(({ recipient, url }) => (
          <div key={url}>
            <dt>{recipient}</dt>
            <dd>
              <code>{url}</code>
            </dd>
          </div>
        ))}
      </dl>
      {rows.length > MOST_SHOWN && <p>And {rows.length - MOST_SHOWN} more.</p>}
      <div className="actions">
        <button type="button" className="button button-plain" onClick={copy}>
          {rows.length > 1 ? "Copy all links" : "Copy link"}
        </button>
        {rows.length > 1 && (
          <button type="button" className="button button-plain" onClick={download}>
            Download as CSV
          </button>
        )}
        <span role="status">{note}</span>
      </div>
    </div>
  );
}
