import type { Page } from "playwright-core";
import type { Caller } from "./callers";
import type { World } from "./world";

export * from "./callers";

/** The world, what the entry's `prepare` gave, and who is calling. */
type Scene<Extra> = World & Extra & { caller: Caller };

interface Options<Extra> {
  /** Their call must succeed. Everyone else's must be refused and change nothing. */
  allow: Caller[];
  /** Tells apart several entries for one page, route or action. */
  when?: string;
  /** Adds rows for this entry alone. What it returns is laid over the world, ids included. */
  prepare?: (world: World) => Promise<Extra>;
  /** The status of a refusal, where it is not 401 for the signed-out and 404 for the rest. */
  refusals?: Partial<Record<Caller, number>>;
  /** Whether success changes the database. By default actions and all routes but GET do. */
  changes?: boolean;
  /** Still changes something when the course is archived: it is outside the course, or revives it. */
  despiteArchive?: boolean;
}

interface Addressed<Extra> extends Options<Extra> {
  /** The path's `[parameters]` are filled from the scene, by name. */
  query?: (scene: Scene<Extra>) => Record<string, string>;
  /** Text that every allowed caller must get. */
  shows?: string;
}

interface PageOptions<Extra> extends Addressed<Extra> {
  /** Text that every allowed role must get once the course is archived. */
  showsArchived?: string;
  /** Who opens it in the browser. By default the first who is allowed. */
  lookAs?: Caller[];
  /** Brings the page into the state to be looked at. */
  beforeLooking?: (page: Page, scene: Scene<Extra>) => Promise<unknown>;
}

interface RouteOptions<Extra> extends Addressed<Extra> {
  /** Sent as JSON, unless it is `FormData` or `URLSearchParams`. */
  body?: (scene: Scene<Extra>) => unknown;
  headers?: (scene: Scene<Extra>) => Record<string, string>;
  /** The status of success. By default 200. */
  status?: number;
}

interface ActionOptions<Extra> extends Options<Extra> {
  input: (scene: Scene<Extra>) => Record<string, string>;
}

export type Entry = { kind: "page" | "route" | "action"; name: string } & PageOptions<object> &
  RouteOptions<object> &
  Partial<ActionOptions<object>>;

/** Named by its path, such as `/courses/[courseId]`. */
export function page<Extra>(name: string, options: PageOptions<Extra>) {
  return { kind: "page", name, changes: false, ...options } as Entry;
}

/** Named by its method and path, such as `GET /api/health`. */
export function route<Extra>(name: string, options: RouteOptions<Extra>) {
  return { kind: "route", name, changes: !name.startsWith("GET "), ...options } as Entry;
}

/** Named by its file under app/ and its export, such as `courses/actions#createCourse`. */
export function action<Extra>(name: string, options: ActionOptions<Extra>) {
  return { kind: "action", name, changes: true, ...options } as Entry;
}
