import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { updateCourse } from "@/app/courses/actions";
import { CourseFields } from "@/app/courses/course-fields";
import { courseSettings } from "@/lib/course/courses";

export default async function SettingsPage({ params }: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await params;
  const { course, fields } = await load((actor) => courseSettings(actor, courseId));
  return (
    <>
      <CourseNav course={course} current="Settings" />
      <PageHeader title="Settings" />
      <div className="card form-width">
        <Form action={updateCourse} values={{ courseId }} submit="Save">
          <CourseFields fields={fields} />
        </Form>
      </div>
    </>
  );
}
