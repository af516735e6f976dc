// Works the page in headless Chromium as a user would, and runs the native build beside it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const { chromium } = createRequire(import.meta.url)("playwright-core");
const build = path.resolve(process.env.BUILD ?? "build");

export const COSMAC = path.join(build, "cosmac");
export const PAGE = path.join(build, "cosmac.html");
export const LAPTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = {
  viewport: { width: 390, height: 740 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

const PATIENCE_MS = 30_000;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "cosmac-web-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** A path in the scratch folder, with this content if there is any. */
export function file(name, content) {
  const whole = path.resolve(scratch, name);
  if (content !== undefined) fs.writeFileSync(whole, content);
  return whole;
}

export const read = (name, encoding) => fs.readFileSync(file(name), encoding);

export function cosmac(...words) {
  const options = { cwd: scratch, env: { HOME: scratch }, stdio: "pipe", encoding: "utf8" };
  return execFileSync(COSMAC, words, options);
}

export function launch(...args) {
  const usual = process.env.PATH.split(path.delimiter).map((folder) =>
    path.join(folder, "chromium"),
  );
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? usual.find((each) => fs.existsSync(each)),
    args: ["--disable-gpu", ...args],
  });
}

/** Runs in the page, and notes what the last drawing put where. */
function watchCanvas() {
  const pen = CanvasRenderingContext2D.prototype;
  const { fillRect, fillText, drawImage } = pen;
  window.drawn = { texts: [] };
  pen.fillRect = function (x, y, width, height) {
    if (width === this.canvas.width && height === this.canvas.height && this.globalAlpha === 1)
      drawn.texts = [];
    fillRect.call(this, x, y, width, height);
  };
  pen.fillText = function (text, x, y, width) {
    drawn.texts.push({ text, x, y, width });
    fillText.call(this, text, x, y, width);
  };
  pen.drawImage = function (image, ...place) {
    drawn.firstPictureAt ??= performance.now();
    drawn.picture = place;
    drawImage.call(this, image, ...place);
  };
}

/** Runs in the page. Drawing is most of what a test costs, and the machine goes by the clock. */
function refreshSeldom() {
  window.requestAnimationFrame = (call) => setTimeout(call, 100);
}

export class Visitor {
  static async open(browser, { device = LAPTOP, page = PAGE, prepare, isMeasured } = {}) {
    const visitor = new Visitor();
    const context = await browser.newContext(device);
    const tab = await context.newPage();
    Object.assign(visitor, { tab, isTouched: device.hasTouch, faults: [] });
    tab.setDefaultTimeout(PATIENCE_MS);
    tab.on("pageerror", (error) => visitor.faults.push(error.stack));
    tab.on("console", (line) => line.type() === "error" && visitor.faults.push(line.text()));
    tab.on(
      "request",
      (asked) => /^(file|blob|data):/.test(asked.url()) || visitor.faults.push(asked.url()),
    );
    await tab.addInitScript(watchCanvas);
    if (!isMeasured) await tab.addInitScript(refreshSeldom);
    if (prepare) await tab.addInitScript(prepare);
    await visitor.goTo(page);
    return visitor;
  }

  async goTo(page) {
    await this.tab.goto(pathToFileURL(page).href);
    await this.sees("Machine");
  }

  /** As on a first visit, at far less cost than that of a new tab. */
  async startAfresh() {
    await this.tab.evaluate(() => localStorage.clear());
    await this.goTo(PAGE);
  }

  async close() {
    await this.tab.context().close();
    assert.deepEqual(this.faults, []);
  }

  /** Waits until `look` gives something that matches. */
  async until(look, wanted) {
    let seen;
    for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await this.tab.waitForTimeout(250))
      if (
        wanted instanceof RegExp
          ? wanted.test((seen = await look()))
          : (seen = await look()).includes(wanted)
      )
        return seen;
    assert.fail(`expected ${wanted} in:\n${seen}\n${this.faults}`);
  }

  text = () => this.tab.evaluate(() => drawn.texts.map(({ text }) => text).join("|"));
  sees = (wanted) => this.until(this.text, wanted);
  isTold = (wanted) => this.until(() => this.tab.textContent("#messages"), wanted);
  button = (name) => this.tab.getByRole("button", { name, exact: true }).click();
  press = (key) => this.tab.keyboard.press(key);
  settle = () => this.tab.evaluate(() => new Promise((done) => requestAnimationFrame(done)));

  /** Of the last text that starts so ("|" is its end), in the page's own units. */
  async placeOf(label) {
    await this.until(async () => `|${await this.text()}|`, `|${label}`);
    return this.tab.evaluate((start) => {
      const { x, y, width, text } = drawn.texts.findLast((each) =>
        `${each.text}|`.startsWith(start),
      );
      const cell = width / text.length;
      const { top } = document.querySelector("canvas").getBoundingClientRect();
      return { x: (x + cell / 2) / devicePixelRatio, y: top + (y - cell / 2) / devicePixelRatio };
    }, label);
  }

  /** Clicks or taps each in turn. */
  async choose(...labels) {
    for (const label of labels) {
      const { x, y } = await this.placeOf(label);
      await (this.isTouched ? this.tab.touchscreen.tap(x, y) : this.tab.mouse.click(x, y));
      await this.settle();
    }
  }

  async command(...lines) {
    for (const line of lines) {
      await this.tab.keyboard.type(`${line}\n`);
      await this.settle();
      await this.until(() => this.tab.textContent("#pause"), "Resume");
    }
  }

  /** Each is a name in the scratch folder, or a path. */
  async drop(...names) {
    const files = names.map((name) => [path.basename(name), read(name, "base64")]);
    await this.tab.evaluate((all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of all)
        dataTransfer.items.add(
          new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name),
        );
      document
        .querySelector("canvas")
        .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, files);
  }

  /** Keeps what `act` downloads under this name. */
  async download(name, act) {
    const [arrived] = await Promise.all([this.tab.waitForEvent("download"), act()]);
    await arrived.saveAs(file(name));
    return file(name);
  }

  /** The picture as it stands on the canvas, in the form of --dump-screen. */
  picture = () =>
    this.tab.evaluate(() => {
      const [x, y, width, height] = drawn.picture;
      const { data } = document
        .querySelector("canvas")
        .getContext("2d")
        .getImageData(x, y, width, height);
      const at = (row, column) =>
        Math.floor(((row + 0.5) * height) / 128) * width +
        Math.floor(((column + 0.5) * width) / 64);
      const line = (row) =>
        Array.from({ length: 64 }, (_, column) =>
          data[4 * at(row, column)] > 127 ? "#" : ".",
        ).join("");
      return Array.from({ length: 128 }, (_, row) => `${line(row)}\n`).join("");
    });

  /** Its screenshot has the pixels of the native build's, after a run with these words. */
  async matchesNative(...words) {
    cosmac(...words, "--headless", "--screenshot", "native.png");
    await this.download("page.png", () => this.choose("File", "Screenshot"));
    const [ours, native] = await this.tab.evaluate(
      (both) =>
        Promise.all(
          both.map(async (base64) => {
            const image = await createImageBitmap(
              new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
            );
            const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
            pen.drawImage(image, 0, 0);
            const pixels = new Uint32Array(
              pen.getImageData(0, 0, image.width, image.height).data.buffer,
            );
            return {
              colours: new Set(pixels).size,
              hash: pixels.reduce((sum, pixel) => Math.imul(sum, 16777619) ^ pixel, 1),
            };
          }),
        ),
      [read("page.png", "base64"), read("native.png", "base64")],
    );
    assert.ok(native.colours > 1, "the picture is blank");
    assert.deepEqual(ours, native);
  }
}
