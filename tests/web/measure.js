// Prints the figures of docs/web.md. Times are processor time, except that to the first picture.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { COSMAC, PAGE, Visitor, file, launch } from "./rig.js";

const FRAMES = 200_000;
const PLAYED_SECONDS = 10;
const FRAME_RATE = 3_521_280 / 2 / 8 / 3668;

const browser = await launch();
const whole = await browser.newBrowserCDPSession();
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function medianOf(count, measure) {
  const values = [];
  while (values.length < count) values.push(await measure());
  return median(values);
}

async function visiting(measure, options) {
  const visitor = await Visitor.open(browser, { ...options, isMeasured: true });
  const result = await measure(visitor);
  await visitor.close();
  return result;
}

/** Seconds that the page's own thread, and all of Chromium, spend during `act`. */
async function costOf(v, act) {
  const page = await v.tab.context().newCDPSession(v.tab);
  await page.send("Performance.enable", { timeDomain: "threadTicks" });
  const look = async () => [
    (await page.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
      .value,
    (await whole.send("SystemInfo.getProcessInfo")).processInfo.reduce(
      (sum, each) => sum + each.cpuTime,
      0,
    ),
  ];
  const before = await look();
  await act();
  return (await look()).map((seconds, i) => seconds - before[i]);
}

function nativeSeconds() {
  const script = file("frames.txt", `frame ${FRAMES}\n`);
  const run = '"$0" debug --headless --monitor open --script "$1" >/dev/null 2>&1; times';
  const children = execFileSync("sh", ["-c", run, COSMAC, script], { encoding: "utf8" })
    .trim()
    .split("\n")
    .at(-1);
  return [...children.matchAll(/m([\d.]+)s/g)].reduce(
    (sum, [, seconds]) => sum + Number(seconds),
    0,
  );
}

async function pageSeconds(v) {
  await v.button("Debug");
  const [seconds] = await costOf(v, async () => {
    await v.command(`frame ${FRAMES}`);
    await v.sees(/frame 200\d{3}, scan line/);
  });
  return seconds;
}

/** Against a VIP's, where the display is refreshed so many times a second. */
const speedAt = (hertz) =>
  visiting(
    async (v) => {
      const toggleDebugger = () =>
        v.tab.evaluate(() => (document.querySelector("#debug").click(), performance.now()));
      const frame = async () => (await v.sees("Commands")).match(/frame (\d+)/)[1];
      await toggleDebugger();
      const [first, start] = [await frame(), await toggleDebugger()];
      await v.tab.waitForTimeout(PLAYED_SECONDS * 1000);
      const seconds = ((await toggleDebugger()) - start) / 1000;
      return ((await frame()) - first) / FRAME_RATE / seconds;
    },
    { prepare: `requestAnimationFrame = (call) => setTimeout(call, 1000 / ${hertz})` },
  );

console.log(`size: ${(fs.statSync(PAGE).size / 1e6).toFixed(2)} MB`);
const firstPicture = await medianOf(5, () =>
  visiting((v) => v.tab.evaluate(() => drawn.firstPictureAt)),
);
console.log(`first picture: ${firstPicture.toFixed(0)} ms`);
const native = await medianOf(3, nativeSeconds);
const page = await medianOf(3, () => visiting(pageSeconds));
console.log(`${FRAMES} frames: ${page.toFixed(2)} s, against ${native.toFixed(2)} s native`);
const shares = await visiting(async (v) => {
  await v.press("Shift"); // which starts the sound
  await v.tab.waitForTimeout(4000);
  return costOf(v, () => v.tab.waitForTimeout(PLAYED_SECONDS * 1000));
});
const [own, all] = shares.map((seconds) => ((100 * seconds) / PLAYED_SECONDS).toFixed(1));
console.log(`playing: ${own} % of a core in the page's thread, ${all} % in all of Chromium`);
for (const hertz of [60, 120, 144])
  console.log(`speed at ${hertz} Hz: ${(100 * (await speedAt(hertz))).toFixed(1)} %`);
await browser.close();
