import type { ReactNode } from "react";
import { ArticleView } from "@/app/_components/article";
import { load, type PageProps } from "@/app/_server/page";
import { writingGuide } from "@/lib/course/reading";

export default async function WritingGuidePage({ params }: PageProps<"guide">): Promise<ReactNode> {
  const { guide } = await params;
  return <ArticleView article={await load(async () => writingGuide(guide))} />;
}
