import { Document, isScalar, visit, type YAMLMap, type YAMLSeq } from "yaml";
import type { Template } from "./schema";

const LINE_WIDTH = 100;
/** A list or map whose JSON is no longer than this goes on one line. */
const SHORT = 80;

/** The template as a file that stands alone, and that reads back as the same template. */
export function exportTemplate(template: Template): string {
  const document = new Document(template, { schema: "core", aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, node, ancestors): void {
      // The document, its map and a pair lie above each section, which keeps a line an entry.
      node.flow = ancestors.length > 3 && fitsOneLine(node);
    },
    Pair(_, { key, value }, ancestors): void {
      if (ancestors.length === 2 && isScalar(key)) key.spaceBefore = !isScalar(value);
    },
  });
  return document.toString({ lineWidth: LINE_WIDTH, blockQuote: "literal" });
}

function fitsOneLine(node: YAMLMap | YAMLSeq): boolean {
  const json = JSON.stringify(node);
  return json.length <= SHORT && !json.includes("\\n");
}
