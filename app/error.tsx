"use client";

import type { ReactNode } from "react";
import { PageHeader } from "./_components/page-header";

export default function ErrorPage(): ReactNode {
  return (
    <div className="narrow">
      <PageHeader title="This page could not be loaded" />
      <p>The fault is the server’s. Every answer that you were given a verdict for is stored.</p>
      <p>
        <button className="button button-primary" onClick={() => location.reload()}>
          Try again
        </button>
      </p>
    </div>
  );
}
