import { applyEdits, dataOf, put } from "../editing/document";
import { TEXT } from "../editing/typed-values";
import { copyNames } from "../naming";

/** The same text, with its comments, under the names of a copy. One that is unreadable stays as it is. */
export function copyOfText(source: string): string {
  const data = dataOf(source);
  if (!data) return source;
  const { id, title } = copyNames(TEXT.write(data.id), TEXT.write(data.title));
  return applyEdits(source, [put(["id"], id), put(["title"], title)]);
}
