// Records what Chromium makes of small pages: selectors, media and container queries, visibility, roles and names.
// Usage: node page-rules.mjs > page-rules.jsonl   (format: ../test/resources/conformance/README.md)
import { launch } from "./chromium.mjs";
import { containerPages, mediaQueries } from "./page-rules/conditions.mjs";
import { namePages, rolePages, visibilityPages } from "./page-rules/elements.mjs";
import { editCases, selectorCases } from "./page-rules/selectors.mjs";

/** For each element, whether it is visible and, if asked for, its role and name. */
function observe(withRoles) {
  // These have no box of their own, so they count as their parent does.
  const shown = (e) => {
    const { display, visibility } = getComputedStyle(e);
    const boxless = display === "contents" || (display !== "none" && e.matches("select option, select optgroup"));
    return boxless ? visibility === "visible" && shown(e.parentElement) : e.checkVisibility({ visibilityProperty: true });
  };
  // SVG keeps boxes for hidden groups and for what it draws only by reference, so `checkVisibility` alone would call those visible.
  const displayed = (e) => !e || (getComputedStyle(e).display !== "none" && displayed(e.parentElement));
  const drawn = (e) => shown(e) && displayed(e) && !e.closest("defs, symbol, clipPath, mask, marker, pattern, linearGradient, radialGradient, filter");
  return [...document.querySelectorAll("body *")].map((e) => {
    if (!withRoles) return [drawn(e)];
    if (!e.id.startsWith("t")) return [];
    return [drawn(e), (e.computedRole ?? "").replace(/^image$/, "img"), e.computedName.replace(/\s+/g, " ").trim()];
  });
}

/** For each selector, the places of its matches among the body's elements, or null if it is refused. */
function select([selectors, within]) {
  const all = [...document.querySelectorAll("body *")];
  const top = within ? document.getElementById(within) : document;
  const places = (selector) => {
    try {
      return [...top.querySelectorAll(selector)].map((e) => all.indexOf(e)).filter((place) => place >= 0);
    } catch {
      return null;
    }
  };
  return Object.fromEntries(selectors.map((selector) => [selector, places(selector)]));
}

const browser = await launch(["--enable-blink-features=ComputedAccessibilityInfo"]);
const page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
await page.route("**", (route) => route.abort());
const load = (html) => page.setContent(`<!doctype html><body>${html}`);
const write = (recorded) => console.log(JSON.stringify(recorded));

for (const [kind, pages] of Object.entries({ visibility: visibilityPages, container: containerPages, role: rolePages, name: namePages })) {
  for (const [n, html] of pages.entries()) {
    await load(html);
    write({ name: `${kind} ${n}`, html, elements: await page.evaluate(observe, kind === "role" || kind === "name") });
  }
}
for (const [n, { html, selectors, within }] of selectorCases.entries()) {
  await load(html);
  write({ name: `selector ${n}`, html, within, matches: await page.evaluate(select, [selectors, within]) });
}
for (const [n, { html, selectors, keys }] of editCases.entries()) {
  await load(html);
  await page.evaluate(() => {
    document.querySelector("form").addEventListener("submit", (event) => event.preventDefault());
    document.getElementById("first").focus();
  });
  const steps = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    steps.push({ key, matches: await page.evaluate(select, [selectors]) });
  }
  write({ name: `edit ${n}`, html, steps });
}
for (const [n, [width, height, dark]] of [[1024, 768, false], [400, 800, true]].entries()) {
  await page.setViewportSize({ width, height });
  await page.emulateMedia({ colorScheme: dark ? "dark" : "light", reducedMotion: dark ? "reduce" : "no-preference" });
  const media = await page.evaluate((queries) => Object.fromEntries(queries.map((query) => [query, matchMedia(query).matches])), mediaQueries);
  write({ name: `media ${n}`, html: "", width, height, dark, reducedMotion: dark, media });
}
await browser.close();
