import type { ReactNode } from "react";
import { SelectField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Solution } from "@/app/_components/problem/solution";
import { PartList, Statement } from "@/app/_components/problem/statement";
import { UNIT_NAMES } from "@/app/_components/unit-names";
import { load, type PageProps } from "@/app/_server/page";
import { copyFromCatalogue } from "@/app/editor/actions";
import { previewProblem, type Preview } from "@/lib/course/library";
import { AddButton, libraryPath } from "../target";

export default async function PreviewPage(props: PageProps<"templateId">): Promise<ReactNode> {
  const { templateId } = await props.params;
  const query = await props.searchParams;
  const preview = await load((actor) => previewProblem(actor, templateId, query));
  const { problem, parts, solution, slips, target } = preview;
  return (
    <>
      <PageHeader
        title={problem.title}
        back={{ href: libraryPath("", target), text: "Problem library" }}
        actions={<VariantPicker {...preview} />}
      >
        {problem.hasTheory && (
          <Link href={`/theory/${problem.topic}`}>Theory for this problem</Link>
        )}
        {preview.isOwn && <Link href={`/editor/${preview.id}`}>Edit this problem</Link>}
      </PageHeader>
      {target && (
        <div className="notice notice-row">
          <p>
            Choosing for <Link href={`/assignments/${target.id}/edit`}>{target.title}</Link>
          </p>
          <AddButton target={target} templateId={templateId} title={problem.title} />
        </div>
      )}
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
          {!preview.isOwn && <CopyForm {...preview} />}
        </section>
      </div>
      <section>
        <h2>Worked solution</h2>
        <Solution solution={solution} />
      </section>
    </>
  );
}

function CopyForm({ id, courses, target }: Preview): ReactNode {
  if (courses.length === 0) return null;
  return (
    <>
      <h2>Make it your own</h2>
      <Form
        action={copyFromCatalogue}
        values={{ templateId: id }}
        submit="Copy and edit"
        look="plain"
      >
        <SelectField
          name="courseId"
          label="Copy to"
          defaultValue={target?.courseId}
          options={courses.map((course) => [course.id, `${course.code} ${course.title}`])}
        />
      </Form>
    </>
  );
}

function VariantPicker({ id, variant, units, unitSystems, target }: Preview): ReactNode {
  const to = (number: number, system: string): string =>
    libraryPath(`/${id}`, target, { variant: String(number), units: system });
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
