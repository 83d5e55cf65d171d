import type { ReactNode } from "react";
import { ArchivedPage } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { Checkbox, SelectField, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load, single, type PageProps } from "@/app/_server/page";
import { regradeOverview, type RegradeOverview } from "@/lib/course/regrade/overview";
import { mayIn } from "@/lib/course/rules/permissions";
import { previewRegrade } from "./actions";
import { PastRegrades } from "./past-regrades";

export default async function RegradePage(props: PageProps<"problemId">): Promise<ReactNode> {
  const { problemId } = await props.params;
  const version = single((await props.searchParams).version);
  const overview = await load((actor) => regradeOverview(actor, problemId));
  const { course, assignment, title } = overview;
  const back = { href: `/assignments/${assignment.id}`, text: assignment.title };
  if (!mayIn(course, "manage")) {
    return (
      <ArchivedPage course={course} title={`Regrades: ${title}`} back={back}>
        <PastRegrades {...overview} />
      </ArchivedPage>
    );
  }
  return (
    <>
      <CourseNav course={course} />
      <PageHeader title={`Regrade: ${title}`} back={back}>
        Marks every stored answer again. You see who gains and who loses first, overrides are kept,
        and it can be undone.
      </PageHeader>
      <div className="columns">
        <section className="card">
          <h2>Mark it this way</h2>
          <MarkingForm overview={overview} version={version} />
        </section>
        <PastRegrades {...overview} />
      </div>
    </>
  );
}

function MarkingForm(props: { overview: RegradeOverview; version: string }): ReactNode {
  const { id, fields, parts, newerVersionId } = props.overview;
  const wantsNewer = ["latest", newerVersionId].includes(props.version);
  return (
    <Form action={previewRegrade} values={{ problemId: id }} submit="Preview" editsRecord>
      {newerVersionId && (
        <SelectField
          name="version"
          label="Version"
          defaultValue={wantsNewer ? newerVersionId : ""}
          options={[
            ["", "The one that is assigned"],
            [newerVersionId, "The latest"],
          ]}
          hint="A newer version exists. Students who move to it keep their numbers."
        />
      )}
      <TextField
        name="tolerance"
        label="Tolerance"
        defaultValue={fields.tolerance}
        hint="Such as 1% or 3 sf. A part's own can also be an amount, such as 0.5 MPa."
      />
      {parts.map(({ label, toleranceField, dropField, standard }) => (
        <fieldset key={dropField} className="part-marking">
          <legend>{label}</legend>
          <TextField
            name={toleranceField}
            label="Its own tolerance"
            defaultValue={fields[toleranceField]}
            placeholder={standard}
          />
          <Checkbox name={dropField} label="Drop" defaultChecked={fields[dropField] === "on"} />
        </fieldset>
      ))}
      <p className="field-hint">
        The other parts share a dropped part’s points.{" "}
        {!newerVersionId &&
          "To correct a formula, publish a new version in the editor, and then choose it here."}
      </p>
    </Form>
  );
}
