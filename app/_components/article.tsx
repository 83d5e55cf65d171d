import type { ReactNode } from "react";
import type { Article } from "@/lib/course/reading";
import { Prose } from "./html";
import { PageHeader } from "./page-header";

export function ArticleView({ article }: { article: Article }): ReactNode {
  return (
    <article className="article">
      <PageHeader title={article.title} />
      <Prose html={article.body} />
    </article>
  );
}
