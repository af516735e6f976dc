// Files from a drop or the chooser become the page's files, and are then handed to the C.
import { unpack } from "./archives.js";
import { decodeAudio } from "./decoding.js";
import { entries, putFile } from "./disk.js";
import { engine, tell, withText } from "./engine.js";
import { element } from "./util.js";

/** @typedef {import("./archives.js").Arrival} Arrived */

const MOST_MB = 1024;
const MOST_FILES = 4096;
const LOOKED_AT = "/.arrival";

export const chooser = element("#chooser", HTMLInputElement);

/** @param {Arrived} file */
async function prepare({ path, content }) {
  const bytes = new Uint8Array(await content.arrayBuffer());
  putFile(LOOKED_AT, bytes);
  const needsDecoding = withText(LOOKED_AT, engine.page_needs_decoding);
  entries.delete(LOOKED_AT);
  if (needsDecoding) tell("note", `decoding ${path}`);
  return { path, bytes, sound: needsDecoding ? await decodeAudio(content) : undefined };
}

/** @param {Arrived[]} files @param {boolean} wereAskedFor */
async function takeFiles(files, wereAskedFor) {
  const megabytes = Math.ceil(files.reduce((sum, file) => sum + file.content.size, 0) / 2 ** 20);
  if (megabytes > MOST_MB)
    throw new RangeError(`that is ${megabytes} MB, and the page's limit is ${MOST_MB}`);
  const unpacked = (await Promise.all(files.map(unpack))).flat();
  const prepared = [];
  for (const file of unpacked) prepared.push(await prepare(file));
  // All at once, since the C reads a file again as soon as it has changed.
  for (const { path, bytes, sound } of prepared) {
    putFile(path, bytes).sound = sound;
    withText(path === "-" ? "./-" : path, engine.page_add_file); // which is no pipe
  }
  engine.page_take_files(wereAskedFor);
}

/** @param {FileSystemEntry} entry @returns {AsyncGenerator<Arrived>} */
async function* filesOfEntry(entry) {
  if (entry.isFile) {
    const content = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    yield { path: entry.fullPath.slice(1), content };
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const more = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let some = await more(); some.length > 0; some = await more())
    for (const inner of some) if (!inner.name.startsWith(".")) yield* filesOfEntry(inner);
}

/**
 * The same for Chromium, which reads no entry for a page from disk.
 * @param {FileSystemHandle} handle @param {string} path @returns {AsyncGenerator<Arrived>}
 */
async function* filesOfHandle(handle, path) {
  if (handle instanceof FileSystemFileHandle) yield { path, content: await handle.getFile() };
  if (handle instanceof FileSystemDirectoryHandle)
    for await (const [name, inner] of handle)
      if (!name.startsWith(".")) yield* filesOfHandle(inner, `${path}/${name}`);
}

/**
 * A folder keeps its shape, for includes. The item lasts only until the first `await`.
 * @param {DataTransferItem & {getAsFileSystemHandle?(): Promise<FileSystemHandle>}} item
 */
async function filesOfItem(item) {
  const entry = item.webkitGetAsEntry();
  const content = item.getAsFile();
  if (!entry?.isDirectory) return content ? [{ path: content.name, content }] : [];
  const handle = await item.getAsFileSystemHandle?.();
  const files = [];
  for await (const file of handle ? filesOfHandle(handle, handle.name) : filesOfEntry(entry))
    if (files.push(file) > MOST_FILES)
      throw new RangeError(`the page's limit is ${MOST_FILES} files at once`);
  return files;
}

/** @param {DataTransferItem[]} items */
const droppedFiles = async (items) => (await Promise.all(items.map(filesOfItem))).flat();

let lastArrival = Promise.resolve();

/** In the order that they came. @param {Promise<Arrived[]>} files @param {boolean} wereAskedFor */
function queueFiles(files, wereAskedFor) {
  lastArrival = Promise.all([files, lastArrival])
    .then(([arrived]) => takeFiles(arrived, wereAskedFor))
    .catch((error) => {
      if (error instanceof WebAssembly.RuntimeError) reportError(error);
      else tell("error", `nothing was opened: ${error.message}`);
    });
}

export function followFiles() {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    queueFiles(droppedFiles([...(event.dataTransfer?.items ?? [])]), false);
  });
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])].map((file) => ({ path: file.name, content: file }));
    chooser.value = ""; // so that the same file can be chosen again
    queueFiles(Promise.resolve(files), true);
  });
}
