import type { Page } from "playwright-core";
import { addressOf, type Scene } from "./call";
import type { Entry } from "./entries";

export const NOTICE = "This course is archived, so nothing in it can be changed.";

const OUTSIDE_COURSES = /^\/(account|admin|courses\/new|forgot-password|join|sign-in|welcome)\b/;

/** Nothing may link to these, and by their address they give the notice. */
export const CHANGING_PAGES = [
  "/courses/[courseId]/assignments/new",
  "/courses/[courseId]/gradebook/categories",
  "/courses/[courseId]/lms/roster",
  "/courses/[courseId]/people/import",
  "/people/[memberId]",
  "/problems/[problemId]/regrade",
  "/problems/[problemId]/regrade/preview",
  "/problems/[problemId]/slips",
];

/** A link to a page that can still be read must not promise a change. */
const PROMISE = /^(Add|Edit|Extensions|Reply|Try|Write)\b/;

/** The buttons that work in an archived course, beside those that only search. */
const ALLOWED: Record<string, string[]> = {
  "/assignments/[assignmentId]/print": ["Print"],
  "/courses/[courseId]/gradebook/lms": ["the field file", "Check the students"],
  "/courses/[courseId]/lms": ["Send again", "Send all again", "Send them all now"],
  "/courses/[courseId]/settings": ["Make the copy", "Unarchive"],
  "/editor/[ownId]": ["YAML", "History", "Versions", "Read"],
  "/library/[templateId]": ["Copy and edit"],
  "/students/[memberId]": ["Erase for good"],
};

export function isOfCourse({ name }: Entry) {
  return !OUTSIDE_COURSES.test(name);
}

/** The buttons, fields and links of a page that lead to a change which would be refused. */
export async function refusedOffers(tab: Page, entry: Entry, scene: Scene, served: string) {
  const html = entry.name === "/editor/[ownId]" ? await drawnEditor(tab, entry, scene) : served;
  const { controls, links } = await tab.evaluate(offersIn, html);
  return [
    ...controls.filter((text) => !ALLOWED[entry.name]?.includes(text)),
    ...links.filter(isChangingLink).map(({ text, href }) => `${text} (${href})`),
  ];
}

/** The editor is drawn only in the browser. */
async function drawnEditor(tab: Page, entry: Entry, scene: Scene) {
  await tab.goto(addressOf(entry, scene));
  await tab.getByRole("group", { name: "View" }).waitFor();
  const html = await tab.content();
  await tab.goto("about:blank");
  return html;
}

function isChangingLink({ text, href }: { text: string; href: string }) {
  const name = href.replace(/[?#].*/, "");
  const isNamed = (page: string) => new RegExp(`^${page.replace(/\[\w+\]/g, "[^/]+")}$`).test(name);
  return PROMISE.test(text) || href.startsWith("/library?") || CHANGING_PAGES.some(isNamed);
}

/** Runs in the browser. A button counts even if disabled, as each is until the page's script runs. */
function offersIn(html: string) {
  const main = new DOMParser().parseFromString(html, "text/html").querySelector("main")!;
  const onlyReads = ".search-box, fieldset:disabled, #preview";
  const controls = main.querySelectorAll("button, :is(input, select, textarea):not(form *)");
  return {
    controls: [...controls]
      .filter((control) => !control.closest(onlyReads))
      .map((control) => control.textContent || `the field ${control.getAttribute("name")}`),
    links: [...main.querySelectorAll("a[href]")].map((link) => ({
      text: link.textContent,
      href: link.getAttribute("href")!,
    })),
  };
}
