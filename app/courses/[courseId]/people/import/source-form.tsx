import { useRef, type ReactNode } from "react";
import { TextArea, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import type { Failure, FormResult } from "@/app/_components/form/result";
import type { RosterUpload } from "@/lib/course/roster/upload";
import { MAX_TABLE_BYTES, TOO_LARGE } from "@/lib/lms/table/limits";
import type { Fields } from "@/lib/service/input";

interface SourceFormProps {
  preview: (upload: RosterUpload) => Promise<FormResult>;
  onChange: () => void;
}

/** Takes a file or pasted text. Giving one clears the other. */
export function SourceForm({ preview, onChange }: SourceFormProps): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);

  async function send({ text = "" }: Fields): Promise<FormResult> {
    const file = chooser.current?.files?.[0];
    if ((file ?? new Blob([text])).size > MAX_TABLE_BYTES) {
      return faultAt(file ? "file" : "text", TOO_LARGE);
    }
    if (!file) return preview({ text });
    const encoded = await base64Of(file);
    if (encoded !== null) return preview({ file: encoded });
    return faultAt("file", "The file has changed or moved. Choose it again.");
  }

  function clear(other: HTMLInputElement | HTMLTextAreaElement | null): void {
    if (other?.value) {
      other.value = "";
      // So that the form lets go of the text that it was keeping.
      other.dispatchEvent(new Event("input", { bubbles: true }));
    }
    onChange();
  }

  return (
    <section className="card">
      <Form action={send} submit="Preview">
        <div className="columns">
          <TextField
            ref={chooser}
            name="file"
            label="Roster file"
            type="file"
            hint="CSV, tab-separated text or .xlsx, as Canvas, Moodle, Blackboard, Brightspace or Excel saves it. Up to 5 MB and 20,000 rows."
            onChange={() => clear(box.current)}
          />
          <TextArea
            ref={box}
            name="text"
            label="Or paste it"
            rows={3}
            spellCheck={false}
            hint="Cells from a spreadsheet, or addresses from a mail program."
            onChange={() => clear(chooser.current)}
          />
        </div>
      </Form>
    </section>
  );
}

function faultAt(field: string, message: string): Failure {
  return { ok: false, status: 422, message, fields: { [field]: message } };
}

/** Null if the browser can no longer read the file. */
function base64Of(file: File): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = (): void => resolve(null);
    reader.readAsDataURL(file);
  });
}
