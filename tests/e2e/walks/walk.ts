import seedrandom from "seedrandom";

export interface Dice {
  /** From 0 up to, and not including, `limit`. */
  below(limit: number): number;
  pick<T>(choices: readonly T[]): T;
}

export interface Step<World> {
  name: string;
  weight: number;
  when?: (world: World) => boolean | Promise<boolean>;
  /** What it returns is added to its name in the trail. */
  run: (world: World, dice: Dice) => Promise<string | void>;
}

/** A short run by default. WALK_SEED, WALK_RUNS and WALK_STEPS choose another. */
export function walksToTake(defaults: { runs: number; steps: number }) {
  const first = Number(process.env.WALK_SEED ?? 1);
  const runs = Number(process.env.WALK_RUNS ?? defaults.runs);
  const length = Number(process.env.WALK_STEPS ?? defaults.steps);
  return Array.from({ length: runs }, (_, index) => ({ seed: first + index, length }));
}

export function diceFrom(seed: number | string): Dice {
  const random = seedrandom(String(seed));
  const below = (limit: number) => Math.floor(random() * limit);
  return { below, pick: (choices) => choices[below(choices.length)]! };
}

/** Takes random steps, and checks after each. A failure names the seed and the steps so far. */
export async function walk<World>(
  { seed, length }: { seed: number; length: number },
  world: World,
  steps: Step<World>[],
  check: (world: World) => Promise<void>,
) {
  const dice = diceFrom(seed);
  const trail: string[] = [];
  try {
    while (trail.length < length) {
      const possible: Step<World>[] = [];
      for (const step of steps) {
        if ((await step.when?.(world)) ?? true) possible.push(...Array(step.weight).fill(step));
      }
      const step = dice.pick(possible);
      trail.push(step.name);
      const detail = await step.run(world, dice);
      if (detail) trail[trail.length - 1] += `: ${detail}`;
      await check(world);
    }
  } catch (error) {
    const numbered = trail.map((line, index) => `${index + 1}. ${line}`).join("\n");
    throw new Error(`WALK_SEED=${seed} failed after:\n${numbered}`, { cause: error });
  }
  return trail;
}
