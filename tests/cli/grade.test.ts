import { expect, test } from "vitest";
import { runCli } from "../support/cli";

const shown = {
  ri: "25 mm",
  ro: "150 mm",
  delta: "50 µm",
  E: "207 GPa",
  nu: "0.3",
  rho: "7860 kg/m^3",
  omega: "5000 rpm",
};
const grade = (sheet) =>
  runCli(["grade"], {
    input: JSON.stringify({ template: "flywheel", shown, typed: {}, ...sheet }),
  });

test.each(["flywheel", "lib/catalogue/problems/flywheel.yaml"])("%s is marked", (template) => {
  // Half the pressure of 201.25 MPa, less the 19.44 MPa that rotation relieves.
  const typed = { p0: "100.6 MPa", sigma_r: "−81.2 N/mm²", omega_loose: "11375" };
  const { status, stdout } = grade({ template, typed });
  const part = (verdict, mistake = null) => ({ verdict, mistake, message: expect.any(String) });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    score: 0.25,
    parts: {
      p0: part("incorrect", "interference-halved"),
      sigma_r: part("carried"),
      sigma_t: part("blank"),
      omega_loose: part("invalid"),
    },
  });
});

test.each([
  [{ template: "windmill" }, /no template "windmill"/],
  [{ shown: { ...shown, ro: "5 mm" } }, /ro/],
  [{ typed: { constructor: "1 MPa" } }, /no part “constructor”/],
  [{ typed: { p0: 201 } }, /"p0" must be a string/],
  [{ typed: "201 MPa" }, /"typed" must be an object/],
])("%j is refused in one line", (sheet, cause) => {
  const { status, stdout, stderr } = grade(sheet);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^hookwork: Line 1: .*\n$/);
  expect(stderr).toMatch(cause);
});
