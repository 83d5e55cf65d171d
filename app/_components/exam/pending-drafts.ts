// A problem's page may have been left with a draft still on its way, so the list outlives the page.
const savers: (() => Promise<boolean>)[] = [];

export function saveBeforeHandIn(save: () => Promise<boolean>): void {
  savers.push(save);
}

/** Resolves once every draft typed in this tab has been sent, or has failed. */
export async function savePendingDrafts(): Promise<void> {
  await Promise.all(savers.map((save) => save()));
}
