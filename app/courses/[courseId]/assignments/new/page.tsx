import type { ReactNode } from "react";
import { ArchivedPage } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { createAssignment } from "@/app/assignments/actions";
import { SettingsFields } from "@/app/assignments/settings-fields";
import { newAssignmentForm } from "@/lib/course/assignments/assignments";
import { mayIn } from "@/lib/course/rules/permissions";

export default async function NewAssignmentPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const { course, fields } = await load((actor) => newAssignmentForm(actor, courseId));
  if (!mayIn(course, "manage")) return <ArchivedPage course={course} title="New assignment" />;
  return (
    <>
      <CourseNav course={course} />
      <PageHeader title="New assignment">
        You choose its problems next. Students see nothing until you publish it.
      </PageHeader>
      <div className="card form-width">
        <Form action={createAssignment} values={{ courseId }} submit="Create draft">
          <SettingsFields fields={fields} zone={course.timeZone} />
        </Form>
      </div>
    </>
  );
}
