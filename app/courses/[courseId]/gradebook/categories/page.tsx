import type { ReactNode } from "react";
import { ArchivedPage, ReadOnlyFields } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { SelectField, TextField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { listCategories, type Categories } from "@/lib/course/grades/categories";
import type { Weighting } from "@/lib/course/rules/course-grade";
import { mayIn } from "@/lib/course/rules/permissions";
import { formatPercent } from "@/lib/course/rules/score-text";
import { addCategory, deleteCategory, sortIntoCategories, updateCategory } from "./actions";

export default async function CategoriesPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const listing = await load((actor) => listCategories(actor, courseId));
  const { course, categories } = listing;
  const back = { href: `/courses/${courseId}/gradebook`, text: "Gradebook" };
  if (!mayIn(course, "manage")) {
    return (
      <ArchivedPage course={course} title="Categories" back={back}>
        <div className="cards form-width">
          {categories.map((category) => (
            <div key={category.id} className="card">
              <ReadOnlyFields>
                <CategoryFields category={category} />
              </ReadOnlyFields>
            </div>
          ))}
        </div>
      </ArchivedPage>
    );
  }
  const totalWeight = categories.reduce((sum, { weight }) => sum + weight, 0);
  return (
    <>
      <CourseNav course={course} />
      <PageHeader title="Categories" back={back}>
        {categories.length === 0
          ? "With no categories, the course grade is all points earned over all points possible."
          : "Categories share the course grade in proportion to their weights."}
      </PageHeader>
      <div className="columns">
        <div className="cards">
          {categories.map((category) => (
            <CategoryCard key={category.id} category={category} totalWeight={totalWeight} />
          ))}
          <section className="card">
            <h2>New category</h2>
            <Form action={addCategory} values={{ courseId }} submit="Add" clearOnSuccess>
              <CategoryFields />
            </Form>
          </section>
        </div>
        {categories.length > 0 && listing.assignments.length > 0 && <Sorting {...listing} />}
      </div>
    </>
  );
}

function CategoryFields({ category }: { category?: Weighting }): ReactNode {
  return (
    <div className="field-row field-row-short">
      <TextField name="name" label="Name" defaultValue={category?.name} />
      <TextField name="weight" label="Weight" inputMode="decimal" defaultValue={category?.weight} />
      <TextField
        name="dropLowest"
        label="Scores to drop"
        inputMode="numeric"
        defaultValue={category?.dropLowest ?? 0}
      />
    </div>
  );
}

function CategoryCard(props: { category: Weighting; totalWeight: number }): ReactNode {
  const { category, totalWeight } = props;
  const { id: categoryId, name, weight } = category;
  const share = formatPercent({ earned: weight, possible: totalWeight }) || "0";
  return (
    <section className="card">
      <div className="section-header">
        <h2>
          {name} <span className="muted">({share}% of the grade)</span>
        </h2>
        <ActionButton
          action={deleteCategory}
          values={{ categoryId }}
          submit="Delete"
          submitLabel={`Delete ${name}`}
          look="quiet"
          confirm={`Delete ${name}? Its assignments stay, in no category.`}
        />
      </div>
      <Form
        action={updateCategory}
        values={{ categoryId }}
        submit="Save"
        editsRecord
        submitLabel={`Save ${name}`}
        look="plain"
      >
        <CategoryFields category={category} />
      </Form>
    </section>
  );
}

function Sorting({ course, categories, assignments }: Categories): ReactNode {
  const options = categories.map(({ id, name }) => [id, name] as const);
  return (
    <section className="card">
      <h2>Assignments</h2>
      <Form
        action={sortIntoCategories}
        values={{ courseId: course.id }}
        submit="Save assignments"
        editsRecord
      >
        {assignments.map(({ id, title, categoryId }) => (
          <SelectField
            key={id}
            name={id}
            label={title}
            defaultValue={categoryId ?? ""}
            options={[["", "No category: does not count"], ...options]}
          />
        ))}
      </Form>
    </section>
  );
}
