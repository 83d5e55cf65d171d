import { templateJsonSchema } from "@/lib/problem";
import { printLine } from "../output";

export function run(): void {
  printLine(JSON.stringify(templateJsonSchema(), null, 2));
}
