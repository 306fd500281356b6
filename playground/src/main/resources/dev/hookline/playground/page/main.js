import { LiveView } from "../live/view.js";

/**
 * @param {Element} card
 * @param {string} selector
 */
function part(card, selector) {
  const element = card.querySelector(selector);
  if (element instanceof HTMLElement) return element;
  throw new Error(`An example has no ${selector}.`);
}

/**
 * Runs an example in its card, with fresh state.
 *
 * @param {HTMLElement} card
 * @returns {() => void} stops it
 */
function run(card) {
  const preview = part(card, ".preview");
  /** @param {"Connecting" | "Live" | "Stopped"} status */
  const showStatus = (status) => {
    part(card, ".status").textContent = card.dataset["status"] = status;
    preview.inert = status !== "Live";
  };
  /** @param {string} message */
  const showProblem = (message) => {
    Object.assign(part(card, ".problem"), { textContent: message, hidden: !message });
  };
  showStatus("Connecting");
  showProblem("");

  const socket = new WebSocket(`ws://${location.host}/session/${card.dataset["example"]}`);
  const view = new LiveView(preview, {
    send: (message) => socket.send(message),
    problem: showProblem,
    ended(reason) {
      showStatus("Stopped");
      showProblem(reason);
      socket.close();
    },
  });
  socket.onopen = () => showStatus("Live");
  socket.onmessage = (event) => view.receive(event.data);
  socket.onclose = (event) =>
    view.end(event.reason || "The server is gone. Start it again, then choose Restart.");
  return () => {
    view.close();
    socket.close();
  };
}

/** @param {HTMLElement} card */
async function showSource(card) {
  const source = await (await fetch(`examples/${card.dataset["example"]}.java`)).text();
  part(card, "code").textContent = source.slice(source.indexOf("/**"));
}

for (const card of document.querySelectorAll("section")) {
  let stop = run(card);
  part(card, ".restart").addEventListener("click", () => {
    stop();
    stop = run(card);
  });
  void showSource(card);
}
