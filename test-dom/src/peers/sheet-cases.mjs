// Records which linked and imported style sheets Chromium applies, with scripts off, from a loopback server.
// Usage: node sheet-cases.mjs > sheet-cases.jsonl   (format: ../test/resources/conformance/README.md)
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { launch } from "./chromium.mjs";
import { cases } from "./sheet-inputs.mjs";

const bootstrap = readFileSync(createRequire(import.meta.url).resolve("bootstrap/dist/css/bootstrap.min.css"));

let files;
const server = createServer((request, response) => {
  const file = request.url === "/bootstrap.min.css" ? { body: bootstrap } : (files[request.url] ?? { status: 404 });
  const { status = 200, headers = { "Content-Type": "text/css" }, body = "" } = file;
  response.writeHead(status, { ...headers, "Cache-Control": "no-store" }).end(Buffer.from(body, "latin1"));
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

const browser = await launch();
const page = await browser.newPage({ javaScriptEnabled: false });
for (const recorded of cases) {
  files = recorded.files;
  await page.setViewportSize({ width: recorded.width, height: 768 });
  await page.goto(`http://127.0.0.1:${server.address().port}/dir/page`);
  const hidden = await page
    .locator("[id]")
    .evaluateAll((all) => all.filter((e) => !e.checkVisibility({ visibilityProperty: true })).map((e) => e.id));
  console.log(JSON.stringify({ ...recorded, hidden: hidden.sort() }));
}
await browser.close();
server.close();
