// Records the common properties that Chromium gives elements with random attributes.
// Usage: node property-cases.mjs FIRST_SEED COUNT > cases.jsonl   (format: ../test/resources/conformance/README.md)
import { launch } from "./chromium.mjs";
import { dice } from "./dice.mjs";

const NAMES = `accept accessKey action alt ariaExpanded ariaLabel ariaValueNow autocomplete autofocus autoplay checked
  childElementCount cite className colSpan cols contentEditable controls dateTime defaultChecked defaultSelected defaultValue
  dir disabled download draggable enctype formAction formMethod formNoValidate hash headers height hidden host hostname href
  hreflang htmlFor id indeterminate index inert inputMode isConnected isContentEditable label lang length localName loop max
  maxLength method min minLength multiple name noValidate nodeName nodeType open origin pathname pattern placeholder popover
  popoverTargetAction port position protocol readOnly rel required returnValue reversed role rowSpan rows scope scrollLeft
  scrollTop search selected selectedIndex selectionDirection selectionEnd selectionStart size slot spellcheck src start step
  tabIndex tagName target text textContent textLength title type value valueAsNumber width willValidate wrap`.split(/\s+/);

const numbers = ["3", "0", "-1", " 7px", "+2", "x", "", "1.5", "99999999999"];
const urls = ["", "/a b?q=1#f", "../up", "https://u@x.test:8443/p", "#top", "mailto:a@b.test", "http://[bad"];
const words = ["one", "", "Two words"], flag = ["", "false"];
const GLOBAL = {
  class: words, title: words, lang: ["en"], dir: ["RTL", "up"], hidden: ["", "until-found"], inert: flag, tabindex: numbers,
  draggable: ["true", "false", ""], spellcheck: ["false", "", "x"], contenteditable: ["", "false", "plaintext-only", "x"],
  popover: ["", "HINT", "x"], role: ["tab"], "aria-label": words, "aria-expanded": ["true"], "aria-valuenow": ["3"], slot: words,
  accesskey: ["k"], inputmode: ["Numeric", "x"], name: words, disabled: flag,
};
const field = { name: words, disabled: flag, required: flag, readonly: flag, placeholder: words, maxlength: numbers, minlength: numbers, autocomplete: ["off", "email"] };
const submitter = { formaction: urls.slice(0, -1), formmethod: ["POST", "x"], formnovalidate: flag, popovertargetaction: ["SHOW", "x"] };
const link = { href: urls, target: ["_blank"], rel: words, download: words, hreflang: ["de"], type: ["text/html"] };
const typed = (types, value) => ["input", { ...field, ...submitter, checked: flag, multiple: flag, size: numbers, pattern: ["a+"], accept: [".png"], alt: words }, null, { type: types, value }];
const options = `<option>a</option><optgroup><option selected value="v" label="L"> b  c </option></optgroup>`;
// A tag, the attributes that it may have, its content, and the attributes that it always has.
const KINDS = [
  typed(["text", "SEARCH", "x", "password", "tel", "hidden", "checkbox", "radio", "submit", "reset", "button"], words),
  typed(["text", "email", "url", "file"], ["", "abc"]), typed(["number", "range"], ["12", "1e1", "x"]),
  typed(["date", "month", "week", "time", "datetime-local"], ["2024-02-29", "2024-02", "2024-W09", "13:05", "2024-02-29T13:05"]),
  ["textarea", { ...field, rows: numbers, cols: numbers, wrap: ["hard"] }, "some text"],
  ["select", { ...field, multiple: flag, size: numbers }, options], ["select", { multiple: flag }, ""],
  ["option", { selected: flag, value: words, label: words }, " an  option "], ["optgroup", { label: words }, ""],
  ["button", { ...submitter, type: ["button", "RESET", "x"], value: words }, "Go"], ["fieldset", {}, ""], ["output", {}, "7"],
  ["form", { action: urls, method: ["POST", "dialog", "x"], enctype: ["text/plain", "x"], novalidate: flag, target: words, autocomplete: ["off", "x"] }, "<input><button></button>"],
  ["label", { for: words }, "Name"], ["a", link, "a <b>link</b>"], ["a", {}, "", { href: urls }],
  ["img", {}, null, { src: urls.slice(1, 3), width: ["30"], height: ["20"] }], ["canvas", { width: numbers, height: numbers }, ""],
  ["video", { src: urls, controls: flag, loop: flag, autoplay: flag, width: numbers }, ""],
  ["details", { open: flag }, "<summary>s</summary>"], ["dialog", { open: flag }, ""], ["summary", {}, "s"],
  ["progress", { value: numbers, max: numbers }, ""], ["meter", { value: numbers, max: numbers, min: numbers }, ""],
  ["ol", { start: numbers, reversed: flag, type: ["a"] }, "<li>a</li>"], ["li", { value: numbers }, "a"],
  ["td", { colspan: numbers, rowspan: numbers, headers: words, scope: ["ROW", "x"] }, "c"], ["time", { datetime: ["2024"] }, "then"],
  ["data", { value: words }, ""], ["blockquote", { cite: urls }, ""], ["div", {}, "a<p>b</p>"], ["x-own", {}, ""],
];
const AROUND = { td: "<table><tr>$</tr></table>", option: "<select><option>z</option>$</select>", optgroup: "<select>$</select>", summary: "<details>$</details>" };

function generate(d, seed) {
  const [tag, own, content, always = {}] = KINDS[seed % KINDS.length];
  const some = (attributes, chance) => Object.entries(attributes).filter(() => d.chance(chance)).map(([name, values]) => [name, d.pick(values)]);
  const attributes = Object.entries(Object.fromEntries([...some(always, 1), ...some(own, 0.5), ...some(GLOBAL, 0.12)]));
  const html = `<${tag} id="it"${attributes.map(([name, value]) => ` ${name}="${value}"`).join("")}>${content === null ? "" : `${content}</${tag}>`}`;
  return (AROUND[tag] ?? d.pick(["$", "$", "$", '<div contenteditable spellcheck="false">$</div>', "<fieldset disabled>$</fieldset>"])).replace("$", html);
}

const browser = await launch();
const [first, count] = process.argv.slice(2).map(Number);
const page = await browser.newPage();
await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html><body>" }));
await page.goto("http://localhost/dir/page?x#y");
for (let seed = first; seed < first + count; seed++) {
  const html = generate(dice(seed), seed);
  const properties = await page.evaluate(([html, names]) => {
    document.body.innerHTML = html;
    const it = document.getElementById("it");
    return Object.fromEntries(names.filter((name) => it[name] != null && typeof it[name] !== "object")
      .map((name) => [name, Number.isNaN(it[name]) ? { number: "NaN" } : it[name]]));
  }, [html, NAMES]);
  console.log(JSON.stringify({ name: `case-${seed}`, html, properties }));
}
await browser.close();
