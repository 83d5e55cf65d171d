import type { ReactNode } from "react";
import { ActionButton, Form } from "@/app/_components/form/form";
import type { LmsStatus } from "@/lib/course/lms/status";
import { disconnect, issueConnectionCode } from "./actions";

export function Connections({ course, contexts, canConnect }: LmsStatus): ReactNode {
  const courseId = course.id;
  const isConnected = contexts.length > 0;
  if (!isConnected && (course.isArchived || !canConnect)) {
    const why = course.isArchived
      ? "An archived course cannot be connected."
      : "A Hookwork administrator must first register your LMS, under Administration.";
    return <p className="empty">{why}</p>;
  }
  return (
    <div className="columns">
      {isConnected && (
        <section>
          <h2>Connected to</h2>
          <ul className="rows">
            {contexts.map(({ id, title }) => (
              <li key={id}>
                <p className="strong">{title}</p>
                {!course.isArchived && (
                  <ActionButton
                    action={disconnect}
                    values={{ courseId, contextId: id }}
                    submit="Disconnect"
                    submitLabel={`Disconnect ${title}`}
                    look="danger"
                    confirm="Its links will stop working, and no more scores will go to it. Students’ work is kept."
                  />
                )}
              </li>
            ))}
          </ul>
        </section>
      )}
      {canConnect && !course.isArchived && (
        <section className="card form-width">
          <h2>{isConnected ? "Connect another section" : "Connect this course"}</h2>
          <Form
            action={issueConnectionCode}
            values={{ courseId }}
            submit="Make a connection code"
            look={isConnected ? "plain" : "primary"}
          >
            <p>
              Open Hookwork from your course in the LMS, or add an assignment there with Hookwork as
              its tool. The first time, it asks for a code.
            </p>
          </Form>
        </section>
      )}
    </div>
  );
}
