import { byId, onClick } from "../dom.js";
import { preference, setPreference } from "../preferences.js";

/** Connects the preview's width presets and its switch between light and dark. */
export function setUpViewOptions() {
  setUpWidth(byId("stage"));
  setUpScheme(byId("stage"));
}

/** @param {HTMLElement} stage */
function setUpWidth(stage) {
  const choice = byId("preview-width", HTMLSelectElement);

  function fit() {
    const width = Number(choice.value);
    stage.classList.toggle("sized", width > 0);
    stage.style.setProperty("--width", `${width}px`);
    stage.style.setProperty("--scale", String(Math.min(1, stage.clientWidth / width)));
  }

  const kept = String(preference("preview-width"));
  choice.value = [...choice.options].some(({ value }) => value === kept) ? kept : "";
  choice.addEventListener("change", () => {
    setPreference("preview-width", Number(choice.value) || undefined);
    fit();
  });
  new ResizeObserver(fit).observe(stage);
}

/**
 * The preview follows the system until the user chooses the other scheme, and again once they go back.
 *
 * @param {HTMLElement} stage
 */
function setUpScheme(stage) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  /** 1 for dark and 0 for light. */
  let chosen = preference("preview-dark");
  const isDark = () => (chosen === undefined ? system.matches : chosen === 1);

  function show() {
    stage.dataset["scheme"] = isDark() ? "dark" : "light";
    byId("preview-dark").ariaPressed = String(isDark());
  }

  onClick("preview-dark", () => {
    chosen = isDark() === system.matches ? Number(!isDark()) : undefined;
    setPreference("preview-dark", chosen);
    show();
  });
  system.addEventListener("change", show);
  show();
}
