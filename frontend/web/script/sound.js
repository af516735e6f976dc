// The sound output. Blocks are laid end to end on the device's own clock, at its own rate, so that
// nothing is resampled and no seam is heard.
import { floatsAt } from "./engine.js";

/** @type {AudioContext | undefined} */
let device;
let queueEnd = 0; // in samples of the device's clock
/** @type {Set<AudioBufferSourceNode>} */
const blocks = new Set();

/** A browser allows this only after a gesture. */
export function wakeSound() {
  device ??= new AudioContext();
  if (device.state !== "running") void device.resume();
  return device;
}

const samplesPlayed = () => (device ? Math.round(device.currentTime * device.sampleRate) : 0);
const samplesQueued = () => Math.max(queueEnd - samplesPlayed(), 0);

/** A tape that is being played or heard goes on in a hidden tab. @param {boolean} isListening */
export function followVisibility(isListening) {
  if (device && !document.hidden) wakeSound();
  else if (device && !isListening && samplesQueued() < device.sampleRate / 2) void device.suspend();
}

/** @type {Record<string, (...numbers: number[]) => number | void>} */
export const playing = {
  browser_sound_rate: () => (device?.state === "running" ? device.sampleRate : 0),
  browser_sound_queued: samplesQueued,

  browser_sound_play(at, count, gain, lead) {
    const start = samplesQueued() > 0 ? queueEnd : samplesPlayed() + lead;
    queueEnd = start + count;
    const samples = floatsAt(at, count);
    if (!device || samples.every((sample) => Math.abs(sample * gain) < 1e-5)) return;
    const buffer = new AudioBuffer({ length: count, sampleRate: device.sampleRate });
    buffer.copyToChannel(
      samples.map((sample) => sample * gain),
      0,
    );
    const block = new AudioBufferSourceNode(device, { buffer });
    block.addEventListener("ended", () => blocks.delete(block));
    block.connect(device.destination);
    block.start(start / device.sampleRate);
    blocks.add(block);
  },

  browser_sound_drop() {
    for (const block of blocks) block.stop();
    queueEnd = 0;
  },
};
