import type { ReactNode } from "react";
import { askAgainPrompt } from "@/lib/auth/oidc/claims";
import { readSignInSettings } from "@/lib/auth/settings";
import { IssuerButton } from "./sign-in-form";
import "./sign-in.css";

interface WaysInProps {
  /** Where to return to after signing in at the institution. */
  goTo: string;
  /** Has the institution ask who is signing in, though it remembers someone. */
  askAgain?: boolean;
  /** The way in by password, which is left out when passwords are turned off. */
  children: ReactNode;
}

export function WaysIn({ goTo, askAgain, children }: WaysInProps): ReactNode {
  const { issuers, allowsPasswords } = readSignInSettings();
  if (issuers.length === 0) return children;
  return (
    <>
      <div className="issuers">
        {issuers.map((issuer) => (
          <IssuerButton
            key={issuer.id}
            id={issuer.id}
            name={issuer.name}
            goTo={goTo}
            prompt={askAgain ? askAgainPrompt(issuer) : undefined}
          />
        ))}
      </div>
      {allowsPasswords && (
        <>
          <p className="or-rule">or with a Hookwork password</p>
          {children}
        </>
      )}
    </>
  );
}
