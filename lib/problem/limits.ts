/** The most a template may hold. Each is well above real use, and bounds the work it can cause. */
export const LIMITS = {
  fileBytes: 700_000,
  /** All the pictures together, before base64 makes them a third larger. */
  pictureBytes: 300_000,
  pictureSide: 4000,
  yamlTokens: 25_000,
  yamlAliases: 200,
  givens: 30,
  steps: 100,
  parts: 20,
  slips: 30,
  rules: 40,
  examples: 10,
  tables: 5,
  tableRows: 100,
  listedValues: 200,
  variables: 10,
  /** Characters in all the formulas of the steps, rules, ranges and slips together. */
  formulaCharacters: 20_000,
  /** Characters in the formulas and texts of the figure and plots together, pictures apart. */
  figureCharacters: 20_000,
  nameLength: 40,
  lineLength: 500,
  proseLength: 10_000,
  /** The size in SI of a drawn given or a step, and the reciprocal of the smallest but zero. */
  magnitude: 1e100,
  /** Terms of formulas worked out in looking for the slips on one sheet. */
  termsPerSheet: 1_000_000,
  /** Tries at one sound variant. */
  draws: 2000,
  /** Sound variants that are drawn in full, in looking for one that can be shown. */
  showings: 100,
} as const;
