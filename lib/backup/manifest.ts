import { z } from "zod";

/** A backup's first section. One section for each table follows, then one for the waiting jobs. */
export const manifestSchema = z.object({
  hookwork: z.string(),
  madeAt: z.string(),
  isDemo: z.boolean(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type Table = Manifest["tables"][number];
