import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { db } from "@/lib/db/client";
import { HEAVY_ROSTERS, repeat, sampleStudent } from "../../support/heavy-tables";
import { SHAFT_YAML } from "../../support/shaft";
import type { Browser } from "./browser";

interface Scene {
  /** The instructor's, in a course with no students. */
  browser: Browser;
  courseId: string;
  /** A problem in its editor. */
  ownId: string;
}

/** Makes all that it needs first, so that only the request is measured. */
type Upload = (scene: Scene) => Promise<{ send: () => Promise<string>; expected: string }>;

function posting({ browser }: Scene, path: string, body: object, expected: string | number) {
  const json = JSON.stringify(body);
  return {
    send: () => browser.send(path, { "content-type": "application/json" }, json),
    expected: typeof expected === "number" ? `"students":${expected},` : expected,
  };
}

const rosterPath = ({ courseId }: Scene) => `/api/courses/${courseId}/uploads/roster`;

function rosterText(text: () => string, expected: string | number): Upload {
  return async (scene) =>
    posting(scene, `${rosterPath(scene)}/preview`, { text: text() }, expected);
}

function gradeFile(make: () => Promise<Buffer> | Buffer, expected: string): Upload {
  return async (scene) => {
    const file = (await make()).toString("base64");
    return posting(scene, `/api/courses/${scene.courseId}/uploads/grades`, { file }, expected);
  };
}

function problemFile(source: () => string, expected: string): Upload {
  return async (scene) =>
    posting(scene, `/api/editor/${scene.ownId}/preview`, { source: source() }, expected);
}

function lmsRoster(pages: number, expected: string): Upload {
  return async (scene) => {
    await offerRoster(scene.courseId, pages);
    return posting(scene, `/api/courses/${scene.courseId}/lms/roster/preview`, {}, expected);
  };
}

/** Connects the course to a loopback LMS whose roster has pages of 5,000 students. */
async function offerRoster(courseId: string, pages: number) {
  const server = createServer((request, response) => {
    request.resume();
    if (request.method === "POST")
      return response.end('{"access_token":"sample","expires_in":3600}');
    const page = Number(request.url!.slice(1));
    if (page < pages) response.setHeader("Link", `</${page + 1}>; rel="next"`);
    const numbers = Array.from({ length: 5000 }, (_, index) => page * 5000 + index);
    const members = numbers.map((n) => ({ ...sampleStudent(n), user_id: n, roles: ["Learner"] }));
    response.end(JSON.stringify({ members }));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const urls = { issuer: url, authUrl: url, tokenUrl: url, keysUrl: url };
  const { id: platformId } = await db().ltiPlatform.create({
    data: { ...urls, origins: [url], name: "Sample LMS", clientId: courseId },
  });
  const context = { deploymentId: "1", lmsId: "1", title: "Sample course", rosterUrl: `${url}/1` };
  await db().ltiContext.create({ data: { platformId, courseId, ...context } });
}

function namesakes(domain: string) {
  return `Name,Email\n${repeat(20_000, (n) => `Sample Student,s${n}@${domain}.example\n`)}`;
}

async function importing(scene: Scene, text: string) {
  const { preview } = await scene.browser.post(`${rosterPath(scene)}/preview`, { text });
  const decision = { fingerprint: preview.fingerprint };
  return posting(scene, rosterPath(scene), { text, decision }, '"added":20000');
}

function canvasGradebook() {
  const heading = `Student,ID,Section${repeat(800, (n) => `,Quiz ${n} (${n})`)}\n`;
  return Buffer.from(heading + repeat(3000, (n) => `Sample ${n},${n},A${",7".repeat(800)}\n`));
}

function withPicture() {
  const size = "\0\0\x0f\xa0".repeat(2);
  const png = `\x89PNG\r\n\x1a\n\0\0\0\rIHDR${size}${"\0".repeat(290_000)}IEND`;
  const picture = `data:image/png;base64,${Buffer.from(png, "latin1").toString("base64")}`;
  return `${SHAFT_YAML}\nfigure: { views: { photo: { caption: Sample, alt: Sample, picture: "${picture}" } } }\n`;
}

function aliasBomb() {
  const levels = repeat(30, (n) => `a${n}: &a${n} [${`*a${n - 1},`.repeat(6)}]\n`);
  return `format: 1\na0: &a0 [x]\n${levels}`;
}

const rosterFiles = Object.entries(HEAVY_ROSTERS).map(([name, { make, outcome }]) => {
  const upload: Upload = async (scene) => {
    const file = (await make()).toString("base64");
    return posting(scene, `${rosterPath(scene)}/preview`, { file }, outcome);
  };
  return [`roster, ${name}`, upload];
});

export const heavyUploads: Record<string, Upload> = {
  ...Object.fromEntries(rosterFiles),
  "pasted, 20,000 addresses on a line": rosterText(
    () => repeat(20_000, (n) => `Sample <s${n}@sample.example>, `),
    20_000,
  ),
  "pasted, 2 million words": rosterText(() => "a@sample.example" + " b".repeat(2e6), "over 256 MB"),
  "importing 20,000 students": (scene) => importing(scene, namesakes("first")),
  async "20,000 namesakes on 20,000 others"(scene) {
    await (await importing(scene, namesakes("first"))).send();
    return rosterText(() => namesakes("second"), 20_000)(scene);
  },
  "grades, 3,000 rows by 800": gradeFile(canvasGradebook, '"lms":"Canvas"'),
  "grades, 11 sheets with far cells": gradeFile(
    HEAVY_ROSTERS["11 sheets with far cells"]!.make,
    "3 million cells",
  ),
  "problem, largest picture": problemFile(withPicture, "<image"),
  "problem, nested aliases": problemFile(aliasBomb, '"view":null'),
  "problem, 600,000 brackets": problemFile(() => `steps: ${"[".repeat(600_000)}`, '"view":null'),
  "LMS roster of 20,000": lmsRoster(4, '"fingerprint"'),
  "LMS roster of a million": lmsRoster(200, "25,000 entries"),
};
