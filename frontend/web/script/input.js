// The keyboard, the clipboard, the mouse, fingers and controllers.
import { canvas } from "./canvas.js";
import { copyIn, engine, tell, textAt, utf8, withText } from "./engine.js";
import { element } from "./util.js";

/** With the focus, it brings up a phone's keyboard. */
export const typing = element("#typing", HTMLTextAreaElement);

/** @type {string | undefined} */
let beingPasted;

/** Returns whether it is the page's.
 * @param {string} code
 * @param {string} key
 * @param {{ctrl?: boolean, alt?: boolean, shift?: boolean, repeated?: boolean}} how
 */
function pressKey(code, key, { ctrl = false, alt = false, shift = false, repeated = false }) {
  return withText(code, (codeAt) =>
    withText(key, (keyAt) => engine.page_key_down(codeAt, keyAt, ctrl, alt, shift, repeated)),
  );
}

/** @param {string} code @param {string} key @param {boolean} ctrl */
function tapKey(code, key, ctrl = false) {
  pressKey(code, key, { ctrl });
  withText(code, engine.page_key_up);
}

/** @param {string} text */
function paste(text) {
  beingPasted = text;
  tapKey("KeyV", "v", true);
  beingPasted = undefined;
}

/** @type {Record<string, (...numbers: number[]) => number | void>} */
export const clipboard = {
  // When a menu asks, the text has yet to be fetched, and is pasted once it has come.
  browser_clipboard() {
    if (beingPasted === undefined)
      Promise.resolve()
        .then(() => navigator.clipboard.readText())
        .then(paste, () =>
          tell("error", "the browser keeps the clipboard from a menu; Ctrl+V pastes"),
        );
    return copyIn(utf8(beingPasted ?? ""));
  },
  browser_copy(at) {
    const text = textAt(at);
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .catch(() => tell("error", "the browser does not let the page copy"));
  },
};

/** @param {KeyboardEvent} event */
function onKeyDown(event) {
  const isAltGraph = event.getModifierState("AltGraph") && event.ctrlKey === event.altKey;
  const ctrl = (event.ctrlKey && !isAltGraph) || event.metaKey;
  const alt = event.altKey && !isAltGraph;
  const isCharacter = [...event.key].length === 1;
  if (event.isComposing || (ctrl && event.key === "v")) return; // that comes back as a paste
  const code = event.code || event.key; // a phone's keys have no place
  const isOurs = pressKey(code, event.key, {
    ctrl,
    alt,
    shift: event.shiftKey,
    repeated: event.repeat,
  });
  // With Option, a Mac types the signs that other keyboards have on AltGr.
  const types = isCharacter && !ctrl && (!alt || (!isOurs && /[^\w ]/.test(event.key)));
  if (isOurs || types) event.preventDefault();
  if (types) withText(event.key, engine.page_text);
}

/**
 * A phone's keyboard names few of its keys, so its text is read from the field.
 * @param {Event} event
 */
function onTyping(event) {
  if (event instanceof InputEvent && event.isComposing) return;
  if (typing.value === "") tapKey("Backspace", "Backspace");
  for (const [i, line] of typing.value.slice(1).split("\n").entries()) {
    if (i > 0) tapKey("Enter", "Enter");
    if (line) withText(line, engine.page_text);
  }
  typing.value = " "; // for Backspace to take
}

function followKeys() {
  for (const target of /** @type {HTMLElement[]} */ ([canvas, typing])) {
    target.addEventListener("keydown", onKeyDown);
    target.addEventListener("keyup", (event) => {
      // While Command is down, a Mac tells of no key that comes up.
      if (event.key === "Meta") engine.page_release_keys();
      withText(event.code || event.key, engine.page_key_up);
    });
    target.addEventListener("blur", () => engine.page_release_keys());
  }
  typing.value = " ";
  typing.addEventListener("input", onTyping);
  typing.addEventListener("compositionend", onTyping);
  addEventListener("paste", (event) => {
    event.preventDefault();
    paste(event.clipboardData?.getData("text") ?? "");
  });
  const { keyboard } = /** @type {{keyboard?: {getLayoutMap(): Promise<Map<string, string>>}}} */ (
    navigator
  );
  keyboard?.getLayoutMap().then(
    (layout) =>
      layout.forEach((character, code) =>
        withText(code, (codeAt) => withText(character, (at) => engine.page_learn_key(codeAt, at))),
      ),
    () => {}, // the names are then learnt as the keys are pressed
  );
}

/** @param {MouseEvent} event @returns {[number, number]} */
function pointOf(event) {
  const box = canvas.getBoundingClientRect();
  return [
    Math.floor(((event.clientX - box.left) * canvas.width) / box.width),
    Math.floor(((event.clientY - box.top) * canvas.height) / box.height),
  ];
}

/** @param {PointerEvent} event */
function onPointer(event) {
  const down = event.type === "pointerdown";
  const moves = event.type === "pointermove";
  if (down) canvas.setPointerCapture(event.pointerId);
  if (event.pointerType === "touch") {
    const call = down
      ? engine.page_finger_down
      : moves
        ? engine.page_finger_move
        : engine.page_finger_up;
    call(event.pointerId, ...pointOf(event));
  } else if (moves) {
    engine.page_mouse_move(...pointOf(event));
  } else if (event.button <= 0 || event.button === 2) {
    engine.page_mouse_button(...pointOf(event), event.button === 2, down);
  }
  if (!moves) engine.page_step(); // a chooser or a full screen needs the gesture to be under way
}

function followPointers() {
  const notchPixels = 50;
  let rolled = 0;
  for (const type of /** @type {const} */ ([
    "pointerdown",
    "pointermove",
    "pointerup",
    "pointercancel",
  ]))
    canvas.addEventListener(type, onPointer);
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") engine.page_mouse_move(-1, -1);
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey) return; // the browser's zoom
      event.preventDefault();
      rolled += Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), notchPixels);
      const notches = Math.trunc(rolled / notchPixels);
      rolled -= notches * notchPixels;
      if (notches) engine.page_wheel(notches);
    },
    { passive: false },
  );
}

/** Each controller as it last was. @type {Map<number, {buttons: boolean[], axes: number[]}>} */
const pads = new Map();

export function pollPads() {
  for (const [index, last] of pads) {
    const pad = navigator.getGamepads()[index];
    pad?.buttons.forEach(({ pressed }, i) => {
      if (pressed !== (last.buttons[i] ?? false))
        engine.page_pad_button(index, i, (last.buttons[i] = pressed));
    });
    pad?.axes.forEach((tilt, i) => {
      if (tilt !== last.axes[i]) engine.page_pad_tilt(index, i, 100 * (last.axes[i] = tilt));
    });
  }
}

export function followInput() {
  followKeys();
  followPointers();
  addEventListener("gamepadconnected", ({ gamepad }) =>
    pads.set(gamepad.index, { buttons: [], axes: [] }),
  );
  addEventListener("gamepaddisconnected", ({ gamepad }) => {
    pads.delete(gamepad.index);
    engine.page_pad_gone(gamepad.index);
  });
}
