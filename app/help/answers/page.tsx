import type { ReactNode } from "react";
import { ArticleView } from "@/app/_components/article";
import { answerGuide } from "@/lib/course/reading";

export default function AnswerGuidePage(): ReactNode {
  return <ArticleView article={answerGuide()} />;
}
