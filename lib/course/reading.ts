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

const WRITING_GUIDES = ["writing-a-problem", "problem-format", "figures", "certification"];

export function writingGuide(name: unknown): Article {
  return readArticle(`docs/${found(WRITING_GUIDES.find((guide) => guide === name))}.md`);
}

/** A link to another file leads to the page that shows it, or is left as words if none does. */
function withPageLinks(markdown: string): string {
  const linkToFile = /\[([^\]]+)\]\(([\w./-]+)\.(?:md|yaml)(?:#[\w-]+)?\)/g;
  return markdown.replace(linkToFile, (_, words: string, name: string) => {
    if (name === "answers") return `[${words}](/help/answers)`;
    return WRITING_GUIDES.includes(name) ? `[${words}](/help/writing/${name})` : words;
  });
}

export function theoryOf(topicId: unknown): Article {
  const topic = found(TOPICS.find(({ id }) => id === topicId));
  return readArticle(`lib/catalogue/theory/${topic.id}.md`);
}

function readArticle(file: string): Article {
  let article = articles.get(file);
  if (!article) {
    const text = readFileSync(path.join(/* turbopackIgnore: true */ packageRoot(), file), "utf8");
    const [heading = "", ...lines] = withPageLinks(text).split(/\r?\n/);
    article = { title: heading.replace(/^# /, ""), body: typesetMarkdown(lines.join("\n")) };
    articles.set(file, article);
  }
  return article;
}
