import type { ReactNode } from "react";
import { TextArea, TextField } from "@/app/_components/form/fields";
import type { Fields } from "@/lib/service/input";

export function NameAndAddresses({ fields = {} }: { fields?: Fields }): ReactNode {
  return (
    <>
      <TextField
        name="name"
        label="Name"
        defaultValue={fields.name}
        hint="What people call it, such as Canvas."
      />
      <TextArea
        name="origins"
        label="Addresses"
        rows={2}
        spellCheck={false}
        defaultValue={fields.origins}
        hint="Every address at which the LMS is served, one to a line, such as https://lms.example.edu. Grades go to these and nowhere else."
      />
    </>
  );
}

export function PlatformFields({ fields = {} }: { fields?: Fields }): ReactNode {
  const text = (name: string, label: string, hint?: string): ReactNode => (
    <TextField {...{ name, label, hint }} defaultValue={fields[name]} spellCheck={false} />
  );
  return (
    <>
      <NameAndAddresses fields={fields} />
      {text("issuer", "Issuer", "Moodle calls it the platform ID.")}
      {text("clientId", "Client ID")}
      <TextArea
        name="deploymentIds"
        label="Deployment IDs"
        rows={2}
        spellCheck={false}
        defaultValue={fields.deploymentIds}
        hint="One to a line. A launch from any other is refused."
      />
      {text("authUrl", "Authentication request URL")}
      {text("tokenUrl", "Access token URL")}
      {text("keysUrl", "Public keyset URL")}
      {text("tokenAudience", "Token audience", "Brightspace gives one. Otherwise leave it empty.")}
    </>
  );
}
