import { action, MARKERS } from "../entries";

export default [
  action("problems/[problemId]/students/[memberId]/new-numbers-action#giveNewNumbers", {
    allow: MARKERS,
    input: ({ problemId, memberId }) => ({
      problemId,
      memberId,
      reason: "Sample reason",
      seen: "1",
    }),
  }),
];
