import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { Pager } from "@/app/_components/pager";
import { SearchBox } from "@/app/_components/search-box";
import { Table } from "@/app/_components/table";
import { STATUS_NAMES, type People, type Person } from "@/lib/course/people/directory";
import { mayIn, ROLE_NAMES } from "@/lib/course/rules/permissions";
import { StatusBadge } from "./status-badge";

type Query = Record<"search" | "section" | "status", string>;

export function StaffList({ course, staff }: People): ReactNode {
  return (
    <section className="people-list">
      <h2>
        Staff <span className="muted">({staff.length})</span>
      </h2>
      <PersonTable
        label="Staff"
        course={course}
        people={staff}
        columns={{
          Role: ({ role }) => ROLE_NAMES[role],
          Sections: ({ taughtSections }) => taughtSections?.join(", ") ?? "All",
        }}
      />
    </section>
  );
}

export function StudentList(props: People & { query: Query }): ReactNode {
  const { course, students, matches, totals, sections, query } = props;
  const statuses = Object.entries(STATUS_NAMES).filter(([status]) => status in totals);
  const isFiltered = Object.values(query).some(Boolean);
  return (
    <section className="people-list">
      <div className="section-header people-filter">
        <h2>
          {query.status === "removed" ? "Removed" : "Students"}{" "}
          <span className="muted">({matches})</span>
        </h2>
        <SearchBox label="Name, email or ID" value={query.search}>
          {sections.length > 0 && (
            <select name="section" aria-label="Section" defaultValue={query.section}>
              <option value="">All sections</option>
              {sections.map((section) => (
                <option key={section}>{section}</option>
              ))}
            </select>
          )}
          <select name="status" aria-label="Status" defaultValue={query.status}>
            <option value="">In the course</option>
            {statuses.map(([status, name]) => (
              <option key={status} value={status}>
                {name}
              </option>
            ))}
          </select>
        </SearchBox>
      </div>
      {students.rows.length > 0 ? (
        <PersonTable
          label="Students"
          course={course}
          people={students.rows}
          columns={{ ID: ({ studentId }) => studentId, Section: ({ section }) => section }}
        />
      ) : (
        <p className="empty">{isFiltered ? "Nobody fits." : "There are no students yet."}</p>
      )}
      <Pager page={students} query={query} words={["Previous", "Next"]} />
    </section>
  );
}

interface PersonTableProps extends Pick<People, "course"> {
  label: string;
  people: Person[];
  columns: Record<string, (person: Person) => string | null>;
}

function PersonTable({ label, course, people, columns }: PersonTableProps): ReactNode {
  const filled = Object.entries(columns).filter(([, cell]) => people.some(cell));
  const isLinked = mayIn(course, "manage");
  return (
    <Table label={label} stacks>
      <thead>
        <tr>
          {["Name", "Email", ...filled.map(([heading]) => heading), "Status"].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {people.map((person) => (
          <tr key={person.id}>
            <th scope="row">
              {isLinked ? <Link href={`/people/${person.id}`}>{person.name}</Link> : person.name}
            </th>
            <td>
              {person.email ?? person.username}
              {person.account && person.account !== person.email && (
                <small>Signs in as {person.account}</small>
              )}
            </td>
            {filled.map(([heading, cell]) => (
              <td key={heading} data-label={cell(person) ? heading : undefined}>
                {cell(person)}
              </td>
            ))}
            <td>
              <StatusBadge status={person.status} />
              {person.mailFault && <small>{person.mailFault}</small>}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
