import type { ReactNode } from "react";
import { Checkbox, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import type { CourseHeading } from "@/lib/course/heading";
import { formatTime } from "@/lib/course/rules/course-time";
import type { CopyOffer } from "@/lib/course/term/copy";
import { archiveCourse, copyCourse, unarchiveCourse } from "./actions";

export function CopyCard(props: { course: CourseHeading; offer: CopyOffer | null }): ReactNode {
  const { course, offer } = props;
  return (
    <section className="card">
      <h2>Copy for next term</h2>
      {offer ? (
        <Form action={copyCourse} values={{ courseId: course.id }} submit="Make the copy">
          <p>
            The copy has the assignments as drafts, the categories and your own problems. It has no
            students and no work.
          </p>
          <div className="field-row">
            <TextField name="code" label="New code" defaultValue={offer.fields.code} />
            <TextField name="title" label="New title" defaultValue={offer.fields.title} />
          </div>
          {offer.firstOpensAt && (
            <TextField
              name="startsOn"
              label="The first assignment opens on"
              type="date"
              defaultValue={offer.fields.startsOn}
              hint={`Here that is ${formatTime(offer.firstOpensAt, course.timeZone)}. Every date moves by the same number of days, and keeps its time of day.`}
            />
          )}
          <Checkbox name="withStaff" label="Bring the other instructors and the TAs" />
        </Form>
      ) : (
        <p className="muted">Ask an administrator to let you create courses.</p>
      )}
    </section>
  );
}

export function ArchiveCard({ course }: { course: CourseHeading }): ReactNode {
  const values = { courseId: course.id };
  return (
    <section className="card">
      <h2>{course.isArchived ? "This course is archived" : "Archive"}</h2>
      {course.isArchived ? (
        <Form action={unarchiveCourse} values={values} submit="Unarchive" look="plain">
          <p>Its members can read it, and you can export and copy it. Unarchive it to change it.</p>
        </Form>
      ) : (
        <Form
          action={archiveCourse}
          values={values}
          submit="Archive the course"
          look="plain"
          confirm={`Archive ${course.code}? No more answers will be taken, even in a running exam.`}
        >
          <p>
            Everyone can still read it, and nobody can change it. Its join code and unused
            invitations stop working. You can unarchive it at any time.
          </p>
        </Form>
      )}
    </section>
  );
}
