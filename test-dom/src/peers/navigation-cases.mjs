// Makes a random site of links, forms, redirects and cookies, as a table of responses by path.
const HOSTS = ["localhost", "app.example.test", "login.example.test", "other.test"];
const PAGES = ["/", "/a", "/a/b", "/a/b/c", "/ab/", "/x%20y"];
const TEXTS = ["", "plain", "two words", "a&b=c+d", "100%", "é€", "日本", "😀", "~*-._!'()", 'say "hi"', "a/b?c#d"];
const POLICIES = ["no-referrer", "origin", "same-origin", "strict-origin", "unsafe-url", "origin-when-cross-origin", "no-referrer-when-downgrade"];

// References keep the markup in ASCII, so that it reads the same in each encoding.
const escape = (text) => text.replace(/[&"<\n\r]|[^\0-\x7f]/gu, (c) => `&#${c.codePointAt(0)};`);

export function generate(d) {
  const responses = {};
  const home = d.pick(["localhost", "localhost", "app.example.test"]);
  const away = d.chance(0.4) ? 0.3 : 0;
  const maybe = (p, name, values) => (d.chance(p) ? ` ${name}="${escape(d.pick(values))}"` : "");
  const some = (most, make) => Array.from({ length: d.int(most + 1) }, make);
  let count = 0;

  const cookie = () => [
    d.chance(0.06) ? d.pick(["bare", "=anon", "__Secure-s=1", "__Host-h=1", "__host-l=1", 'q="a b"', " pad = ded "]) : `${d.pick(["a", "b", "c", "d"])}=${d.int(3)}`,
    d.chance(0.6) && `Path=${d.pick(["/", "/", "/", "/a", "/a/", "/a/b", "nowhere"])}`,
    d.chance(0.15) && `Domain=${d.pick(["example.test", ".example.test", "app.example.test", "localhost", "test", "other.test"])}`,
    d.chance(0.2) && `Max-Age=${d.pick(["0", "-1", "3600", "soon"])}`,
    d.chance(0.2) && `Expires=${d.pick(["Thu, 01 Jan 1970 00:00:00 GMT", "Wed, 21-Oct-15 07:28:00 GMT", "Fri, 31 Dec 2100 23:59:59 GMT", "never"])}`,
    d.chance(0.2) && "Secure",
    d.chance(0.2) && "HttpOnly",
    d.chance(0.35) && `SameSite=${d.pick(["Strict", "Lax", "None", "odd"])}`,
  ].filter(Boolean).join("; ");
  const headers = () => [
    ...some(3, () => ["Set-Cookie", cookie()]),
    ...(d.chance(0.12) ? [["Referrer-Policy", d.pick(POLICIES)]] : []),
  ];

  // Each kind of target resolves to a page, whatever the base. A path that is not in the table has the last page.
  function address(depth = 0) {
    let path = d.pick([...PAGES, ...PAGES, "b", "../a", "./", "/a/../ab/", "\\a\\b"]);
    if (depth < 3 && d.chance(0.35)) {
      path = `${d.pick(["", "/a"])}/r${count++}`;
      responses[path] = { status: d.pick([301, 302, 303, 307, 308]), headers: [...headers(), ["Cache-Control", "no-store"], ["Location", address(depth + 1)]] };
    } else if (d.chance(0.06)) {
      path = `/n${count++}`;
      responses[path] = d.chance(0.6) ? { status: d.pick([204, 205]), headers: headers() }
        : { status: 200, headers: [...headers(), ["Content-Type", "text/csv"], ["Content-Disposition", "attachment"]], body: "a,b" };
    }
    const origin = path[0] === "/" && d.chance(away) ? `${d.pick(["http:", ""])}//${d.pick(HOSTS)}` : "";
    const query = d.chance(0.3) ? d.pick(depth ? ["?", "?k=1", "?k=a%20b"] : ["?", "?k=1", "?k=a b", "?k=é€", "?k='日'"]) : "";
    return origin + path + query + (d.chance(0.15) ? d.pick(["#", "#part"]) : "");
  }

  const link = () => `<a id="e${count++}" href="${escape(d.chance(0.12) ? d.pick(["", "#", "#part", "?only"]) : address())}"`
    + `${maybe(0.1, "referrerpolicy", POLICIES)}${maybe(0.05, "rel", ["noreferrer"])}${maybe(0.1, "target", ["_self", "_top"])}>link</a>`;

  function field() {
    const name = `name="${escape(d.pick(["n", "n", "m", "o", "a b", "é", 'q"', "l\nf"]))}"${d.chance(0.08) ? " disabled" : ""}`;
    const value = escape(d.pick(TEXTS));
    return d.pick([
      `<input id="e${count++}" ${name} value="${value}">`,
      `<input id="e${count++}" ${name}>`,
      `<input type="hidden" ${name} value="${value}${d.pick(["", "&#10;", "&#13;x"])}">`,
      `<input type="hidden" name="_charset_">`,
      `<input id="e${count++}" type="checkbox" ${name}${maybe(0.5, "value", TEXTS)}${d.chance(0.6) ? " checked" : ""}>`,
      `<input id="e${count++}" type="file" ${name}>`,
      `<textarea ${name}>${value}\nmore</textarea>`,
      `<select ${name}${d.chance(0.5) ? " multiple" : ""}><option selected>one<option value="${value}" selected>two</select>`,
    ]);
  }
  const settings = (prefix, p) => (d.chance(p) ? ` ${prefix}action="${escape(d.chance(0.15) ? d.pick(["", "#part"]) : address())}"` : "")
    + maybe(p, `${prefix}method`, ["post", "POST", "post", "get", "put"])
    + maybe(p * 0.8, `${prefix}enctype`, ["multipart/form-data", "multipart/form-data", "text/plain", "application/x-www-form-urlencoded", "odd"]);
  const submitter = () => {
    const own = `id="e${count++}"${maybe(0.5, "name", ["go"])}${maybe(0.5, "value", ["yes", "é"])}${settings("form", 0.2)}`;
    return d.chance(0.7) ? `<button ${own}>send</button>` : `<input type="submit" ${own}>`;
  };
  const form = () => `<form${settings("", 0.85)}${maybe(0.15, "accept-charset", ["utf-8", "iso-8859-1", "odd shift_jis", "utf-16"])}${maybe(0.04, "rel", ["noreferrer"])}>`
    + `${some(4, field).join("")}${submitter()}${some(1, submitter).join("")}</form>`;

  for (const path of [...PAGES, "*"]) {
    const charset = d.pick(["utf-8", "utf-8", "utf-8", "iso-8859-1", "euc-kr"]), inMarkup = d.chance(0.3);
    const head = (inMarkup ? `<meta charset="${charset}">` : "") + `<title>${path}</title>`
      + (d.chance(0.15) ? `<base href="${d.pick(["/a/", "/a/b?base", "../"])}">` : "")
      + (d.chance(0.1) ? `<meta name="referrer" content="${d.pick(POLICIES)}">` : "");
    responses[path] = {
      status: d.pick([200, 200, 200, 200, 404, 500]),
      headers: [...headers(), ["Content-Type", inMarkup ? "text/html" : `text/html; charset=${charset}`], ...(d.chance(0.3) ? [["Cache-Control", "no-store"]] : [])],
      body: `<!doctype html>${head}${link()} ${d.chance(0.3) ? `<noscript>${link()}</noscript>` : ""}${form()}<p id="part">part</p>`,
    };
  }
  return { start: `http://${home}${d.pick(PAGES)}`, responses };
}
