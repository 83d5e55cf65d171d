import { readFileSync } from "node:fs";
import path from "node:path";
import { TOPICS } from "@/lib/catalogue/topics";
import { packageRoot } from "@/lib/paths";
import { found } from "@/lib/service/errors";
import { typesetMarkdown } from "@/lib/typeset/markdown";
import type { SafeHtml } from "@/lib/typeset/tex";

/** A Markdown page that ships with Hookwork. */
export interface Article {
  title: string;
  body: SafeHtml;
}

const articles = new Map<string, Article>();

export function answerGuide(): Article {
  return readArticle("docs/answers.md");
}

export function theoryOf(topicId: unknown): Article {
  const topic = found(TOPICS.find(({ id }) => id === topicId));
  return readArticle(`lib/catalogue/theory/${topic.id}.md`);
}

function readArticle(file: string): Article {
  let article = articles.get(file);
  if (!article) {
    const text = readFileSync(path.join(/* turbopackIgnore: true */ packageRoot(), file), "utf8");
    const [heading = "", ...lines] = text.split(/\r?\n/);
    article = { title: heading.replace(/^# /, ""), body: typesetMarkdown(lines.join("\n")) };
    articles.set(file, article);
  }
  return article;
}
