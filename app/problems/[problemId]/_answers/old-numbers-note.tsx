import { useEffect, useRef, useSyncExternalStore, type ReactNode } from "react";
import { heardOn, refusedOn, typedOn, typedSheets } from "@/app/_browser/answers/kept-answers";
import type { TypedSheet } from "@/app/_browser/answers/kept-answers";
import { subscribeToKept } from "@/app/_browser/device-store";
import type { Typing } from "@/lib/course/rules/drafts";
import type { Sheet } from "./answer-form";

function unsubmittedOn({ variantId, boxes }: TypedSheet): Typing[] {
  return Object.entries(boxes).flatMap(([part, typing]) => {
    const taken = heardOn(variantId)?.[part]?.taken;
    return taken?.isSubmitted && taken.text === typing.text ? [] : typing;
  });
}

/** Until something is typed for the new numbers. */
function typedForOldNumbers({ address, kind }: Sheet): string {
  if (typedOn(address.variantId)) return "";
  const old = typedSheets().filter(({ problemId }) => problemId === address.problemId);
  // An exam's saved drafts were submitted, and those of practice were thrown away on purpose.
  const left = old.flatMap(kind === "homework" ? unsubmittedOn : refusedOn);
  return left.flatMap(({ text }) => (text.trim() ? `“${text}”` : [])).join(", ");
}

/** For a student who was still typing when their numbers were replaced. */
export function OldNumbersNote({ sheet }: { sheet: Sheet }): ReactNode {
  const note = useRef<HTMLParagraphElement>(null);
  const texts = useSyncExternalStore(
    subscribeToKept,
    () => typedForOldNumbers(sheet),
    () => "",
  );

  useEffect(() => {
    // They were down among the boxes, which have just been emptied.
    if (texts && scrollY > 0) note.current?.scrollIntoView({ block: "center" });
  }, [texts]);

  if (!texts) return null;
  return (
    <p ref={note} className="notice" role="alert">
      This problem now has other numbers. You had typed {texts} for the old ones, which was not
      submitted.
    </p>
  );
}
