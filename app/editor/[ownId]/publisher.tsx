import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { postJson, type Reply } from "@/app/_components/form/post-json";
import type { PublishOutcome } from "@/lib/course/authoring/publish";
import type { LocatedFault } from "@/lib/problem";
import type { Saver } from "./_draft/saver";
import { FaultList } from "./_preview/fault-list";
import { Findings } from "./findings";

/** Long enough for a full queue of certifications. */
const TIMEOUT_MS = 250_000;

const UNSAVED: Reply<never> = {
  ok: false,
  status: 409,
  message: "The draft must be saved before it can be published.",
  fields: {},
};

interface PublisherProps {
  id: string;
  source: string;
  saver: Saver;
  onChoose: (fault: LocatedFault) => void;
}

export function Publisher({ id, source, saver, onChoose }: PublisherProps): ReactNode {
  const router = useRouter();
  const [isBusy, setBusy] = useState(false);
  const [last, setLast] = useState<{ source: string; reply: Reply<PublishOutcome> } | null>(null);
  const reply = last?.source === source && !isBusy ? last.reply : null;

  async function publish(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    const revision = await saver.flush();
    const path = `/api/editor/${id}/publish`;
    const reply =
      revision === null ? UNSAVED : await postJson<PublishOutcome>(path, { revision }, TIMEOUT_MS);
    setLast({ source, reply });
    setBusy(false);
    if (reply.ok) router.refresh();
    else void saver.sync();
  }

  return (
    <section className="card editor-publish">
      <h2>Certify and publish</h2>
      <p>
        Hookwork draws 1,000 variants, and has simulated students hand in sheets. If every check
        passes, the draft becomes a version that never changes. Students see it only once you add it
        to an assignment.
      </p>
      <div className="actions">
        <button
          type="button"
          className="button button-primary"
          aria-disabled={isBusy}
          onClick={publish}
        >
          Certify and publish
        </button>
      </div>
      <div role="status">
        {isBusy && <p className="notice">Certifying…</p>}
        {reply && !reply.ok && <p className="notice notice-bad">{reply.message}</p>}
        {reply?.ok && <Outcome version={reply.data.version} />}
      </div>
      {reply?.ok && <FaultList faults={reply.data.faults} onChoose={onChoose} />}
      {reply?.ok &&
        reply.data.certificates.map((certificate) => (
          <Findings key={certificate.units} certificate={certificate} />
        ))}
    </section>
  );
}

function Outcome({ version }: Pick<PublishOutcome, "version">): ReactNode {
  if (!version) {
    return <p className="notice notice-bad">Not published. What to change is listed below.</p>;
  }
  return (
    <p className="notice notice-good">
      {version.isNew ? "Published as" : "Nothing has changed since"} version {version.number}.
    </p>
  );
}
