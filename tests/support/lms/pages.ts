function escape(text: string) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function page(body: string) {
  const head = '<title>Sample LMS</title><link rel="icon" href="data:,">';
  return new Response(`<!doctype html><html lang="en">${head}<main><h1>Sample LMS</h1>${body}`, {
    headers: { "content-type": "text/html; charset=utf-8" },
  });
}

export function frame(address = "about:blank") {
  return `<iframe name="tool" title="Tool" src="${escape(address)}" style="width: 95%; height: 640px"></iframe>`;
}

export function selfSendingForm(action: string, fields: object, target = "_self") {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${escape(value)}">`,
  );
  return `<form method="post" action="${escape(action)}" target="${target}">${inputs.join("")}</form>
    <script>document.forms[0].submit()</script>`;
}
