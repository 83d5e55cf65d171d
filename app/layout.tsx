import "@fontsource-variable/source-sans-3";
import "@fontsource-variable/source-serif-4";
import "@fontsource-variable/source-serif-4/wght-italic.css";
import "katex/dist/katex.min.css";
import "./_styles/base.css";
import "./_styles/layout.css";
import "./_styles/forms.css";
import "./_styles/tables.css";
import "./_styles/problem.css";
import "./_styles/answers.css";
import "./_styles/library.css";
import "./_styles/review.css";
import "./_styles/print.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { mayUseLibrary } from "@/lib/course/library";
import { installation } from "@/lib/installation/settings";
import { AnswerWatch } from "./_browser/answers/answer-watch";
import { BrowserWatch } from "./_browser/browser-watch";
import { Link } from "./_components/link";
import { SignOutButton } from "./_components/sign-out-button";
import { currentActor } from "./_server/actor";

export const metadata: Metadata = { icons: "/icon.svg", robots: { index: false } };

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const { isDemo } = await installation();
  return (
    <html lang="en">
      <body data-user={actor?.id}>
        <a className="skip-link" href="#main">
          Skip to the content
        </a>
        <header className="site-header">
          <div className="site-width">
            <Link className="brand" href="/">
              Hookwork
            </Link>
            {isDemo && <span className="badge badge-demo">Demo: sample data</span>}
            {actor && (
              <nav aria-label="Site">
                <Link href="/">Courses</Link>
                {(await mayUseLibrary(actor)) && <Link href="/library">Library</Link>}
                {actor.isAdmin && <Link href="/admin">Administration</Link>}
                <Link href="/account">{actor.name}</Link>
                <SignOutButton />
              </nav>
            )}
          </div>
        </header>
        <main id="main" className="site-width">
          {children}
        </main>
        <BrowserWatch userId={actor?.id ?? null} drawnAt={(actor?.now ?? new Date()).getTime()} />
        {actor && <AnswerWatch key={actor.id} />}
      </body>
    </html>
  );
}
