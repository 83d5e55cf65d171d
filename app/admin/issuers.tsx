import type { ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { load } from "@/app/_server/page";
import { listIssuers } from "@/lib/auth/oidc/administration";
import { disconnectAccount } from "./actions";
import "./issuers.css";

export async function Issuers(): Promise<ReactNode> {
  const issuers = await load(listIssuers);
  if (issuers.length === 0) return null;
  return (
    <section className="card">
      <h2>Single sign-on</h2>
      {issuers.map(({ name, url, domains, redirectUri }) => (
        <div key={redirectUri} className="issuer-summary">
          <h3>{name}</h3>
          <dl>
            <dt>Issuer</dt>
            <dd>{url}</dd>
            <dt>Trusted for</dt>
            <dd>{domains.includes("*") ? "Any domain" : domains.join(", ")}</dd>
            <dt>Redirect URI</dt>
            <dd>{redirectUri}</dd>
          </dl>
        </div>
      ))}
      <Form action={disconnectAccount} submit="Disconnect" look="plain" clearOnSuccess>
        <TextField
          name="email"
          label="Address of the account to disconnect"
          type="email"
          hint="For someone whose account at the institution was replaced. Whoever next signs in with this address gets their courses and work."
        />
      </Form>
    </section>
  );
}
