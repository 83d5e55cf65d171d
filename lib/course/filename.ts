/** Fit for a header and for any file system: "ME-340-grades.csv". */
export function filenameOf(words: string[], extension: string): string {
  const plain = words.join(" ").normalize("NFD").replace(/\p{M}/gu, "");
  return `${plain.match(/[A-Za-z0-9]+/g)?.join("-") ?? "file"}.${extension}`;
}
