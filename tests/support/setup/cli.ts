import { buildCli } from "@/lib/cli/scripts/build";

export default () => buildCli();
