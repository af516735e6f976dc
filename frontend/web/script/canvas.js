// Draws for frontend/web/canvas.c, in the display's own pixels.
import { copyIn, engine, wordsAt } from "./engine.js";
import { element, fromCharacters } from "./util.js";

const FACES = `"DejaVu Sans Mono", Menlo, Consolas, "Liberation Mono", monospace`;

export const canvas = element("#screen", HTMLCanvasElement);

/** @param {HTMLCanvasElement} surface */
function penFor(surface) {
  const made = surface.getContext("2d", { alpha: false });
  if (!made) throw new Error("the browser gives the page no canvas");
  return made;
}

const pen = penFor(canvas);
const picture = penFor(document.createElement("canvas"));

pen.font = `100px ${FACES}`;
const advance = pen.measureText("0").width / 100; // of a character, in ems
let cellWidth = 0; // that the pen's font is for

/** @type {Map<number, string>} */
const colourNames = new Map();

/** @param {number} colour */
function colourName(colour) {
  const name = colourNames.get(colour) ?? `#${colour.toString(16).padStart(6, "0")}`;
  colourNames.set(colour, name);
  return name;
}

/**
 * @param {CanvasRenderingContext2D} onto
 * @param {number} at
 * @param {number} width
 * @param {number} height
 */
function paintPixels(onto, at, width, height) {
  const image = new ImageData(width, height);
  const rgba = new Uint32Array(image.data.buffer);
  const rgb = wordsAt(at, width * height);
  for (let i = 0; i < rgb.length; i++)
    rgba[i] = 0xff000000 | ((rgb[i] & 0xff) << 16) | (rgb[i] & 0xff00) | (rgb[i] >> 16);
  if (onto.canvas.width !== width || onto.canvas.height !== height)
    Object.assign(onto.canvas, { width, height });
  onto.putImageData(image, 0, 0);
}

/** @type {Record<string, (...numbers: number[]) => number | void>} */
export const drawing = {
  browser_fill(x, y, width, height, colour, opacity) {
    pen.fillStyle = colourName(colour);
    pen.globalAlpha = opacity / 255;
    pen.fillRect(x, y, width, height);
    pen.globalAlpha = 1;
  },

  browser_line(x, y, toX, toY, colour) {
    pen.strokeStyle = colourName(colour);
    pen.lineCap = "square";
    pen.beginPath();
    pen.moveTo(x + 0.5, y + 0.5);
    pen.lineTo(toX + 0.5 + 1e-3, toY + 0.5); // or a line of one pixel would be left out
    pen.stroke();
  },

  // The font is scaled to the cells. Beyond ASCII, any font may stand in, so those go one by one.
  browser_text(x, y, width, height, at, count, colour) {
    if (width !== cellWidth) pen.font = `${width / advance}px ${FACES}`;
    cellWidth = width;
    pen.fillStyle = colourName(colour);
    const baseline = y + Math.round(height / 2 + 0.58 * width);
    let column = 0;
    for (const [run] of String.fromCodePoint(...wordsAt(at, count)).matchAll(/[ -~]+|./gsu)) {
      const cells = run <= "\x7f" ? run.length : 1;
      pen.fillText(run, x + column * width, baseline, cells * width + 1);
      column += cells;
    }
  },

  browser_image(at, width, height, isNew, x, y, shownWidth, shownHeight) {
    if (width === 0) return;
    if (isNew) paintPixels(picture, at, width, height);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(picture.canvas, x, y, shownWidth, shownHeight);
  },

  browser_clip(x, y, width, height) {
    pen.restore();
    pen.save();
    cellWidth = 0;
    pen.beginPath();
    pen.rect(x, y, width, height);
    pen.clip();
  },

  browser_encode_png(at, width, height, size) {
    const sheet = penFor(document.createElement("canvas"));
    paintPixels(sheet, at, width, height);
    const bytes = fromCharacters(atob(sheet.canvas.toDataURL().split(",")[1]));
    wordsAt(size, 1)[0] = bytes.length;
    return bytes.length > 0 ? copyIn(bytes) : 0;
  },
};

/** A window as narrow as a phone gets a phone's layout too. */
export const touched = matchMedia("(pointer: coarse), (max-width: 500px)");

/** @param {number} place */
const pixel = (place) => Math.round(place * devicePixelRatio);

/** Keeps one pixel of the canvas to each of the display's, through zooming and other monitors. */
export function followSize() {
  const fit = () => {
    const box = canvas.getBoundingClientRect();
    canvas.width = Math.max(pixel(box.right) - pixel(box.left), 1);
    canvas.height = Math.max(pixel(box.bottom) - pixel(box.top), 1);
    engine.page_resize(
      canvas.width,
      canvas.height,
      Math.round(100 * devicePixelRatio),
      touched.matches,
    );
    engine.page_step();
  };
  const followFineness = () => {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followFineness, {
      once: true,
    });
    fit();
  };
  new ResizeObserver(fit).observe(canvas);
  touched.addEventListener("change", fit);
  canvas.addEventListener("contextrestored", fit);
  followFineness();
}
