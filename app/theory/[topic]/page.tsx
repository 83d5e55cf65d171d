import type { ReactNode } from "react";
import { ArticleView } from "@/app/_components/article";
import { load, type PageProps } from "@/app/_server/page";
import { theoryOf } from "@/lib/course/reading";

export default async function TheoryPage({ params }: PageProps<"topic">): Promise<ReactNode> {
  const { topic } = await params;
  return <ArticleView article={await load(() => theoryOf(topic))} />;
}
