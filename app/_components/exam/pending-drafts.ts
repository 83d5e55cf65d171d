// A problem's page may have been left with a draft still on its way, so the list outlives the page.
const savers: (() => Promise<boolean>)[] = [];

export function saveBeforeHandIn(save: () => Promise<boolean>): void {
  savers.push(save);
}

/** Sends every draft typed in this tab. Resolves to false if one is still waiting to get through. */
export async function savePendingDrafts(): Promise<boolean> {
  const results = await Promise.all(savers.map((save) => save()));
  return results.every(Boolean);
}
