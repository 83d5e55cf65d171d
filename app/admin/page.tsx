import type { ReactNode } from "react";
import { DeliveryField } from "@/app/_components/delivery-field";
import { TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { load } from "@/app/_server/page";
import { listTeachers, mailReport } from "@/lib/auth/administration";
import { readSignInSettings } from "@/lib/auth/settings";
import { inviteTeacher, issuePasswordReset } from "./actions";
import { Issuers } from "./issuers";
import { MailCard } from "./mail-card";
import { TeacherList } from "./teacher-list";

export default async function AdminPage(): Promise<ReactNode> {
  const teachers = await load(listTeachers);
  const mail = await load(mailReport);
  return (
    <>
      <PageHeader
        title="Administration"
        actions={
          <Link className="button button-plain" href="/admin/lms">
            LMS connections
          </Link>
        }
      />
      <div className="columns">
        <section className="card">
          <h2>Invite an instructor</h2>
          <Form
            action={inviteTeacher}
            submit={mail ? "Invite" : "Make invitation link"}
            clearOnSuccess
          >
            <TextField
              name="email"
              label="Instructor’s email address"
              type="email"
              hint="Whoever uses the link can create courses. It lasts 14 days."
            />
            {mail && <DeliveryField />}
          </Form>
        </section>
        {readSignInSettings().allowsPasswords && (
          <section className="card">
            <h2>Reset a password</h2>
            <Form action={issuePasswordReset} submit="Make reset link" clearOnSuccess>
              <TextField
                name="email"
                label="Account’s email address"
                type="email"
                hint="Send the link to that address and nowhere else. It lasts a day."
              />
            </Form>
          </section>
        )}
        <Issuers />
        <MailCard report={mail} />
      </div>
      <TeacherList {...teachers} />
    </>
  );
}
