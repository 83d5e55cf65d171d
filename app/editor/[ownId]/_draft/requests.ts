import { getJson, postJson, type Reply } from "@/app/_components/form/post-json";
import type { SaveOutcome, SaveRequest, StoredDraft } from "@/lib/course/authoring/drafts";
import { dataOf, valueAt } from "@/lib/course/authoring/editing/document";
import type { Displaced, HistoryEntry } from "@/lib/course/authoring/history";
import type { WorkingCopy } from "./working-copy";

export function sendDraft(
  id: string,
  { source, revision, base, sent, typedAt }: WorkingCopy,
  isFirst: boolean,
): Promise<Reply<SaveOutcome>> {
  const title = valueAt(dataOf(source), ["title"]);
  const body: SaveRequest = { source, revision, follows: [base, ...sent], typedAt, isFirst };
  return postJson(`/api/editor/${id}/draft`, typeof title === "string" ? { ...body, title } : body);
}

export function fetchChangedDraft(
  id: string,
  revision: number,
): Promise<Reply<StoredDraft | null>> {
  return getJson(`/api/editor/${id}/since/${revision}`);
}

export function sendToHistory(id: string, text: Displaced): Promise<Reply<null>> {
  return postJson(`/api/editor/${id}/history`, text);
}

export function fetchHistory(id: string): Promise<Reply<HistoryEntry[]>> {
  return getJson(`/api/editor/${id}/history`);
}

export function fetchEarlierText(id: string, key: string): Promise<Reply<{ source: string }>> {
  return getJson(`/api/editor/${id}/history/${key}`);
}
