// The workload `journey` on Playwright and Chromium. JourneySite.java is the same site. Prints the median microseconds.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { launch } from "./chromium.mjs";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const [layout, home, login, orders, newOrder] = ["layout", "home", "login", "orders", "new-order"].map((name) => read(`journey/${name}.html`));
const bootstrap = Buffer.from(read("node_modules/bootstrap/dist/css/bootstrap.min.css"));

const html = (content, message) => [200, { "Content-Type": "text/html; charset=utf-8" }, layout.replace("{{message}}", message).replace("{{content}}", content)];
const seeOther = (location, cookie) => [303, { Location: location, "Set-Cookie": `${cookie}; Path=/` }];

async function respond(request) {
  const form = new URLSearchParams(await text(request));
  const cookie = (name) => request.headers.cookie?.match(`${name}=([^;]*)`)?.[1];
  switch (`${request.method} ${request.url}`) {
    case "GET /bootstrap.min.css": return [200, { "Content-Type": "text/css", "Cache-Control": "max-age=3600" }, bootstrap];
    case "GET /": return html(home, `Welcome, ${cookie("user") ?? "guest"}`);
    case "GET /login": return html(login, "Please sign in");
    case "POST /login": return seeOther("/orders", `user=${form.get("user")}`);
    case "GET /orders": return html(orders, `Signed in as ${cookie("user")}`);
    case "GET /orders/new": return html(newOrder, "Choose a tea");
    case "POST /orders": return seeOther("/orders/saved", `order=${form.get("tea")}-${form.get("grams")}`);
    case "GET /orders/saved": return html(orders, `Saved ${cookie("order")}`);
    default: return [404];
  }
}

const server = createServer(async (request, response) => {
  const [status, headers, body] = await respond(request);
  response.writeHead(status, headers).end(body);
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
const browser = await launch();
// One page serves every journey, which keeps its cache and is quicker than a new context for each.
const page = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 1024, height: 768 } });

// A search by role finds only what is visible, and fails if the closed modal's message counts too.
const sees = async (message) => assert.equal(await page.getByRole("status").textContent(), message);

async function follow(role, name) {
  await Promise.all([page.waitForEvent("load"), page.getByRole(role, { name, exact: true }).click()]);
}

async function journey() {
  await page.context().clearCookies();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await sees("Welcome, guest");
  await follow("link", "Sign in");
  await sees("Please sign in");
  await page.getByLabel("Name").fill("ada");
  await page.getByLabel("Password").fill("secret");
  await follow("button", "Continue");
  await sees("Signed in as ada");
  await follow("link", "New order");
  await sees("Choose a tea");
  await page.getByLabel("Tea").fill("Sencha");
  await page.getByLabel("Grams").fill("250");
  await follow("button", "Save");
  await sees("Saved Sencha-250");
}

const times = [];
for (let i = 0; i < 20; i++) {
  const start = performance.now();
  await journey();
  times.push((performance.now() - start) * 1000);
}
console.log("journey", times.slice(5).sort((a, b) => a - b)[7].toFixed(1));
await browser.close();
server.close();
