// Goes through random sites in Chromium with scripts off, and records the requests that a loopback server gets.
// Usage: node navigation-traces.mjs FIRST_SEED COUNT > traces.jsonl   (format: ../test/resources/conformance/README.md)
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "./chromium.mjs";
import { dice } from "./dice.mjs";
import { generate } from "./navigation-cases.mjs";

const STEPS = 6, AT_ONCE = 3;
const HEADERS = ["cookie", "referer", "origin", "content-type", "sec-fetch-site"];
const FILE = { name: 'ré"sumé.txt', mimeType: "text/plain", buffer: Buffer.from("one\ntwo é") };

// Each window has a user agent of its own, which is how the one server tells them apart.
const running = new Map();
const server = createServer(async (request, reply) => {
  const visit = running.get(request.headers["user-agent"]);
  if (!visit || request.url === "/favicon.ico") return reply.writeHead(404).end();
  const body = (await buffer(request)).toString("latin1");
  const boundary = /boundary=(.*)/.exec(request.headers["content-type"] ?? "")?.[1];
  const seen = { method: request.method, url: `http://${request.headers.host}${request.url}`, body: body || undefined };
  for (const name of HEADERS) seen[name] = request.headers[name];
  visit.requests.push(JSON.parse(boundary ? JSON.stringify(seen).replaceAll(boundary, "BOUNDARY") : JSON.stringify(seen)));
  const response = visit.responses[request.url.split("?")[0]] ?? visit.responses["*"];
  reply.writeHead(response.status, response.headers.flat()).end(response.body);
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
// Every host name leads to this server, so nothing else can be reached.
const browser = await launch([`--host-resolver-rules=MAP * 127.0.0.1:${server.address().port}`, "--no-proxy-server", "--disable-site-isolation-trials"]);

// Each action starts to load something, even if that ends as a fragment, a download or no content.
async function open(agent) {
  const context = await browser.newContext({ javaScriptEnabled: false, userAgent: agent, acceptDownloads: false, viewport: { width: 640, height: 300 } });
  const page = await context.newPage(), cdp = await context.newCDPSession(page);
  let state;
  cdp.on("Page.frameStartedLoading", () => (state = "loading"));
  cdp.on("Page.frameStoppedLoading", () => (state &&= "stopped"));
  await cdp.send("Page.enable");
  async function loaded(action) {
    state = undefined;
    const result = await action(), deadline = Date.now() + 20_000;
    do {
      if (Date.now() > deadline) throw new Error(`Nothing loaded after ${JSON.stringify(result)}`);
      await sleep(10);
    } while (state !== "stopped" || (await page.title(), state !== "stopped"));
    return result;
  }
  return { agent, context, page, cdp, loaded };
}

async function act(d, page, cdp) {
  const { currentIndex, entries } = await cdp.send("Page.getNavigationHistory");
  const kind = d.pick(["use", "use", "use", "use", "use", "use", "use", "back", "back", "forward", "reload"]);
  const entry = entries[currentIndex + (kind === "back" ? -1 : 1)];
  if (kind === "reload" || page.url().startsWith("chrome-error:")) {
    await cdp.send("Page.reload");
    return { go: "reload" };
  }
  if (kind !== "use" && entry && entry.url !== "about:blank") {
    await cdp.send("Page.navigateToHistoryEntry", { entryId: entry.id });
    return { go: kind };
  }
  const usable = await page.evaluate(() => [...document.querySelectorAll("[id^=e]:not(:disabled)")].map((e) => ({ id: e.id, type: e.type, empty: !e.value })));
  const step = {};
  for (const { id, type, empty } of usable) {
    if (type === "file" && d.chance(0.6)) {
      (step.upload ??= []).push(id);
      await page.setInputFiles(`#${id}`, FILE);
    } else if (type === "text" && empty && d.chance(0.6)) {
      (step.type ??= []).push(id);
      await page.focus(`#${id}`);
      await page.keyboard.insertText("typed é");
    }
  }
  const { id, type } = d.pick(usable.filter((e) => !["file", "checkbox"].includes(e.type)));
  if (type === "text" || d.chance(0.3)) {
    await page.focus(`#${id}`);
    await page.keyboard.press("Enter");
    return { ...step, enter: id };
  }
  const box = await page.locator(`#${id}`).boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  return { ...step, click: id };
}

async function record(seed, { agent, context, page, cdp, loaded }) {
  await loaded(() => page.goto("about:blank").then(() => ({})));
  await Promise.all([context.clearCookies(), cdp.send("Network.clearBrowserCache"), cdp.send("Page.resetNavigationHistory")]);
  const d = dice(seed), site = generate(d), requests = [];
  running.set(agent, { ...site, requests });
  const steps = [], used = new Set(["*"]);
  for (let i = 0; i <= STEPS; i++) {
    const step = await loaded(() => (i ? act(d, page, cdp) : page.goto(site.start).then(() => ({}))));
    const { currentIndex, entries } = await cdp.send("Page.getNavigationHistory");
    requests.forEach((request) => used.add(new URL(request.url).pathname));
    // Chromium's own page, which asks whether to send a form again, counts as an empty one.
    const title = page.url().startsWith("chrome-error:") ? "" : await page.title();
    steps.push({ ...step, requests: requests.splice(0), url: entries[currentIndex].url, title });
  }
  const responses = Object.fromEntries(Object.entries(site.responses).filter(([path]) => used.has(path)));
  return { name: `case-${seed}`, start: site.start, responses, steps };
}

const [first, count] = process.argv.slice(2).map(Number);
const windows = await Promise.all(Array.from({ length: AT_ONCE }, (_, i) => open(`window-${i}`)));
for (let seed = first; seed < first + count; seed += AT_ONCE) {
  const batch = windows.slice(0, first + count - seed).map((window, i) => record(seed + i, window));
  for (const [i, { value, reason }] of (await Promise.allSettled(batch)).entries()) {
    if (value) console.log(JSON.stringify(value));
    else console.error(`case-${seed + i} was not recorded: ${reason}`);
  }
}
await browser.close();
server.close();
