import type { ReactNode } from "react";
import { Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load } from "@/app/_server/page";
import { requireTeacher } from "@/lib/course/courses";
import { createCourse } from "../actions";
import { CourseFields } from "../course-fields";

export default async function NewCoursePage(): Promise<ReactNode> {
  await load(requireTeacher);
  return (
    <div className="narrow">
      <PageHeader title="New course" back={{ href: "/", text: "Your courses" }} />
      <div className="card">
        <Form action={createCourse} submit="Create course">
          <CourseFields fields={{}} />
        </Form>
      </div>
    </div>
  );
}
