import { byId } from "../dom.js";

/**
 * Listens to what any frame of the preview tells of its user.
 *
 * @param {"used" | "runs"} word that the user has clicked or typed there, or pressed the keys that run the code
 * @param {() => unknown} listener
 */
export function onFrameMessage(word, listener) {
  addEventListener("message", ({ source, data }) => {
    const frames = [...byId("stage").querySelectorAll("iframe")];
    if (data?.[word] === true && frames.some((frame) => frame.contentWindow === source)) listener();
  });
}
