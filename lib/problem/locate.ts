import { isMap, isNode, isScalar, isSeq, LineCounter } from "yaml";
import type { Fault, LocatedFault } from "./faults";
import { TemplateError } from "./faults";
import { parseYaml } from "./yaml";

/**
 * Gives each fault its place in the text that it came from: the field that it names, or else the
 * nearest one around it, as for a field that is missing. A fault in the YAML itself keeps its own.
 */
export function locateFaults(
  source: Uint8Array | string,
  faults: readonly Fault[],
): LocatedFault[] {
  const lines = new LineCounter();
  const root = rootOf(source, lines);
  // A family's entries come first in a list, so an index no longer counts this file's.
  const followsLists = !(isMap(root) && root.has("extends"));
  return faults.map((fault) => {
    const offset = offsetOf(root, fault.path, followsLists);
    const { line, col } = offset === undefined ? { line: 1, col: 1 } : lines.linePos(offset);
    return { ...fault, line: fault.line ?? line, column: fault.column ?? col };
  });
}

function rootOf(source: Uint8Array | string, lines: LineCounter): unknown {
  try {
    return parseYaml(source, lines).contents;
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}

interface Entry {
  name: string;
  start: number | undefined;
  value: unknown;
}

function entriesOf(node: unknown, followsLists: boolean): Entry[] {
  if (isMap(node)) {
    return node.items.flatMap(({ key, value }) =>
      isScalar(key) ? [{ name: String(key.value), start: key.range?.[0], value }] : [],
    );
  }
  if (!isSeq(node) || !followsLists) return [];
  return node.items.map((value, index) => ({
    name: String(index),
    start: isNode(value) ? value.range?.[0] : undefined,
    value,
  }));
}

function offsetOf(node: unknown, path: string, followsLists: boolean): number | undefined {
  const entries = entriesOf(node, followsLists);
  // A name that was refused may itself hold a full stop.
  const entry =
    entries.find(({ name }) => name === path) ??
    entries.find(({ name }) => path.startsWith(`${name}.`));
  if (!entry) return undefined;
  return offsetOf(entry.value, path.slice(entry.name.length + 1), followsLists) ?? entry.start;
}
