import type { ReactNode } from "react";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { load } from "@/app/_server/page";
import { count } from "@/lib/course/rules/words";
import { listRegistrations, type PlatformView } from "@/lib/lms/lti/platforms";
import { inviteLms } from "./actions";
import { Keys } from "./keys";
import { NameAndAddresses } from "./platform-fields";

export default async function LmsConnectionsPage(): Promise<ReactNode> {
  const { platforms, keys } = await load(listRegistrations);
  return (
    <>
      <PageHeader title="LMS connections" back={{ href: "/admin", text: "Administration" }}>
        Through LTI 1.3, students come in from the LMS and their scores go back to it.
      </PageHeader>
      <section>
        {platforms.length === 0 ? (
          <p className="empty">No LMS is registered yet.</p>
        ) : (
          <ul className="rows">
            {platforms.map((platform) => (
              <PlatformRow key={platform.id} {...platform} />
            ))}
          </ul>
        )}
      </section>
      <div className="columns">
        <section className="card">
          <h2>Let an LMS register itself</h2>
          <Form action={inviteLms} submit="Make registration address">
            <NameAndAddresses />
          </Form>
        </section>
        <section className="card">
          <h2>Or register it by hand</h2>
          <p>For an LMS without dynamic registration. You copy a few values each way.</p>
          <div className="actions">
            <Link className="button button-plain" href="/admin/lms/new">
              Register by hand
            </Link>
          </div>
        </section>
      </div>
      <Keys keys={keys} />
    </>
  );
}

function PlatformRow(platform: PlatformView): ReactNode {
  const { id, name, origins, isEnabled, hasDeployment, courses } = platform;
  return (
    <li>
      <div>
        <p className="row-title">
          <Link href={`/admin/lms/${id}`}>{name}</Link>
          {!isEnabled && <span className="badge">Switched off</span>}{" "}
          {!hasDeployment && <span className="badge badge-draft">Needs a deployment ID</span>}
        </p>
        <p className="muted">{origins.join(", ")}</p>
      </div>
      <span>{count(courses, "course")}</span>
    </li>
  );
}
