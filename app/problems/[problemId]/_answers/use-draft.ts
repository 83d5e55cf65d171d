import { useEffect, useState } from "react";
import { saveBeforeHandIn } from "@/app/_components/exam/pending-drafts";
import type { Worksheet } from "@/lib/course/work/worksheet";
import { DraftSaver, without, type Texts } from "./draft-saver";

interface Draft {
  /** What has been typed and not submitted. */
  texts: Texts;
  status: string;
  saver: DraftSaver;
  edit(part: string, text: string): void;
  /** Lets go of texts that were submitted, which the page now has from the server. */
  forget(sent: Texts): void;
}

export function useDraft(sheet: Pick<Worksheet, "id" | "variantId" | "draft">): Draft {
  const [status, setStatus] = useState("");
  const [edits, setEdits] = useState<Texts>({});
  const [saver] = useState(() => new DraftSaver(sheet.id, sheet.variantId, setStatus));

  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the server cannot read storage
    setEdits(saver.recover());
    saveBeforeHandIn(() => saver.save());
  }, [saver]);

  return {
    texts: { ...sheet.draft, ...edits },
    status,
    saver,
    edit(part, text): void {
      setEdits((current) => ({ ...current, [part]: text }));
      saver.edit(part, text);
    },
    forget(sent): void {
      setEdits((current) => without(current, sent));
    },
  };
}
