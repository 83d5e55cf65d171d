import { isAlias, isCollection, isMap, isNode, isScalar, isSeq, parseDocument, visit } from "yaml";
import type { Document, Node } from "yaml";
import { readYaml } from "@/lib/problem/yaml";

// The forms edit a problem's YAML in place, so its comments and all that they do not show survive.
// This folder runs in the author's browser.

export type Path = readonly (string | number)[];
export type Edit = (document: Document) => void;

const READING = { schema: "core", resolveKnownTags: false, logLevel: "error" } as const;

export function isFields(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Null if the text is not YAML that holds named fields, within the limits on a file. */
export function dataOf(source: string): Record<string, unknown> | null {
  try {
    const data = readYaml(source);
    return isFields(data) ? data : null;
  } catch {
    return null;
  }
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => {
    const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
    return has ? Reflect.get(value, key) : undefined;
  }, data);
}

export function applyEdits(source: string, edits: Edit[]): string {
  const attempt = (prepare: Edit[]): string => {
    const document = parseDocument(source, READING);
    for (const edit of [...prepare, ...edits]) edit(document);
    return document.toString({ lineWidth: 0 });
  };
  try {
    return attempt([]);
  } catch {
    // The edit removed an anchor that is still in use.
    return attempt([expandAliases]);
  }
}

function copyOf(document: Document, node: Node): Node {
  return document.createNode(node.toJS(document), { aliasDuplicateObjects: false });
}

function expandAliases(document: Document): void {
  visit(document, { Alias: (_, alias) => copyOf(document, alias) });
}

/** Makes each step of the way a collection of its own, so that what lies at its end can be set. */
function openWay(document: Document, path: Path): void {
  for (let depth = 1; depth < path.length; depth++) {
    const way = path.slice(0, depth);
    const node = document.getIn(way, true);
    if (isAlias(node)) document.setIn(way, copyOf(document, node));
    const found = document.getIn(way, true);
    const wantsList = typeof path[depth] === "number";
    if (!(wantsList ? isSeq(found) : isMap(found))) {
      document.setIn(way, document.createNode(wantsList ? [] : {}));
    } else if (isCollection(found) && found.items.length === 0) {
      found.flow = false;
    }
  }
}

/** `undefined` removes what is there. A flow value is written on one line. */
export function put(path: Path, value: unknown, { flow = false } = {}): Edit {
  return (document) => {
    if (value === undefined && valueAt(document.toJS(), path) === undefined) return;
    openWay(document, path);
    if (value === undefined) return void document.deleteIn(path);
    const old = document.getIn(path, true);
    const node = document.createNode(value, { flow, aliasDuplicateObjects: false });
    if (isNode(old) && !isAlias(old) && !isAlias(node)) {
      const { comment, commentBefore, anchor } = old;
      Object.assign(node, { comment, commentBefore, anchor });
    }
    document.setIn(path, node);
  };
}

function indexIn(items: unknown[], key: string | number | undefined, isList: boolean): number {
  if (isList) return Number(key);
  return items.findIndex((pair) => String(valueAt(pair, ["key"])) === key);
}

/** Swaps an entry of a list or map with its neighbour. */
export function move(path: Path, by: -1 | 1): Edit {
  return (document) => {
    openWay(document, path);
    const parent = document.getIn(path.slice(0, -1), true);
    if (!isCollection(parent)) return;
    const items: unknown[] = parent.items;
    const from = indexIn(items, path.at(-1), isSeq(parent));
    if (from < 0 || from + by < 0 || from + by >= items.length) return;
    items.splice(from + by, 0, ...items.splice(from, 1));
  };
}

/** Changes a key, and leaves the entry where it stands. */
export function rekey(path: Path, name: string): Edit {
  return (document) => {
    openWay(document, path);
    const parent = document.getIn(path.slice(0, -1), true);
    if (!isMap(parent)) return;
    const pair = parent.items[indexIn(parent.items, path.at(-1), false)];
    if (pair && isScalar(pair.key)) pair.key.value = name;
    else if (pair) pair.key = name;
  };
}
