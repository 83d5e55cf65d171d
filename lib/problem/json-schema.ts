import { z } from "zod";
import { templateSchema } from "./schema";

/** The shape of a problem file, for editors. Names and dimensions are checked by compiling. */
export function templateJsonSchema(): object {
  return z.toJSONSchema(templateSchema, { target: "draft-07", io: "input" });
}
