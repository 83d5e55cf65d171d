import fc from "fast-check";

/** The seed is fixed, so a failure repeats. FUZZ_SEED and FUZZ_TIMES search elsewhere and longer. */
export function fuzzRuns(runs: number) {
  const { FUZZ_SEED = "1", FUZZ_TIMES = "1" } = process.env;
  return { seed: Number(FUZZ_SEED), numRuns: runs * Number(FUZZ_TIMES) };
}

/** The text with a few stretches cut out, and `pieces` put in their place. */
export function damaged(text: fc.Arbitrary<string>, pieces: readonly string[]) {
  const edit = fc.record({
    place: fc.noBias(fc.nat()),
    length: fc.nat(6),
    piece: fc.constantFrom("", ...pieces),
  });
  return fc.tuple(text, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([whole, edits]) =>
    edits.reduce((result, { place, length, piece }) => {
      const start = place % (result.length + 1);
      return result.slice(0, start) + piece + result.slice(start + length);
    }, whole),
  );
}

/** What `work` gives, or undefined if it throws one of the `refusals`. Any other error escapes. */
export function unlessRefused<T>(refusals: (new (...args: never[]) => Error)[], work: () => T) {
  try {
    return work();
  } catch (error) {
    if (!refusals.some((refusal) => error instanceof refusal)) throw error;
    return undefined;
  }
}
