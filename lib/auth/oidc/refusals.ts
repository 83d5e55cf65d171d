export interface Refusal {
  title: string;
  text: string;
  /** Whether the cause may be which account was used, so that the next try should ask again. */
  isAboutAccount?: boolean;
}

/** By the code in the sign-in page's address. The capitalised codes are next-auth's own. */
const REFUSALS = {
  OAuthSignin: {
    title: "Your institution’s sign-in is not answering",
    text: "Try again in a few minutes. If it goes on, tell your Hookwork administrator.",
  },
  Callback: {
    title: "Your institution did not sign you in",
    text: "Either you cancelled, or your account may not use Hookwork. If you did not cancel, ask your institution’s help desk for access.",
    isAboutAccount: true,
  },
  OAuthCallback: {
    title: "That sign-in could not be confirmed",
    text: "It may have taken over 15 minutes, been used already, or begun in another tab. Try again. If it keeps failing, tell your Hookwork administrator, whose log has the cause.",
  },
  "no-address": {
    title: "Your institution sent no email address",
    text: "Hookwork needs one the first time that you sign in. Tell your Hookwork administrator.",
    isAboutAccount: true,
  },
  "other-domain": {
    title: "That account is not one of your institution’s",
    text: "Its email address is at a domain that is not accepted here. Sign in with the account that your institution gave you.",
    isAboutAccount: true,
  },
  unverified: {
    title: "Your email address is not verified",
    text: "Your institution’s sign-in did not confirm that the address is yours. Verify it there and try again, or tell your Hookwork administrator.",
    isAboutAccount: true,
  },
  "address-taken": {
    title: "Your address belongs to an earlier account",
    text: "Another account at your institution has signed in here with this address. If that was you, ask your Hookwork administrator to disconnect it, then try again.",
    isAboutAccount: true,
  },
  failed: {
    title: "Signing in failed",
    text: "Try again in a moment. If it goes on, tell your Hookwork administrator.",
  },
} satisfies Record<string, Refusal>;

export type RefusalCode = keyof typeof REFUSALS;

export class SignInRefusal extends Error {
  constructor(readonly code: RefusalCode) {
    super(REFUSALS[code].title);
  }
}

/** The code comes from an address that anyone can write, so it is never shown itself. */
export function refusalOf(code: string): Refusal {
  return Object.entries(REFUSALS).find(([known]) => known === code)?.[1] ?? REFUSALS.failed;
}
