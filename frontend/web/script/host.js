// All that frontend/web/browser.h declares.
import { chooser } from "./arrivals.js";
import { drawing } from "./canvas.js";
import { copying } from "./copy.js";
import { decoded } from "./decoding.js";
import { tell, textAt } from "./engine.js";
import { clipboard } from "./input.js";
import { listening } from "./microphone.js";
import { playing } from "./sound.js";
import { element } from "./util.js";

/** @type {Record<string, (...numbers: number[]) => number | boolean | void>} */
const surroundings = {
  browser_show_state(program, isPaused) {
    document.title = `${textAt(program)} - cosmac`;
    element("#pause", HTMLElement).textContent = isPaused ? "Resume" : "Pause";
  },
  browser_announce(message) {
    element("#messages", HTMLElement).textContent = textAt(message);
  },
  browser_seconds_ahead_of_utc: (time) => -60 * new Date(1000 * time).getTimezoneOffset(),
  browser_choose_files: () => chooser.click(),
  browser_is_fullscreen: () => Boolean(document.fullscreenElement),
  browser_set_fullscreen(full) {
    Promise.resolve()
      .then(() =>
        full ? element("main", HTMLElement).requestFullscreen() : document.exitFullscreen(),
      )
      .catch(() => tell("error", "the browser does not give the page the full screen"));
  },
};

export const browserCalls = {
  ...surroundings,
  ...drawing,
  ...playing,
  ...listening,
  ...decoded,
  ...clipboard,
  ...copying,
};
