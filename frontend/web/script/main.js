// Starts the page, and steps it at each refresh of the display. The C goes by the clock, so its
// speed does not depend on that rate; and a hidden tab has no refreshes, so there it rests.
import { followFiles } from "./arrivals.js";
import { canvas, followSize, touched } from "./canvas.js";
import { unloadCargo } from "./copy.js";
import { recallStoredFiles } from "./disk.js";
import { engine, startEngine, withText } from "./engine.js";
import { browserCalls } from "./host.js";
import { followInput, pollPads, typing } from "./input.js";
import { isListening } from "./microphone.js";
import { followVisibility, wakeSound } from "./sound.js";
import { systemCalls } from "./system.js";
import { element, fromCharacters } from "./util.js";

/** @param {unknown} error */
function showTrouble(error) {
  const trouble = element("#trouble", HTMLElement);
  trouble.textContent = `cosmac has stopped, and the page has to be reloaded: ${error}`;
  trouble.hidden = false;
}

function refresh() {
  pollPads();
  engine.page_step();
  requestAnimationFrame(refresh);
}

function followButtons() {
  const actions = {
    open: engine.page_open,
    pause: engine.page_pause,
    debug: engine.page_debug,
    copy: engine.page_save_copy,
    help: engine.page_help,
  };
  for (const [id, action] of Object.entries(actions))
    element(`#${id}`, HTMLElement).addEventListener("click", () => {
      action();
      canvas.focus();
    });
  element("#type", HTMLElement).addEventListener("click", () => typing.focus());
}

async function start() {
  const code = fromCharacters(atob(element("#engine", HTMLScriptElement).text));
  await startEngine(code, { wasi_snapshot_preview1: systemCalls, browser: browserCalls });
  recallStoredFiles();
  const { program, boards } = unloadCargo();
  withText(program, (at) => engine.page_start(at, boards, touched.matches));
  followSize();
  followInput();
  followFiles();
  followButtons();
  for (const gesture of ["keydown", "mousedown", "pointerup"])
    addEventListener(gesture, wakeSound, true);
  document.addEventListener("visibilitychange", () => followVisibility(isListening()));
  canvas.focus();
  refresh();
}

addEventListener("error", (event) => event.error && showTrouble(event.error));
start().catch(showTrouble);
