import { afterEach, beforeAll, beforeEach, expect, vi } from "vitest";
import { ensureKeys, publicKeys } from "@/lib/lms/lti/keys";
import { DURING, sampleCourse, sampleHomework } from "../../support/course";
import { useDatabase } from "../../support/database";
import { startLms, toolAt, type Lms } from "../../support/lms";
import { connect, register } from "../../support/lms/connected";
import type { Flavour } from "../../support/lms/state";

const TOOL_URL = "https://hookwork.sample.example";

const running: Lms[] = [];

/** The clock stands still in the sample homework's week, until a test moves it. */
export function useLms() {
  useDatabase();
  beforeAll(() => {
    vi.stubEnv("HOOKWORK_URL", TOOL_URL);
    return ensureKeys();
  });
  beforeEach(() => void vi.setSystemTime(DURING));
  afterEach(async () => {
    vi.useRealTimers();
    const stopped = running.splice(0);
    await Promise.all(stopped.map((lms) => lms.stop()));
    expect(stopped.flatMap(({ faults }) => faults)).toEqual([]);
  });
}

export async function registeredLms(flavour: Flavour) {
  const lms = await startLms(flavour);
  running.push(lms);
  lms.tool = { ...toolAt(TOOL_URL), keys: publicKeys as Lms["tool"]["keys"] };
  return { lms, ...(await register(lms)) };
}

/** A course whose homework has a link and a column in an LMS. */
export async function connectedCourse(flavour: Flavour, settings?: Record<string, string>) {
  const course = await sampleCourse();
  const homework = await sampleHomework(course, { settings });
  const registered = await registeredLms(flavour);
  const teacher = await connect(registered.lms, course);
  const link = registered.lms.addLink(homework.assignmentId);
  return { ...course, ...homework, ...registered, teacher, link };
}
