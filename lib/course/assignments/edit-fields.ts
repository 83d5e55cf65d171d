// The names and values that the edit page and its save agree on. The browser uses this too.

export function problemField(problemId: string, name: string): string {
  return `${name}.${problemId}`;
}

export function drawField(pool: string): string {
  return `draw.${pool}`;
}

/** An order is ids between commas. Problems that have gone leave it, and new ones join its end. */
export function fitOrder(order: string, problemIds: string[]): string {
  const known = order.split(",").filter((id) => problemIds.includes(id));
  return [...new Set([...known, ...problemIds])].join(",");
}
