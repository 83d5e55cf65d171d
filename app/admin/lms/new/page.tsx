import type { ReactNode } from "react";
import { Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load } from "@/app/_server/page";
import { listRegistrations } from "@/lib/lms/lti/platforms";
import { registerPlatform } from "../actions";
import { PlatformFields } from "../platform-fields";
import { ValuesToPaste } from "../values-to-paste";

export default async function NewPlatformPage(): Promise<ReactNode> {
  const { tool } = await load(listRegistrations);
  return (
    <>
      <PageHeader title="Register an LMS" back={{ href: "/admin/lms", text: "LMS connections" }} />
      <div className="columns">
        <ValuesToPaste tool={tool} />
        <section className="card">
          <h2>Values from the LMS</h2>
          <Form action={registerPlatform} submit="Register">
            <PlatformFields />
          </Form>
        </section>
      </div>
    </>
  );
}
