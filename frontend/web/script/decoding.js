// Audio files, through the browser's decoders. They work on a whole file, in memory.
import { floatsAt, putText, wordsAt } from "./engine.js";
import { openEntry } from "./system.js";

const MOST_MINUTES = 50; // a side of a C90, with some to spare
const DECODED_RATE = 22050; // ample for a tape's 2 kHz, in half the usual memory

/** As its header says; NaN if that is unknown. @param {Blob} file @returns {Promise<number>} */
function claimedSeconds(file) {
  const player = new Audio(URL.createObjectURL(file));
  return new Promise((resolve) => {
    const finish = () => {
      resolve(Number.isFinite(player.duration) ? player.duration : NaN);
      URL.revokeObjectURL(player.src);
    };
    player.addEventListener("loadedmetadata", finish);
    player.addEventListener("error", finish);
    setTimeout(finish, 3000); // a phone may load nothing until it is played
  });
}

/** @param {number} seconds */
function refusalFor(seconds) {
  if (!(seconds > 60 * MOST_MINUTES)) return undefined;
  return (
    `it lasts ${Math.ceil(seconds / 60)} minutes, and the page's limit is ${MOST_MINUTES}, since ` +
    "a browser decodes it all at once; cut it into parts, or use cosmac on a desktop"
  );
}

/** The sound, or why there is none. @param {Blob} file */
export async function decodeAudio(file) {
  const refusal = refusalFor(await claimedSeconds(file));
  if (refusal) return refusal;
  try {
    const sound = await new OfflineAudioContext(1, 1, DECODED_RATE).decodeAudioData(
      await file.arrayBuffer(),
    );
    return refusalFor(sound.duration) ?? sound;
  } catch {
    return (
      "this browser cannot decode it: it is damaged, too large, or of a kind that the browser " +
      "lacks; WAV, FLAC and MP3 work everywhere"
    );
  }
}

/** @type {Record<string, (...numbers: number[]) => boolean | void>} */
export const decoded = {
  browser_audio_describe(descriptor, rate, channels, frames, why, size) {
    const sound =
      openEntry(descriptor)?.sound ?? "the browser has not decoded it; open it by itself";
    if (typeof sound === "string") {
      putText(sound, why, size);
      return false;
    }
    wordsAt(rate, 1)[0] = sound.sampleRate;
    wordsAt(channels, 1)[0] = sound.numberOfChannels;
    wordsAt(frames, 1)[0] = sound.length;
    return true;
  },

  browser_audio_read(descriptor, first, at, count, channels) {
    const sound = openEntry(descriptor)?.sound;
    if (!(sound instanceof AudioBuffer)) return;
    const frames = floatsAt(at, count * channels);
    for (let channel = 0; channel < channels; channel++) {
      const samples = sound.getChannelData(channel);
      for (let i = 0; i < count; i++) frames[i * channels + channel] = samples[first + i];
    }
  },
};
