import type { ReactNode } from "react";
import type { CourseHeading } from "@/lib/course/heading";
import { may, ROLE_NAMES, type Permission } from "@/lib/course/rules/permissions";
import { Link } from "./link";

const TABS = [
  { path: "", text: "Assignments", needs: "attend" },
  { path: "/problems", text: "Problems", needs: "oversee" },
  { path: "/grades", text: "Grades", needs: "student" },
  { path: "/submissions", text: "Submissions", needs: "review" },
  { path: "/review", text: "Review", needs: "review" },
  { path: "/gradebook", text: "Gradebook", needs: "review" },
  { path: "/people", text: "People", needs: "review" },
  { path: "/lms", text: "LMS", needs: "oversee" },
  { path: "/log", text: "Log", needs: "oversee" },
  { path: "/settings", text: "Settings", needs: "oversee" },
] as const satisfies { path: string; text: string; needs: Permission | "student" }[];

interface CourseNavProps {
  course: CourseHeading;
  current?: (typeof TABS)[number]["text"];
}

export function CourseNav({ course, current }: CourseNavProps): ReactNode {
  const tabs = TABS.filter(({ needs }) =>
    needs === "student" ? course.role === needs : may(course.role, needs),
  );
  return (
    <nav className="course-nav" aria-label="Course">
      <p>
        <Link href={`/courses/${course.id}`}>
          <strong>{course.code}</strong> {course.title}
        </Link>
        <span className="badge">{ROLE_NAMES[course.role]}</span>
        {course.isArchived && <span className="badge badge-draft">Archived</span>}
      </p>
      {tabs.length > 1 && (
        <ul>
          {tabs.map(({ path, text }) => (
            <li key={text}>
              <Link
                href={`/courses/${course.id}${path}`}
                aria-current={text === current ? "page" : undefined}
              >
                {text}
              </Link>
            </li>
          ))}
        </ul>
      )}
    </nav>
  );
}
