import type { ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { load } from "@/app/_server/page";
import { listTeachers } from "@/lib/auth/administration";
import { readSignInSettings } from "@/lib/auth/settings";
import {
  inviteTeacher,
  issuePasswordReset,
  revokeTeacher,
  withdrawTeacherInvitation,
} from "./actions";
import { Issuers } from "./issuers";

export default async function AdminPage(): Promise<ReactNode> {
  const { active, invited } = await load(listTeachers);
  return (
    <>
      <PageHeader title="Administration" />
      <div className="columns">
        <section className="card">
          <h2>Invite an instructor</h2>
          <Form action={inviteTeacher} submit="Make invitation link" clearOnSuccess>
            <TextField
              name="email"
              label="Instructor’s email address"
              type="email"
              hint="Whoever uses the link can create courses. It lasts 14 days."
            />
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
      </div>
      <section>
        <h2>Who can create courses</h2>
        <ul className="rows">
          {active.map(({ id, name, email, isAdmin }) => (
            <li key={id}>
              <div>
                <p className="row-title">{name}</p>
                <p className="muted">{email}</p>
              </div>
              {isAdmin ? (
                <span className="badge">Administrator</span>
              ) : (
                <ActionButton
                  action={revokeTeacher}
                  values={{ userId: id }}
                  submit="Revoke"
                  submitLabel={`Revoke ${name}`}
                  confirm={`${name} will keep their courses, and create no more.`}
                />
              )}
            </li>
          ))}
          {invited.map((email) => (
            <li key={email}>
              <p className="row-title">
                {email} <span className="badge">Invited</span>
              </p>
              <ActionButton
                action={withdrawTeacherInvitation}
                values={{ email }}
                submit="Withdraw"
                submitLabel={`Withdraw the invitation to ${email}`}
              />
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
