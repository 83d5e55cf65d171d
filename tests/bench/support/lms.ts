import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { db } from "@/lib/db/client";

// An assumed time for an LMS to take a score.
const ANSWER_MS = 100;
const TOKEN = JSON.stringify({ access_token: "sample", token_type: "Bearer", expires_in: 3600 });

/** Gives every student and assignment a cell in a loopback LMS that takes whatever it is sent. */
export async function connectToLms(courseId: string) {
  const server = createServer((request, response) => {
    request.resume();
    response.setHeader("Content-Type", "application/json");
    setTimeout(() => response.end(TOKEN), ANSWER_MS);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const urls = { issuer: url, authUrl: url, tokenUrl: url, keysUrl: url };
  const { id: platformId } = await db().ltiPlatform.create({
    data: { ...urls, origins: [url], name: "Sample LMS", clientId: randomUUID() },
  });
  await db().course.update({ where: { id: courseId }, data: { platformId } });
  const { id: contextId } = await db().ltiContext.create({
    data: { platformId, courseId, deploymentId: "1", lmsId: "1", title: "Sample course" },
  });
  const students = await db().member.findMany({ where: { courseId, role: "student" } });
  await db().ltiMember.createMany({
    data: students.map(({ id, role }) => ({ contextId, memberId: id, subject: id, role })),
  });
  const assignments = await db().assignment.findMany({ where: { courseId } });
  await db().ltiColumn.createMany({
    data: assignments.map(({ id }) => ({ contextId, assignmentId: id, url: `${url}/${id}` })),
  });

  return {
    /** Stops the sending, so that it does not weigh on the next scenario. */
    async disconnect() {
      const sent = await db().ltiScore.count({ where: { column: { contextId }, state: "sent" } });
      await db().ltiContext.delete({ where: { id: contextId } });
      if (sent === 0) throw new Error("No score reached the LMS.");
    },
  };
}
