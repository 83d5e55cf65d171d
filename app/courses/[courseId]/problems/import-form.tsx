"use client";

import { useRef, type ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import type { FormResult } from "@/app/_components/form/result";
import { importProblem } from "@/app/editor/actions";
import { LIMITS } from "@/lib/problem/limits";

export function ImportForm({ courseId }: { courseId: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);

  // Sent as bytes, since the server works out the encoding. One too many is enough to be refused.
  async function send(): Promise<FormResult> {
    const file = input.current?.files?.[0] ?? new Blob();
    const bytes = new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer());
    const characters = Array.from(bytes, (byte) => String.fromCharCode(byte));
    return importProblem({ courseId, file: btoa(characters.join("")) });
  }

  return (
    <Form action={send} submit="Import" look="plain">
      <TextField
        ref={input}
        type="file"
        name="file"
        label="Problem file"
        accept=".yaml,.yml,.json,.txt"
        hint="A YAML file, such as one exported from another course. It opens as a draft."
      />
    </Form>
  );
}
