import type { ReactNode } from "react";
import { Link } from "./link";

interface PageHeaderProps {
  title: string;
  back?: { href: string; text: string };
  /** Buttons, shown beside the title. */
  actions?: ReactNode;
  /** A line under the title. */
  children?: ReactNode;
}

export function PageHeader({ title, back, actions, children }: PageHeaderProps): ReactNode {
  return (
    <header className="page-header">
      <title>{`${title} · Hookwork`}</title>
      <div>
        {back && (
          <Link className="back" href={back.href}>
            {back.text}
          </Link>
        )}
        <h1>{title}</h1>
        {children && <div className="page-facts">{children}</div>}
      </div>
      {actions && <div className="actions">{actions}</div>}
    </header>
  );
}
