import { describe, expect, it, onTestFinished, vi } from "vitest";
import { addDays, formatTime, readLocalTime } from "@/lib/course/rules/course-time";
import { drawnFor } from "@/lib/course/rules/pools";
import { daysLate, isSolutionReleased, phaseOf } from "@/lib/course/rules/schedule";
import { sittingEnd, termsFor } from "@/lib/course/rules/schedule";

// Chicago's clocks go forward at 02:00 on 14 March 2027, and back at 02:00 on 7 November.
const ZONE = "America/Chicago";
const time = (iso: string) => new Date(iso);

describe("times in a course's zone", () => {
  it.each([
    ["2027-03-13T23:59", "2027-03-14T05:59Z"],
    ["2027-03-14T23:59", "2027-03-15T04:59Z"],
    ["2027-11-07T01:30", "2027-11-07T07:30Z"],
  ])("reads %s as %s", (typed, instant) => {
    expect(readLocalTime(typed, ZONE)).toEqual({ instant: time(instant) });
  });

  it.each([
    ["2027-03-14T02:30", /clocks skip/],
    ["2027-02-30T10:00", /date and a time/],
    ["0027-02-03T10:00", /year/],
    ["", /date and a time/],
  ])("refuses %s", (typed, cause) => {
    expect(readLocalTime(typed, ZONE)).toEqual({ fault: expect.stringMatching(cause) });
  });

  it("reads 23:59 as Chicago's on a machine in Arizona, where the clocks never change", () => {
    vi.stubEnv("TZ", "America/Phoenix");
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(time("2027-03-15T04:59Z").getHours()).toBe(21);
    expect(
      ["2027-03-13T23:59", "2027-03-14T23:59"].map((typed) => readLocalTime(typed, ZONE)),
    ).toEqual([{ instant: time("2027-03-14T05:59Z") }, { instant: time("2027-03-15T04:59Z") }]);
  });

  it("keeps 18:00 over seven days with a clock change", () => {
    const extended = addDays(time("2027-03-11T00:00Z"), 7, ZONE);
    expect(formatTime(extended, ZONE)).toBe("Wed 17 Mar 2027, 18:00 CDT");
  });
});

describe("a member's terms", () => {
  const member = { id: "m", section: "A" };
  const schedule = {
    publishedAt: time("2027-03-01T00:00Z"),
    opensAt: time("2027-03-02T00:00Z"),
    dueAt: time("2027-03-14T00:00Z"),
    graceMinutes: 10,
    lateDays: 2,
    minutes: null,
  };
  const grant = (fields) => ({
    memberId: null,
    section: null,
    dueAt: null,
    extraMinutes: 0,
    ...fields,
  });

  it.each([
    ["2027-03-01T23:59:59.999Z", "upcoming", 0],
    ["2027-03-02T00:00Z", "open", 0],
    ["2027-03-14T00:10:59.999Z", "open", 0],
    ["2027-03-14T00:11Z", "late", 1],
    // The first late day has 23 hours.
    ["2027-03-14T23:00:59.999Z", "late", 1],
    ["2027-03-14T23:01Z", "late", 2],
    ["2027-03-15T23:00:59.999Z", "late", 2],
    ["2027-03-15T23:01Z", "closed", 3],
  ])("at %s are %s, %i days late", (now, phase, days) => {
    const terms = termsFor(member, schedule, [], ZONE);
    expect([phaseOf(terms, time(now)), daysLate(terms, time(now))]).toEqual([phase, days]);
  });

  it.each([
    ["the due time", [], "2027-03-10"],
    ["an extension", [grant({ memberId: "m", dueAt: time("2027-03-12T05:59Z") })], "2027-03-12"],
  ])("take in the whole of 23:59 for %s, and print it so", (_, grants, day) => {
    const strict = { dueAt: time("2027-03-10T05:59Z"), graceMinutes: 0, lateDays: 0 };
    const terms = termsFor(member, { ...schedule, ...strict }, grants, ZONE);
    const solutions = { solutions: "at_time", solutionsAt: strict.dueAt } as const;
    const stateAt = (now: Date) => [
      phaseOf(terms, now),
      daysLate(terms, now),
      isSolutionReleased(solutions, terms, false, now),
    ];
    expect(stateAt(time(`${day}T05:59:59.999Z`))).toEqual(["open", 0, false]);
    expect(stateAt(time(`${day}T06:00Z`))).toEqual(["closed", 1, true]);
    for (const instant of [terms.dueAt, terms.lateAfter, terms.closesAt]) {
      expect(formatTime(instant, ZONE)).toMatch(/, 23:59 CST$/);
    }
  });

  it("take the later of their own extension and their section's, and nobody else's", () => {
    const section = grant({ section: "A", dueAt: time("2027-03-25T00:00Z") });
    const own = grant({ memberId: "m", dueAt: time("2027-03-20T00:00Z") });
    const dueAt = (who, grants) => termsFor(who, schedule, grants, ZONE).dueAt;
    expect(dueAt(member, [section, own])).toEqual(section.dueAt);
    expect(dueAt(member, [{ ...section, dueAt: time("2027-03-18T00:00Z") }, own])).toEqual(
      own.dueAt,
    );
    expect(dueAt(member, [section])).toEqual(section.dueAt);
    expect(dueAt({ id: "other", section: null }, [section, own])).toEqual(schedule.dueAt);
  });

  it("are never shortened by an extension that the class has overtaken", () => {
    const overtaken = grant({ memberId: "m", dueAt: time("2027-03-10T00:00Z") });
    expect(termsFor(member, schedule, [overtaken], ZONE).dueAt).toEqual(schedule.dueAt);
  });

  it("end an exam at its limit or its close, both moved by extra time", () => {
    const exam = { ...schedule, graceMinutes: 0, lateDays: 0, minutes: 60 };
    const terms = termsFor(member, exam, [grant({ memberId: "m", extraMinutes: 30 })], ZONE);
    const end = (start: string) => sittingEnd(terms, { startedAt: time(start), handedInAt: null });
    expect(end("2027-03-13T10:00Z")).toEqual(time("2027-03-13T11:30Z"));
    expect(end("2027-03-13T23:45Z")).toEqual(time("2027-03-14T00:30:59.999Z"));
  });
});

describe("a draw from pools", () => {
  const problems = [null, "A", "A", "A", "A", "B", "B"].map((pool, index) => ({
    id: `p${index}`,
    pool,
  }));
  const members = Array.from({ length: 400 }, (_, index) => `member ${index}`);

  it("gives everyone the fixed problems and the set number from each pool", () => {
    for (const member of members) {
      const pools = drawnFor(member, problems, { A: 2 }).map(({ pool }) => pool);
      expect(pools).toEqual([null, "A", "A", "B"]);
    }
  });

  it("spreads a pool evenly over a class", () => {
    const drawn = members.flatMap((member) => drawnFor(member, problems, { A: 1 }));
    for (const problem of problems.filter(({ pool }) => pool === "A")) {
      const times = drawn.filter((one) => one === problem).length;
      expect(Math.abs(times - 100)).toBeLessThan(30);
    }
  });
});
