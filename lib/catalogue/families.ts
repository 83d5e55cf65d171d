type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const NAMED_SECTIONS = ["givens", "steps", "parts"];
const OWN_STATEMENT = "{{statement}}";

/**
 * Lays a problem over its family. Lists are joined and maps are merged by key. Within one given,
 * step or part, a field that the problem sets replaces the family's whole. `null` drops an entry,
 * and the family's statement may hold the problem's at `{{statement}}`.
 */
export function extendFamily(family: Fields, own: Fields): Fields {
  return mergeFields(family, own, (inherited, value, section) => {
    if (section === "statement") return nestStatement(inherited, value);
    if (!isFields(inherited) || !isFields(value)) return join(inherited, value);
    if (!NAMED_SECTIONS.includes(section)) return mergeDeep(inherited, value);
    const merged = mergeFields(inherited, value, mergeEntry);
    // Givens are listed in the problem's order, followed by any that only the family has.
    return section === "givens" ? { ...withoutNulls(value), ...merged } : merged;
  });
}

function nestStatement(frame: unknown, own: unknown): unknown {
  const canNest = typeof frame === "string" && typeof own === "string";
  if (!canNest || !frame.includes(OWN_STATEMENT)) return own;
  return frame.split(OWN_STATEMENT).join(own.trim());
}

function withoutNulls(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}

function mergeFields(
  base: Fields,
  over: Fields,
  merge: (inherited: unknown, value: unknown, key: string) => unknown,
): Fields {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    if (value === null && merged.has(key)) merged.delete(key);
    else merged.set(key, merge(merged.get(key), value, key));
  }
  return Object.fromEntries(merged);
}

function join(inherited: unknown, value: unknown): unknown {
  return Array.isArray(inherited) && Array.isArray(value) ? [...inherited, ...value] : value;
}

function mergeEntry(inherited: unknown, value: unknown): unknown {
  return isFields(inherited) && isFields(value) ? { ...inherited, ...value } : value;
}

function mergeDeep(inherited: unknown, value: unknown): unknown {
  if (isFields(inherited) && isFields(value)) return mergeFields(inherited, value, mergeDeep);
  return join(inherited, value);
}
