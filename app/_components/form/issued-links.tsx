import { useState, type ReactNode } from "react";
import type { IssuedLink } from "@/lib/auth/links";

export function IssuedLinks({ links }: { links: IssuedLink[] }): ReactNode {
  const [note, setNote] = useState("");
  const rows = links.map(({ recipient, path }) => ({ recipient, url: location.origin + path }));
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

  return (
    <div className="notice issued-links">
      <p>Send each link to its owner. It works once, and is shown only now.</p>
      <dl>
        {rows.map(({ recipient, url }) => (
          <div key={url}>
            <dt>{recipient}</dt>
            <dd>
              <code>{url}</code>
            </dd>
          </div>
        ))}
      </dl>
      <button type="button" className="button button-plain" onClick={copy}>
        {rows.length > 1 ? "Copy all links" : "Copy link"}
      </button>{" "}
      <span role="status">{note}</span>
    </div>
  );
}
