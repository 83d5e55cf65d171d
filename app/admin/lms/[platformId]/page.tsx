import type { ReactNode } from "react";
import { ActionButton, Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { count } from "@/lib/course/rules/words";
import { readPlatform } from "@/lib/lms/lti/platforms";
import { toolAddresses } from "@/lib/lms/lti/tool";
import { removePlatform, switchPlatform, updatePlatform } from "../actions";
import { PlatformFields } from "../platform-fields";
import { ValuesToPaste } from "../values-to-paste";

const SWITCH_OFF = "Everyone who came in through it is signed out, and scores wait.";

export default async function PlatformPage(props: PageProps<"platformId">): Promise<ReactNode> {
  const { platformId } = await props.params;
  const { name, isEnabled, courses, fields } = await load((actor) =>
    readPlatform(actor, platformId),
  );
  const actions = (
    <>
      <ActionButton
        action={switchPlatform}
        values={{ platformId, to: isEnabled ? "off" : "on" }}
        submit={isEnabled ? "Switch off" : "Switch on"}
        confirm={isEnabled ? SWITCH_OFF : undefined}
      />
      {courses === 0 && (
        <ActionButton
          action={removePlatform}
          values={{ platformId }}
          submit="Remove"
          look="danger"
          confirm={`Remove ${name} from Hookwork?`}
        />
      )}
    </>
  );
  return (
    <>
      <PageHeader
        title={name}
        back={{ href: "/admin/lms", text: "LMS connections" }}
        actions={actions}
      >
        {!isEnabled && <span className="badge">Switched off</span>}
        <span>{count(courses, "course")} connected</span>
      </PageHeader>
      <div className="columns">
        <section className="card">
          <h2>Values from the LMS</h2>
          <Form action={updatePlatform} values={{ platformId }} submit="Save" editsRecord>
            <PlatformFields fields={fields} />
          </Form>
        </section>
        <ValuesToPaste tool={toolAddresses()} />
      </div>
    </>
  );
}
