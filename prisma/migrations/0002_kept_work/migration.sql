-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "redrawReason" TEXT;

-- AlterTable
ALTER TABLE "Draft" ADD COLUMN     "typedAt" JSONB NOT NULL DEFAULT '{}';

-- CreateTable
CREATE TABLE "DraftSnapshot" (
    "id" SERIAL NOT NULL,
    "problemId" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,
    "cause" TEXT,

    CONSTRAINT "DraftSnapshot_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "DraftSnapshot_problemId_id_idx" ON "DraftSnapshot"("problemId", "id");

-- AddForeignKey
ALTER TABLE "DraftSnapshot" ADD CONSTRAINT "DraftSnapshot_problemId_fkey" FOREIGN KEY ("problemId") REFERENCES "CourseProblem"("id") ON DELETE CASCADE ON UPDATE CASCADE;
