import { readFileSync } from "node:fs";
import path from "node:path";
import { headers } from "next/headers";
import { packageRoot } from "@/lib/paths";
import { html, Html } from "./html";

const SHEETS = ["base", "layout", "forms", "tables", "framed"];

interface Page {
  title: string;
  body: Html;
  status?: number;
  /** Written here, and never made from what was received. */
  script?: string;
}

let styles: Html | undefined;

function readStyles(): Html {
  const files = SHEETS.map((sheet) =>
    path.join(/* turbopackIgnore: true */ packageRoot(), "app", "_styles", `${sheet}.css`),
  );
  return new Html(files.map((file) => readFileSync(file, "utf8")).join("\n"));
}

export async function page({ title, body, status = 200, script }: Page): Promise<Response> {
  const nonce = (await headers()).get("x-hookwork-nonce");
  styles ??= readStyles();
  const document = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${title} · Hookwork</title>
        <link rel="icon" href="/icon.svg" />
        ${new Html(`<style>${styles.text}</style>`)}
      </head>
      <body>
        <main class="site-width framed">
          <p class="brand">Hookwork</p>
          <h1>${title}</h1>
          ${body}
        </main>
        ${script && new Html(`<script nonce="${nonce}">${script}</script>`)}
      </body>
    </html>`;
  return new Response(document.text, {
    status,
    headers: { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "private, no-store" },
  });
}
