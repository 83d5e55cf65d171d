import type { ReactNode } from "react";
import { Link } from "./_components/link";
import { PageHeader } from "./_components/page-header";

export default function NotFound(): ReactNode {
  return (
    <div className="narrow">
      <PageHeader title="Page not found" />
      <p>This page does not exist, or it is not open to your account.</p>
      <p>
        <Link href="/">Go to your courses</Link>
      </p>
    </div>
  );
}
