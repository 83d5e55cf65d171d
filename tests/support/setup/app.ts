import { build } from "@/lib/cli/scripts/build";
import { findBrowser } from "../browser";

export default async function prepareApp() {
  await build();
  // The packaged browser unpacks at first use, which test files must not race to do.
  await findBrowser();
}
