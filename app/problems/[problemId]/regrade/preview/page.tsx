import type { ReactNode } from "react";
import { ArchivedPage } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { TextArea } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load, queryFields, type PageProps } from "@/app/_server/page";
import { previewRegrade, type Forecast } from "@/lib/course/regrade/preview";
import { mayIn } from "@/lib/course/rules/permissions";
import { count } from "@/lib/course/rules/words";
import { applyRegrade, undoRegrade } from "../actions";
import { ScoreChanges } from "./score-changes";

export default async function PreviewPage(props: PageProps<"problemId">): Promise<ReactNode> {
  const { problemId } = await props.params;
  const query = queryFields(await props.searchParams);
  const { course, assignment, id, title, isUndo, forecast, obstacle } = await load((actor) =>
    previewRegrade(actor, problemId, query),
  );
  if (!mayIn(course, "manage")) return <ArchivedPage course={course} title={`Regrade: ${title}`} />;
  // The form keeps what was typed, but a version may have been chosen by the link that led to it.
  const chosen = query.version ? `?${new URLSearchParams({ version: query.version })}` : "";
  const back = `/problems/${id}/regrade${chosen}`;
  return (
    <>
      <CourseNav course={course} />
      <PageHeader
        title={`${isUndo ? "Preview of undoing" : "Preview"}: ${title}`}
        back={{ href: back, text: "Regrade" }}
      >
        {assignment.title}. No mark has changed yet.
      </PageHeader>
      {obstacle && <p className="notice notice-bad">{obstacle}</p>}
      {forecast && (
        <>
          <section className="card columns">
            <Summary forecast={forecast} />
            <Form
              keptAs={forecast.key}
              action={isUndo ? undoRegrade : applyRegrade}
              values={{ ...forecast.fields, problemId: id }}
              submit={isUndo ? "Undo the regrade" : "Apply the regrade"}
            >
              <TextArea
                name="reason"
                label="Reason"
                rows={2}
                hint="Logged, and shown to the students whose marks it changes."
              />
            </Form>
          </section>
          <div className="columns">
            <ScoreChanges heading="Who gains" problemId={id} changes={forecast.gains} />
            <ScoreChanges heading="Who loses" problemId={id} changes={forecast.losses} />
          </div>
        </>
      )}
    </>
  );
}

function Summary({ forecast }: { forecast: Forecast }): ReactNode {
  const { changes, gains, losses, unchanged, overridden, leftBehind } = forecast;
  const tallies = { Gain: gains.length, Lose: losses.length, "Stay the same": unchanged };
  return (
    <div>
      <h2 className="sentence">{changes.join("; ")}</h2>
      <dl className="tallies">
        {Object.entries(tallies).map(([name, students]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{students}</dd>
          </div>
        ))}
      </dl>
      {overridden > 0 && (
        <p className="footnote">Overrides are kept for {count(overridden, "student")}.</p>
      )}
      {leftBehind.length > 0 && (
        <details className="notice">
          <summary>
            Staying on their own version, because their numbers do not suit this one:{" "}
            {count(leftBehind.length, "student")}
          </summary>
          {leftBehind.join(", ")}
        </details>
      )}
    </div>
  );
}
