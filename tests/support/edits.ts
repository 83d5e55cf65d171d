import type { Fields } from "@/lib/service/input";

/** What a form sends that was drawn with `shown`, and in which the user made `changes`. */
export function editOf(shown: Fields, changes: Fields): Fields {
  const base = Object.keys(changes).map((name) => [name, shown[name] ?? ""]);
  return { ...shown, ...changes, base: JSON.stringify(Object.fromEntries(base)) };
}
