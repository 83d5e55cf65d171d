import type { ReactNode } from "react";
import { SelectField } from "./form/fields";

const WAYS = [
  ["mail", "By email"],
  ["link", "As links that I hand out"],
] as const;

/** For an invitation, where mail is set up. */
export function DeliveryField(): ReactNode {
  return <SelectField name="by" label="Send" options={WAYS} />;
}
