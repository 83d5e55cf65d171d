import type { ReactNode } from "react";
import { Form } from "@/app/_components/form/form";
import type { MailReport } from "@/lib/auth/administration";
import { count } from "@/lib/course/rules/words";
import { sendTestMail } from "./actions";

export function MailCard({ report }: { report: MailReport | null }): ReactNode {
  return (
    <section className="card">
      <h2>Mail</h2>
      {report ? (
        <Form action={sendTestMail} submit="Send me a test" look="plain">
          <p>
            It goes through <code>{report.server}</code>, from {report.from}. Waiting to go:{" "}
            {count(report.waiting, "message")}.
          </p>
          {report.fault && <p className="notice notice-bad">A try failed: {report.fault}</p>}
        </Form>
      ) : (
        <p>
          Mail is not set up, so links are handed out by whoever makes them. To have them mailed,
          start Hookwork with <code>HOOKWORK_SMTP_URL</code> and <code>HOOKWORK_MAIL_FROM</code>.
        </p>
      )}
    </section>
  );
}
