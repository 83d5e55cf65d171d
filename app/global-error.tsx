"use client";

import "./_styles/base.css";
import "./_styles/layout.css";
import "./_styles/forms.css";
import type { ReactNode } from "react";
import ErrorPage from "./error";

/** Stands in for the layout when that fails too, as it does while the database is away. */
export default function GlobalError(): ReactNode {
  return (
    <html lang="en">
      <body>
        <main className="site-width">
          <ErrorPage />
        </main>
      </body>
    </html>
  );
}
