// What action-traces.mjs runs inside the page, before the page's own markup is read.

/** @param {{events: string[], rules: Record<string, string>[]}} recorded */
export function watch({ events, rules }) {
  const name = (/** @type {EventTarget} */ target) => target.id || "body";
  const elements = {};
  const byId = (/** @type {string} */ id) => (elements[id] ??= id === "body" ? document.body : document.getElementById(id));
  window.log = [];
  window.options = {};

  function describe(/** @type {Event} */ e) {
    const words = [e.type, name(e.target)];
    const add = (/** @type {string} */ label, /** @type {unknown} */ value) => value && words.push(`${label}=${value}`);
    add("related", e.relatedTarget && name(e.relatedTarget));
    add("keys", ["shift", "ctrl", "alt", "meta"].filter((key) => e[`${key}Key`]).join("+"));
    if (e instanceof MouseEvent) {
      // Other events say 0, the left button, for none.
      add("button", /down|up|click|contextmenu/.test(e.type) && ["left", "middle", "right"][e.button]);
      add("held", ["", "left", "right"][e.buttons]);
      add("at", (e.clientX || e.clientY) && `${e.clientX},${e.clientY}`);
      add("count", e.detail);
      add("wheel", e.type === "wheel" && `${e.deltaX},${e.deltaY}`);
    }
    add("key", e.key === " " ? "Space" : e.key);
    add("code", e.code);
    add("repeat", e.repeat);
    add("input", e.inputType);
    const data = e.dataTransfer ?? e.clipboardData;
    // Chromium adds markup and a file of its own to a link or an image.
    const types = ["application/x-card", "text/plain", "text/uri-list"].filter((type) => data?.types.includes(type));
    add("data", types.map((type) => `${type}:${data.getData(type).slice(0, 24)}`).join(","));
    add("files", !types.length && data?.types.includes("Files") && `[${[...data.files].map((file) => file.name)}]`);
    return words.join(" ");
  }

  window.change = (/** @type {Record<string, string>} */ rule, /** @type {Event} */ e) => {
    const target = rule.target && byId(rule.target);
    const append = () => target.parentNode?.append(target);
    ({
      prevent: () => e.preventDefault(),
      set: () => (e.dataTransfer ?? e.clipboardData).setData(rule.type, rule.text),
      remove: () => target.remove(),
      disable: () => target.setAttribute("disabled", ""),
      hide: () => target.setAttribute("hidden", ""),
      inert: () => target.setAttribute("inert", ""),
      focus: () => target.focus(),
      blur: () => target.blur(),
      append,
      insert: () => (target.removeAttribute("hidden"), append()),
    })[rule.do]();
  };

  for (const type of events)
    document.addEventListener(type, (e) => {
      window.options[type] = ["bubbles", "cancelable", "composed"].filter((option) => e[option]).join(" ");
      if (e.target !== document) window.log.push(describe(e));
    }, { capture: true, passive: false });
  // The test's pages go nowhere.
  document.addEventListener("click", (e) => e.target.closest("a") && e.preventDefault());
  document.addEventListener("DOMContentLoaded", () => {
    for (const element of document.querySelectorAll("[id]")) byId(element.id);
    // A change to the page happens once, so that two rules cannot set each other off for ever.
    for (const rule of rules) byId(rule.on).addEventListener(rule.event, (e) => window.change(rule, e), { once: !!rule.target });
  });
}
