import type { ReactNode } from "react";
import { isTooLong } from "@/app/_browser/answers/sender";
import { useIsStuck } from "@/app/_browser/answers/unsent";
import { formatPoints } from "@/lib/course/rules/score-text";
import type { WorksheetPart } from "@/lib/course/work/progress";
import type { Sheet } from "./answer-form";
import type { Box } from "./box";

export interface BoxNotesProps {
  sheet: Sheet;
  part: WorksheetPart;
  box: Box;
  onChange: (text: string) => void;
}

/** Says so wherever what is in the box is not what counts. */
export function BoxNotes(props: BoxNotesProps & { isReadable: boolean }): ReactNode {
  return (
    <>
      {!props.box.isLocked && <StageNote {...props} />}
      <CountedNote {...props} />
      <AsideNote {...props} />
    </>
  );
}

function StageNote({ sheet, box }: BoxNotesProps): ReactNode {
  const isStuck = useIsStuck();
  if (isTooLong(box.text)) return <p className="box-warning">Not saved: shorten this answer.</p>;
  if (box.stage === "unsent" && isStuck) {
    return <p className="box-warning">Not saved yet: this is only on this device.</p>;
  }
  if (sheet.kind !== "homework" || box.stage === "submitted" || !box.text.trim()) return null;
  return <p className="box-note">Not submitted yet.</p>;
}

function CountedNote(props: BoxNotesProps & { isReadable: boolean }): ReactNode {
  const { sheet, part, box, isReadable } = props;
  const { counted, stakes } = part;
  if (!counted || (counted.text === box.text && !counted.isForEarlierNumbers)) return null;
  const earlier = (
    <>
      {counted.isForEarlierNumbers ? "Your answer for your earlier numbers" : "Your earlier answer"}
      , <q>{counted.text}</q>,
    </>
  );
  const isDraft = box.stage !== "submitted";

  if (sheet.kind === "exam" && isDraft && isReadable) {
    if (!counted.isForEarlierNumbers) return null;
    return <p className="box-warning">{earlier} is replaced by this one, even if it earns less.</p>;
  }
  if (sheet.kind === "exam" && !box.isLocked) {
    return (
      <p className="box-warning" data-counts>
        {earlier} counts until you replace it with one that can be read.
      </p>
    );
  }
  if (isDraft && stakes && stakes.atRisk > 0 && box.text.trim()) {
    return (
      <p className="box-warning" data-counts>
        {earlier} counts now, for {formatPoints(stakes.atRisk)}. Submitting this replaces it, even
        if it earns less.
      </p>
    );
  }
  // The verdict beside it already quotes the last answer.
  const isQuoted = sheet.kind !== "exam" && counted.text === part.latest?.text;
  if (isDraft && isQuoted && !counted.isForEarlierNumbers) return null;
  return (
    <p className="box-note" data-counts>
      {earlier} is the one that counts.
    </p>
  );
}

function AsideNote({ sheet, box: { aside, isLocked }, onChange }: BoxNotesProps): ReactNode {
  if (!aside) return null;
  const text = <q>{aside.text}</q>;
  switch (aside.cause) {
    case "replaced":
    case "refused":
      return (
        <p className="box-note" data-aside>
          You had typed {text} on this device, but{" "}
          {aside.cause === "refused"
            ? "the server did not take it."
            : "a later answer took its place."}{" "}
          {!isLocked && (
            <button
              type="button"
              className="button button-quiet"
              onClick={() => onChange(aside.text)}
            >
              Put it back
            </button>
          )}
        </p>
      );
    case "unsubmitted":
      return (
        <p className="box-warning" data-aside>
          You typed {text} but it was not submitted, so it does not count.
        </p>
      );
    case "unsent":
      // While the sheet is drawn as open, the server has not been heard from since the end.
      return (
        <p className="box-warning" data-aside>
          You typed {text} but{" "}
          {sheet.isOpen
            ? "the server had not confirmed it when time ran out, so it may not count."
            : "it did not reach the server before your exam ended, so it does not count."}
        </p>
      );
  }
}
