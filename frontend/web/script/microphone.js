// The sound input, with none of what a browser does for speech. It is collected on the audio
// thread, so no sample is lost while the page is busy or hidden.
import { floatsAt, putText } from "./engine.js";
import { wakeSound } from "./sound.js";

const COLLECTOR = `registerProcessor("collector", class extends AudioWorkletProcessor {
  process([[left, right]]) {
    if (left) this.port.postMessage([left, right]);
    return true;
  }
})`;

/** @typedef {{heard: Float32Array[][], used: number, failure: string, closing: AbortController}} Take */
/** @type {Take | undefined} */
let take;
/** @type {Promise<void> | undefined} */
let collectorLoaded;

export const isListening = () => take !== undefined;

/** @param {AudioContext} context @param {Take} into */
async function listen(context, into) {
  await (collectorLoaded ??= context.audioWorklet.addModule(
    `data:text/javascript,${encodeURIComponent(COLLECTOR)}`,
  ));
  const stream = await navigator.mediaDevices.getUserMedia({
    audio: {
      echoCancellation: false,
      noiseSuppression: false,
      autoGainControl: false,
      channelCount: 2,
    },
  });
  const source = context.createMediaStreamSource(stream);
  const collector = new AudioWorkletNode(context, "collector", {
    channelCount: 2,
    channelCountMode: "explicit",
  });
  collector.port.addEventListener("message", (event) => into.heard.push(event.data));
  collector.port.start();
  source.connect(collector).connect(context.destination); // it gives only silence
  const [track] = stream.getAudioTracks();
  track.addEventListener("ended", () => (into.failure = "the microphone has been disconnected"));
  const close = () => {
    track.stop();
    source.disconnect();
    collector.disconnect();
  };
  if (into.closing.signal.aborted) close();
  else into.closing.signal.addEventListener("abort", close);
}

/** @param {unknown} error */
function whyNoMicrophone(error) {
  if (!isSecureContext)
    return "a browser gives the microphone only to a page from disk or from https";
  const name = error instanceof Error ? error.name : "";
  if (name === "NotAllowedError") return "the browser was not allowed to use the microphone";
  return name === "NotFoundError"
    ? "there is no microphone"
    : `the microphone would not open (${error})`;
}

/** @type {Record<string, (...numbers: number[]) => number | boolean | void>} */
export const listening = {
  browser_microphone_open() {
    const context = wakeSound();
    /** @type {Take} */
    const started = { heard: [], used: 0, failure: "", closing: new AbortController() };
    listen(context, started).catch((error) => (started.failure = whyNoMicrophone(error)));
    take = started;
    return context.sampleRate;
  },

  browser_microphone_read(at, count) {
    const frames = floatsAt(at, 2 * count);
    let given = 0;
    while (take?.heard.length && given < count) {
      const [left, right] = take.heard[0];
      frames[2 * given] = left[take.used];
      frames[2 * given++ + 1] = right[take.used];
      take.used = (take.used + 1) % left.length;
      if (take.used === 0) take.heard.shift();
    }
    return given;
  },

  browser_microphone_failure(why, size) {
    if (take?.failure) putText(take.failure, why, size);
    return Boolean(take?.failure);
  },

  browser_microphone_close() {
    take?.closing.abort();
    take = undefined;
  },
};
