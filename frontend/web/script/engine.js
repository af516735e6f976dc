// The C, compiled to WebAssembly, and the way to its memory.

/**
 * As frontend/web/page.h declares them. A pointer is a number, and a bool comes back as one.
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(program: number, boards: number, isTouched: boolean) => void} page_start
 * @property {() => void} page_step
 * @property {(width: number, height: number, fineness: number, isTouched: boolean) => void} page_resize
 * @property {(code: number, key: number, ctrl: boolean, alt: boolean, shift: boolean, repeated: boolean) => number} page_key_down
 * @property {(code: number) => void} page_key_up
 * @property {(code: number, character: number) => void} page_learn_key
 * @property {() => void} page_release_keys
 * @property {(text: number) => void} page_text
 * @property {(x: number, y: number) => void} page_mouse_move
 * @property {(x: number, y: number, isRight: boolean, down: boolean) => void} page_mouse_button
 * @property {(notches: number) => void} page_wheel
 * @property {(finger: number, x: number, y: number) => void} page_finger_down
 * @property {(finger: number, x: number, y: number) => void} page_finger_move
 * @property {(finger: number, x: number, y: number) => void} page_finger_up
 * @property {(pad: number, button: number, down: boolean) => void} page_pad_button
 * @property {(pad: number, axis: number, percent: number) => void} page_pad_tilt
 * @property {(pad: number) => void} page_pad_gone
 * @property {() => void} page_open
 * @property {() => void} page_pause
 * @property {() => void} page_help
 * @property {() => void} page_debug
 * @property {() => void} page_save_copy
 * @property {(path: number) => number} page_needs_decoding
 * @property {(path: number) => void} page_add_file
 * @property {(wereAskedFor: boolean) => void} page_take_files
 * @property {(isError: boolean, message: number) => void} page_tell
 * @property {(size: number) => number} page_allocate
 * @property {(memory: number) => void} page_free
 */

/** @type {Exports} */
export let engine;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** @param {Uint8Array<ArrayBuffer>} code @param {WebAssembly.Imports} imports */
export async function startEngine(code, imports) {
  const { instance } = await WebAssembly.instantiate(code, imports);
  engine = /** @type {Exports} */ (/** @type {unknown} */ (instance.exports));
  engine._initialize();
}

// These views last only until the C next allocates.

/** @param {number} at @param {number} size */
export const bytesAt = (at, size) => new Uint8Array(engine.memory.buffer, at >>> 0, size);

/** @param {number} at @param {number} count */
export const wordsAt = (at, count) => new Uint32Array(engine.memory.buffer, at >>> 0, count);

/** @param {number} at @param {number} count */
export const floatsAt = (at, count) => new Float32Array(engine.memory.buffer, at >>> 0, count);

/** @param {number} at @param {number} [size] or else up to its zero */
export function textAt(at, size) {
  const rest = new Uint8Array(engine.memory.buffer, at >>> 0);
  return decoder.decode(rest.subarray(0, size ?? rest.indexOf(0)));
}

/** @param {string} text */
export const utf8 = (text) => encoder.encode(text);

/**
 * Into a C array, as far as it fits.
 * @param {string} text
 * @param {number} at
 * @param {number} size
 */
export function putText(text, at, size) {
  bytesAt(at, size)[encoder.encodeInto(text, bytesAt(at, size - 1)).written] = 0;
}

/** With a zero behind it. The C frees it. @param {Uint8Array} bytes */
export function copyIn(bytes) {
  const at = engine.page_allocate(bytes.length + 1);
  bytesAt(at, bytes.length).set(bytes);
  return at;
}

/** Lends the C a string. @template T @param {string} text @param {(at: number) => T} use */
export function withText(text, use) {
  const at = copyIn(utf8(text));
  const result = use(at);
  engine.page_free(at);
  return result;
}

/** It waits until the C has returned. @param {"note" | "error"} level @param {string} message */
export function tell(level, message) {
  queueMicrotask(() => withText(message, (at) => engine.page_tell(level === "error", at)));
}
