import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { load, type PageProps } from "@/app/_server/page";
import { openDraft } from "@/lib/course/authoring/drafts";
import { Editor } from "./editor";
import { Versions } from "./versions";
import "./editor.css";
import "./_history/history.css";

export default async function EditorPage(props: PageProps<"ownId">): Promise<ReactNode> {
  const { ownId } = await props.params;
  const draft = await load((actor) => openDraft(actor, ownId));
  const { id, title, source, revision, course } = draft;
  return (
    <>
      <CourseNav course={course} current="Problems" />
      <Editor
        key={id}
        id={id}
        title={title}
        stored={{ source, revision }}
        isLocked={course.isArchived}
      >
        <Versions draft={draft} />
      </Editor>
    </>
  );
}
