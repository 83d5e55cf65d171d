import type { ReactNode } from "react";
import { ArchivedNotice } from "@/app/_components/archived";
import { SelectField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Solution } from "@/app/_components/problem/solution";
import { PartList, Statement } from "@/app/_components/problem/statement";
import { UNIT_NAMES } from "@/app/_components/unit-names";
import { load, type PageProps } from "@/app/_server/page";
import { copyFromCatalogue, copyOwnProblem } from "@/app/editor/actions";
import { previewProblem, type Preview } from "@/lib/course/library";
import { AddButton, libraryPath } from "../target";

export default async function PreviewPage(props: PageProps<"templateId">): Promise<ReactNode> {
  const { templateId } = await props.params;
  const query = await props.searchParams;
  const preview = await load((actor) => previewProblem(actor, templateId, query));
  const { problem, parts, solution, slips, target, own } = preview;
  const mayEdit = preview.courses.some(({ id }) => id === own?.courseId);
  return (
    <>
      <PageHeader
        title={problem.title}
        back={{
          href: libraryPath("", target?.isArchived ? null : target),
          text: "Problem library",
        }}
        actions={<VariantPicker {...preview} />}
      >
        {problem.hasTheory && (
          <Link href={`/theory/${problem.topic}`}>Theory for this problem</Link>
        )}
        {own && <span>Version {own.version}</span>}
        {own && (
          <Link href={`/editor/${preview.id}`}>
            {mayEdit ? "Edit this problem" : "Read its source"}
          </Link>
        )}
      </PageHeader>
      <TargetNotice {...preview} />
      <div className="worksheet">
        <Statement problem={problem} />
        <section className="card">
          <h2>Students are asked for</h2>
          <PartList parts={parts} />
          {slips.length > 0 && <h2>Slips that the marker names</h2>}
          <dl className="slips">
            {slips.map(({ title, hint }) => (
              <div key={title}>
                <dt>{title}</dt>
                <dd>{hint}</dd>
              </div>
            ))}
          </dl>
          <CopyForm {...preview} />
        </section>
      </div>
      <section>
        <h2>Worked solution</h2>
        <Solution solution={solution} />
      </section>
    </>
  );
}

function TargetNotice({ id, problem, target, isLatest, isListed }: Preview): ReactNode {
  if (!target) return null;
  const assignment = <Link href={`/assignments/${target.id}/edit`}>{target.title}</Link>;
  if (isLatest && target.isArchived) return <ArchivedNotice />;
  if (isLatest) {
    return (
      <div className="notice notice-row">
        <p>Choosing for {assignment}</p>
        <AddButton target={target} templateId={id} title={problem.title} />
      </div>
    );
  }
  return (
    <div className="notice notice-row">
      <p>This is an earlier version, as it was set in {assignment}.</p>
      {isListed && <Link href={libraryPath(`/${id}`, target)}>See the latest version</Link>}
    </div>
  );
}

function CopyForm({ id, own, isLatest, courses, target }: Preview): ReactNode {
  // The catalogue has only its latest version to copy.
  if (courses.length === 0 || !(own || isLatest)) return null;
  const home = courses.find((course) => course.id === (target?.courseId ?? own?.courseId));
  return (
    <>
      <h2>{own ? "Make another from it" : "Make it your own"}</h2>
      <Form
        action={own ? copyOwnProblem : copyFromCatalogue}
        values={own ? { ownId: id, version: String(own.version) } : { templateId: id }}
        submit="Copy and edit"
        look="plain"
      >
        <SelectField
          name="courseId"
          label="Copy to"
          defaultValue={home?.id}
          options={courses.map((course) => [course.id, `${course.code} ${course.title}`])}
        />
      </Form>
    </>
  );
}

function VariantPicker(preview: Preview): ReactNode {
  const { id, versionId, variant, units, unitSystems, target } = preview;
  const version = versionId === null ? null : { version: versionId };
  const to = (number: number, system: string): string =>
    libraryPath(`/${id}`, target, { ...version, variant: String(number), units: system });
  return (
    <>
      <nav className="switcher" aria-label="Units">
        {unitSystems.map((system) => (
          <Link
            key={system}
            href={to(variant, system)}
            scroll={false}
            aria-current={system === units ? "page" : undefined}
          >
            {UNIT_NAMES[system]}
          </Link>
        ))}
      </nav>
      <nav className="switcher" aria-label="Variants">
        <Link
          href={to(Math.max(1, variant - 1), units)}
          scroll={false}
          aria-label="Previous variant"
        >
          ←
        </Link>
        <span role="status">Variant {variant}</span>
        <Link href={to(variant + 1, units)} scroll={false} aria-label="Next variant">
          →
        </Link>
      </nav>
    </>
  );
}
