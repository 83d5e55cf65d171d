import { build } from "@/lib/cli/scripts/build";

export default () => build();
