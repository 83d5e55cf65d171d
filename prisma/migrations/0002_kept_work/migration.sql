-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "redrawReason" TEXT;

-- AlterTable
ALTER TABLE "Draft" ADD COLUMN     "typedAt" JSONB NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "Override" ADD COLUMN     "earnedAfter" DOUBLE PRECISION,
ADD COLUMN     "earnedBefore" DOUBLE PRECISION,
ADD COLUMN     "possible" DOUBLE PRECISION,
ADD COLUMN     "slip" TEXT;

-- AlterTable
ALTER TABLE "Regrade" ADD COLUMN     "undoReason" TEXT;

-- CreateTable
CREATE TABLE "DraftSnapshot" (
    "id" SERIAL NOT NULL,
    "problemId" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,
    "cause" TEXT,

    CONSTRAINT "DraftSnapshot_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RegradeEffect" (
    "regradeId" INTEGER NOT NULL,
    "memberId" UUID NOT NULL,
    "isUndo" BOOLEAN NOT NULL,
    "authorId" UUID NOT NULL,
    "earnedBefore" DOUBLE PRECISION NOT NULL,
    "earnedAfter" DOUBLE PRECISION NOT NULL,
    "possible" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "RegradeEffect_pkey" PRIMARY KEY ("memberId","regradeId","isUndo")
);

-- CreateIndex
CREATE INDEX "DraftSnapshot_problemId_id_idx" ON "DraftSnapshot"("problemId", "id");

-- CreateIndex
CREATE INDEX "RegradeEffect_regradeId_idx" ON "RegradeEffect"("regradeId");

-- AddForeignKey
ALTER TABLE "DraftSnapshot" ADD CONSTRAINT "DraftSnapshot_problemId_fkey" FOREIGN KEY ("problemId") REFERENCES "CourseProblem"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeEffect" ADD CONSTRAINT "RegradeEffect_regradeId_fkey" FOREIGN KEY ("regradeId") REFERENCES "Regrade"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeEffect" ADD CONSTRAINT "RegradeEffect_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeEffect" ADD CONSTRAINT "RegradeEffect_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "Member"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- Until now only the log said what an override did in points. Its line has the same time and people.
WITH overrides AS (
  SELECT id, "memberId", "authorId", "createdAt",
    row_number() OVER (PARTITION BY "memberId", "authorId", "createdAt" ORDER BY id) AS place
  FROM "Override"
), lines AS (
  SELECT "subjectId", "authorId", "createdAt", figures,
    row_number() OVER (PARTITION BY "subjectId", "authorId", "createdAt" ORDER BY id) AS place
  FROM "LogEntry",
    regexp_match(summary, '\) from (\d+(?:\.\d+)?) / [\d.]+ to (\d+(?:\.\d+)?) / (\d+(?:\.\d+)?): ') AS figures
  WHERE summary LIKE 'Changed %''s score on %' AND figures IS NOT NULL
)
UPDATE "Override"
SET "earnedBefore" = figures[1]::float8, "earnedAfter" = figures[2]::float8, possible = figures[3]::float8
FROM overrides o JOIN lines l
  ON (l."subjectId", l."authorId", l."createdAt", l.place) = (o."memberId", o."authorId", o."createdAt", o.place)
WHERE "Override".id = o.id;

-- Likewise, a regrade and its undoing each logged a line for every score that they changed.
INSERT INTO "RegradeEffect" ("regradeId", "memberId", "isUndo", "authorId", "earnedBefore", "earnedAfter", possible)
SELECT r.id, l."subjectId", step."isUndo", l."authorId", figures[1]::float8, figures[2]::float8, figures[3]::float8
FROM "Regrade" r
JOIN "AssignedProblem" p ON p.id = r."problemId"
JOIN "Assignment" a ON a.id = p."assignmentId"
CROSS JOIN LATERAL (
  VALUES (false, r."startedAt", 'A regrade changed %'), (true, r."undoneAt", 'Undoing a regrade changed %')
) AS step ("isUndo", time, wording)
JOIN "LogEntry" l ON l."courseId" = a."courseId" AND l."createdAt" = step.time AND l.summary LIKE step.wording
CROSS JOIN regexp_match(l.summary, ' from (\d+(?:\.\d+)?) / [\d.]+ to (\d+(?:\.\d+)?) / (\d+(?:\.\d+)?)\.$') AS figures
WHERE l."subjectId" IS NOT NULL AND figures IS NOT NULL
ON CONFLICT DO NOTHING;
