import { checkIssuer, redirectUri } from "@/lib/auth/oidc/discovery";
import { readSignInSettings, signInVariables } from "@/lib/auth/settings";
import { listeningUrl, type ServerSettings } from "@/lib/server/settings";
import { printLine } from "./output";

/** Checks the sign-in settings, which the workers inherit, and says what they will do. */
export async function prepareSignIn(server: ServerSettings): Promise<void> {
  for (const name of server.demo ? signInVariables(process.env) : []) {
    printLine(`The demo keeps to itself, so ${name} is not used.`);
    delete process.env[name];
  }
  const { issuers, allowsPasswords } = readSignInSettings();
  for (const issuer of issuers) {
    const warning = await checkIssuer(issuer);
    const uri = redirectUri(issuer, server.publicUrl ?? listeningUrl(server));
    printLine(`Single sign-on with ${issuer.name} uses the redirect URI ${uri}`);
    if (warning) printLine(warning);
  }
  if (!allowsPasswords) printLine("Signing in by password is turned off.");
}
