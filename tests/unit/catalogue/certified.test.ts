import { describe, expect, it } from "vitest";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { certify } from "@/lib/certification";

describe.each(catalogueIds())("%s", (id) => {
  it.each(["si", "us"] as const)("is certified in %s units", (units) => {
    const { checks, variants } = certify(loadProblem(id), units);
    expect(checks.filter(({ passed }) => !passed)).toEqual([]);
    expect(variants).toBe(1000);
  });
});
