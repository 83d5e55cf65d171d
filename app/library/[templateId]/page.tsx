import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Solution } from "@/app/_components/problem/solution";
import { PartList, Statement } from "@/app/_components/problem/statement";
import { UNIT_NAMES } from "@/app/_components/unit-names";
import { load, type PageProps } from "@/app/_server/page";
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
        <Link href={`/theory/${problem.topic}`}>Theory for this problem</Link>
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
          <h2>Slips that the marker names</h2>
          <dl className="slips">
            {slips.map(({ title, hint }) => (
              <div key={title}>
                <dt>{title}</dt>
                <dd>{hint}</dd>
              </div>
            ))}
          </dl>
        </section>
      </div>
      <section>
        <h2>Worked solution</h2>
        <Solution solution={solution} />
      </section>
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
