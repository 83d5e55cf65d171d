import type { ComponentProps, ReactNode } from "react";
import type { CourseHeading } from "@/lib/course/heading";
import "./archived.css";
import { CourseNav } from "./course-nav";
import { PageHeader } from "./page-header";

/** Says why a page lacks its forms. */
export function ArchivedNotice(): ReactNode {
  return <p className="notice">This course is archived, so nothing in it can be changed.</p>;
}

/** A form's fields without the form, to show what was set. */
export function ReadOnlyFields({ children }: { children: ReactNode }): ReactNode {
  return (
    <fieldset className="read-only-fields form-stack" disabled>
      {children}
    </fieldset>
  );
}

interface ArchivedPageProps extends ComponentProps<typeof PageHeader> {
  course: CourseHeading;
}

/** Stands in for a page that changes the course. Its children are what there is to read. */
export function ArchivedPage({ course, children, ...header }: ArchivedPageProps): ReactNode {
  return (
    <>
      <CourseNav course={course} />
      <PageHeader {...header} />
      <ArchivedNotice />
      {children}
    </>
  );
}
