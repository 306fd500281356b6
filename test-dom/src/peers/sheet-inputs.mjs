// The pages and sheets that sheet-cases.mjs records. Each character of a body is one byte.
export const cases = [];

const hide = (id) => `#${id}{display:none}`;
const show = (id) => `#${id}{display:block}`;
const link = (href, attributes = "") => `<link rel=stylesheet href="${href}" ${attributes}>`;
const rel = (value, href, attributes = "") => `<link rel="${value}" href="${href}" ${attributes}>`;
const style = (css, attributes = "") => `<style ${attributes}>${css}</style>`;
const shadow = (html) => `<div><template shadowrootmode=open>${html}</template></div>`;
const typed = (type, body, more = {}) => ({ headers: { "Content-Type": type, ...more }, body });
const redirect = (to) => ({ status: 302, headers: { Location: to } });
const PARAGRAPHS = "<p id=a>a</p><p id=b>b</p><p id=c>c</p><p id=e class=&eacute;>e</p>";
const USUAL = { "a.css": hide("a"), "b.css": hide("b"), "c.css": hide("c"), "show.css": show("a") };

/** Adds a page at /dir/page, with the sheets that it or they name. */
function add(name, head, sheets = {}, { doctype = "<!doctype html>", charset = "utf-8", body = PARAGRAPHS, width = 1024 } = {}) {
  const files = { "/dir/page": typed(`text/html; charset=${charset}`, `${doctype}${head}<body>${body}`) };
  const used = Object.entries(USUAL).filter(([path]) => JSON.stringify([head, body, sheets]).includes(path));
  for (const [path, file] of [...used, ...Object.entries(sheets)]) {
    files[path.startsWith("/") ? path : `/dir/${path}`] = typeof file === "string" ? { body: file } : file;
  }
  cases.push({ name, width, files });
}

for (const attributes of [
  "", "disabled", "disabled=false", "media=print", "media=screen", "media=''", "media='(min-width: 2000px), all'", "media='not all'",
  "media='(((' ", "type=text/css", "type=TEXT/CSS", "type=''", "type='text/css; charset=utf-8'", "type=' text/css '", "type=text/less",
  "title=one", "crossorigin", "media=print onload=\"this.media='all'\"",
]) add(`link ${attributes}`, link("a.css", attributes));
for (const value of ["STYLESHEET", " icon stylesheet ", "preload stylesheet", "preload", "stylesheet/less", "alternate stylesheet", "stylesheet alternate", ""]) {
  add(`rel ${value}`, rel(value, "a.css"));
}
for (const href of ["", " ", " a.css ", "a.css#x", "./x/../a.css", "/dir/a.css", "..\\dir\\a.css", "q.css?v=1", "http://", "gone.css"]) {
  add(`href ${href}`, link(href), { "q.css?v=1": hide("b") });
}
for (const href of [
  "data:text/css,%23a{display:none}", "data:text/css,p{display:none}#a", "data:,%23a{display:none}", "data:text/plain,%23a{display:none}",
  `data:text/css;base64,${btoa(hide("a"))}`, `data:TEXT/CSS; BASE64,${btoa(hide("a")).replace(/=/g, "").replace(/^..../, "$& ")}`,
  "data:text/css;base64,*", "data:text/css", "data:text/css;charset=latin1,.%E9{display:none}", "data:text/css,.%C3%A9{display:none}",
  "data:text/css,a[x='?']{}%23b{display:none}", "data:text/css,@import 'a.css';",
]) add(`data ${href}`, link(href));

const alternate = (href, title) => rel("alternate stylesheet", href, `title=${title}`);
const preferring = (title) => `<meta http-equiv=default-style content=${title}>`;
for (const [name, head] of Object.entries({
  "link then style": link("a.css") + style(show("a")),
  "style then link": style(show("a")) + link("a.css"),
  "two links": link("a.css") + link("show.css"),
  "one link twice": link("a.css") + link("show.css") + link("a.css"),
  "two titles": link("a.css", "title=x") + link("b.css", "title=y") + link("c.css", "title=x"),
  "titles differ in case": link("a.css", "title=x") + link("b.css", "title=X"),
  "an alternate alone": alternate("a.css", "x"),
  "an alternate of the preferred set": alternate("a.css", "x") + link("b.css", "title=x") + alternate("c.css", "y"),
  "a titled style": style(hide("a"), "title=x") + link("b.css", "title=y") + style(hide("c"), "title=y"),
  "a disabled title": link("a.css", "title=x disabled") + link("b.css", "title=y"),
  "a title for print": link("a.css", "title=x media=print") + link("b.css", "title=y"),
  "a default style first": preferring("y") + link("a.css", "title=x") + alternate("b.css", "y"),
  "a default style last": link("a.css", "title=x") + alternate("b.css", "y") + preferring("y"),
  "in noscript": `<noscript>${link("a.css")}${style(hide("b"))}</noscript>`,
  "in a template": `<template>${link("a.css")}</template>`,
})) add(name, head);
for (const [name, body] of Object.entries({
  "in the body": link("a.css"),
  "in a hidden element": `<div hidden>${link("a.css")}</div>`,
  "in the body's noscript": `<noscript>${link("a.css")}</noscript>`,
  "in SVG": `<svg>${link("a.css")}</link></svg>`,
  "in a shadow tree": shadow(link("p.css") + "<p id=inner>i</p>"),
  "titles in a shadow tree": shadow(link("a.css", "title=x") + link("p.css", "title=y") + "<p id=inner>i</p>"),
  "an alternate in a shadow tree": shadow(alternate("p.css", "x") + "<p id=inner>i</p>"),
  "an import in a shadow tree": shadow(style("@import 'p.css';") + "<p id=inner>i</p>"),
  "beside a shadow tree": link("p.css") + shadow("<p id=inner>i</p>"),
})) add(name, "", { "p.css": "p{display:none}" }, { body: PARAGRAPHS + body });

const elsewhere = { "/other/a.css": hide("b"), "/other/i.css": "@import 'a.css';" };
add("base before", "<base href=/other/>" + link("a.css"), elsewhere);
add("base after", link("a.css") + "<base href=/other/>", elsewhere);
add("two bases", "<base target=x><base href=/other/><base href=/>" + link("a.css"), elsewhere);
add("base and an inline import", "<base href=/other/>" + style("@import 'a.css';"), elsewhere);
add("base and a shadow tree", "<base href=/other/>", elsewhere, { body: shadow(link("a.css") + PARAGRAPHS) });
add("an import starts from its sheet", link("/other/i.css"), elsewhere);
add("an import starts from a redirect's end", link("r.css"), { ...elsewhere, "r.css": redirect("/other/i.css") });

for (const css of [
  "@import 'a.css';", "@import url(a.css);", "@import url( 'a.css' );", "@IMPORT'a.css'", "@import a.css;", "@import '';", "@import 'a.css' {}",
  "@import 'a.css' print;", "@import 'a.css' print, (min-width: 500px);", "@import 'a.css' screen and (max-width: 500px);",
  "@import 'a.css' supports(display: grid);", "@import 'a.css' supports(display: nope);", "@import 'a.css' supports(not (display: nope));",
  "@import 'a.css' supports((display: grid) and (display: flex)) print;", "@import 'a.css' supports(selector(a > b));",
  "@import 'a.css' screen layer(x);", "@import 'a.css' layer();", "@import 'a.css' layer(x, y);", "@import 'a.css' layer(x.y) supports(display: grid) all;",
  "@import 'a.css'; #a{display:block}", "@import 'a.css'; p{display:block}", "@import 'a.css' layer; p{display:block}",
  "@import 'a.css'; @import 'show.css';", "@import 'a.css'; @import 'show.css'; @import 'a.css';",
  "@import 'a.css' layer(x); @import 'show.css' layer(y);", "@layer y, x; @import 'a.css' layer(x); @import 'show.css' layer(y);",
  "@import 'gone.css' layer(y); @layer x{#a{display:none}} @layer y{#a{display:block}}",
  "@import 'b.css' layer(y) print; @layer x{#a{display:none}} @layer y{#a{display:block}}",
  "@import 'layered.css' layer(x); @layer x.y{p{display:block}} @layer x.z{#b{display:block}}",
  "@import 'layered.css'; @layer y{#b{display:block}}", "@import 'important.css' layer; #a{display:block!important}",
  "@import 'a.css' layer(x); #a{display:block} #a{display:revert-layer}",
  "p{} @import 'a.css';", "p:nope{} @import 'a.css';", "@nope; @nope{} @import 'a.css';", "@charset 'x'; /* c */ @import 'a.css';",
  "@media print{} @import 'a.css';", "@font-face{} @import 'a.css';", "@namespace x 'y'; @import 'a.css';", "@layer x{} @import 'a.css';",
  "@import 'a.css'; @layer x; @import 'b.css';", "@media all{@import 'a.css';}", "@import 'gone.css'; @import 'a.css';",
  "@import 'main.css'; #a{display:none}", "@import 'back.css'; #a{display:none}", "@import 'again.css'; #a{display:none}",
]) {
  const others = {
    "layered.css": "@layer y{#a{display:none}} @layer z{#b{display:none}}",
    "important.css": "p{display:none!important}",
    "back.css": "@import 'main.css'; #b{display:none}",
    "again.css": redirect("main.css"),
  };
  add(css, link("main.css"), { "main.css": css, ...Object.fromEntries(Object.entries(others).filter(([path]) => css.includes(path))) });
}
add("layers span sheets", style("@layer y, x;") + link("x.css") + style("@layer y{#a{display:block}}"), { "x.css": "@layer x{p{display:none}}" });
add("a link's media cover its imports", link("x.css", "media=print"), { "x.css": "@import 'a.css';" });

for (const status of [201, 404, 500]) add(`status ${status}`, link("x.css"), { "x.css": { status, body: hide("a") } });
const nosniff = { "X-Content-Type-Options": "nosniff" };
for (const [mode, doctype] of Object.entries({ standards: "<!doctype html>", quirks: "" })) {
  for (const type of ["text/html", "text/plain", "application/octet-stream", "TEXT/CSS ; x=y", null]) {
    for (const more of [{}, nosniff]) {
      const file = type ? typed(type, hide("a"), more) : { headers: more, body: hide("a") };
      add(`${mode} ${type} ${Object.values(more)}`, link("x.css"), { "x.css": file }, { doctype });
    }
  }
  add(`${mode} import of text/plain`, style("@import 'x.css';"), { "x.css": typed("text/plain", hide("a")) }, { doctype });
}

const accented = (encoding, before = "") => Buffer.from(`${before}.é{display:none}`, encoding).toString("latin1");
for (const charset of ["utf-8", "windows-1252"]) {
  for (const [name, file] of Object.entries({
    "UTF-8": accented("utf8"),
    "Latin-1": accented("latin1"),
    "a mark over a header": typed("text/css; charset=latin1", accented("utf8", "\ufeff")),
    "a UTF-16 mark": accented("utf16le", "\ufeff"),
    "a header over a rule": typed('text/css;charset="ISO-8859-1"', accented("latin1", '@charset "utf-8";')),
    "an unknown header": typed("text/css; charset=nope", accented("latin1", '@charset "latin1";')),
    "a rule": accented("latin1", '@charset "iso-8859-1";'),
    "a rule for UTF-8": accented("utf8", '@charset "UTF-8";'),
    "a rule for UTF-16": accented("utf8", '@charset "utf-16";'),
    "a rule in single quotes": accented("latin1", "@charset 'latin1';"),
    "a rule after a space": accented("latin1", ' @charset "latin1";'),
    "an importer's encoding": '@charset "latin1"; @import "latin.css";',
  })) add(`${name} in ${charset}`, link("x.css"), { "x.css": file, "latin.css": accented("latin1") }, { charset });
}
add("a link's charset", link("x.css", "charset=latin1"), { "x.css": accented("latin1") });

const COMPONENTS = `
<div class="modal fade" id=closed-modal><div class=modal-dialog id=in-modal>x</div></div>
<div class="modal show d-block" id=open-modal>x</div>
<div class=collapse id=collapsed>x</div><div class="collapse show" id=expanded>x</div>
<nav class="navbar navbar-expand-lg"><button class=navbar-toggler id=toggler>x</button><div class="collapse navbar-collapse" id=links>x</div></nav>
<div><input class=form-control><div class=invalid-feedback id=no-error>x</div></div>
<div><input class="form-control is-invalid"><div class=invalid-feedback id=error>x</div><div class=valid-feedback id=no-praise>x</div></div>
<form class=was-validated><div><input required><div class=invalid-feedback id=empty>x</div></div><div><input required value=x><div class=invalid-tooltip id=filled>x</div></div></form>
<p class=d-md-none id=narrow>x</p><p class="d-none d-md-block" id=wide>x</p><p class="d-none d-print-block" id=print>x</p>
<p class=visually-hidden id=read-out>x</p><p class=invisible id=invisible><b class=visible id=visible>x</b></p><p hidden class=d-flex id=forced>x</p><p hidden class=row id=row>x</p>
<ul class=dropdown-menu id=closed-menu></ul><ul class="dropdown-menu show" id=open-menu></ul>
<div class=tab-content><div class="tab-pane active" id=active-tab>x</div><div class=tab-pane id=other-tab>x</div></div>
<div class="offcanvas offcanvas-start" id=offcanvas>x</div><div class=offcanvas-md id=sidebar>x</div>
<div class=toast id=toast>x</div><div class="toast show" id=shown-toast>x</div><span class=badge id=empty-badge></span>
<div class=carousel-item id=slide>x</div><div class="carousel-item active" id=active-slide>x</div>`;
for (const width of [400, 767, 768, 1024, 1400]) add(`Bootstrap at ${width}`, link("/bootstrap.min.css"), {}, { body: COMPONENTS, width });
