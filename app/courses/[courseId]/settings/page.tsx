import type { ReactNode } from "react";
import { ReadOnlyFields } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { updateCourse } from "@/app/courses/actions";
import { CourseFields } from "@/app/courses/course-fields";
import { courseSettings } from "@/lib/course/courses";
import { copyOffer } from "@/lib/course/term/copy";
import { ArchiveCard, CopyCard } from "./term-cards";

export default async function SettingsPage({ params }: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await params;
  const { course, fields, offer } = await load(async (actor) => ({
    ...(await courseSettings(actor, courseId)),
    offer: await copyOffer(actor, courseId),
  }));
  return (
    <>
      <CourseNav course={course} current="Settings" />
      <PageHeader title="Settings" />
      <div className="columns">
        <div className="cards">
          {course.isArchived && <ArchiveCard course={course} />}
          <section className="card">
            <h2>This course</h2>
            {course.isArchived ? (
              <ReadOnlyFields>
                <CourseFields fields={fields} />
              </ReadOnlyFields>
            ) : (
              <Form action={updateCourse} values={{ courseId }} submit="Save" editsRecord>
                <CourseFields fields={fields} />
              </Form>
            )}
          </section>
        </div>
        <div className="cards">
          <CopyCard course={course} offer={offer} />
          {!course.isArchived && <ArchiveCard course={course} />}
        </div>
      </div>
    </>
  );
}
