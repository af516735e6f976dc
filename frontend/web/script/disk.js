// The page's files, in memory. The C finishes a file by giving it its name: below HOME it then
// goes into the browser's storage too, and anywhere else it goes out as a download.
import { tell } from "./engine.js";
import { download, fromCharacters, toCharacters } from "./util.js";

export const HOME = "/home";
export const FOLDER = "/files"; // the current one
export const CARRIED_FIRMWARE = "/firmware";
const STORAGE_PREFIX = "cosmac:";

export class Entry {
  static made = 0;
  number = ++Entry.made;
  time = Date.now();
  /** What the browser has decoded, or why it has not. @type {AudioBuffer | string | undefined} */
  sound;

  /** @param {boolean} isFolder @param {Uint8Array<ArrayBuffer>} room */
  constructor(isFolder, room = new Uint8Array()) {
    this.isFolder = isFolder;
    this.room = room;
    this.size = room.length;
  }

  get bytes() {
    return this.room.subarray(0, this.size);
  }

  /** @param {number} size */
  resize(size) {
    if (size > this.room.length) {
      const larger = new Uint8Array(Math.ceil(size * 1.5));
      larger.set(this.bytes);
      this.room = larger;
    }
    this.room.fill(0, size, this.size);
    this.size = size;
    this.time = Date.now();
  }
}

/** By whole path. @type {Map<string, Entry>} */
export const entries = new Map(["/", FOLDER].map((path) => [path, new Entry(true)]));

/** @param {string} path */
export function wholePath(path) {
  const parts = [];
  for (const part of (path.startsWith("/") ? path : `${FOLDER}/${path}`).split("/"))
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  return `/${parts.join("/")}`;
}

/** @param {string} path */
export const folderOf = (path) => wholePath(`${path}/..`);

/** @param {string} path */
export const nameOf = (path) => path.slice(path.lastIndexOf("/") + 1);

/** @param {string} path */
export const isUsersOwn = (path) => wholePath(path).startsWith(`${HOME}/`);

/**
 * With the folders on the way to it.
 * @param {string} path
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export function putFile(path, bytes) {
  const entry = new Entry(false, bytes);
  for (let folder = folderOf(path); !entries.get(folder)?.isFolder; folder = folderOf(folder))
    entries.set(folder, new Entry(true));
  entries.set(wholePath(path), entry);
  return entry;
}

/** @param {string} path @param {Entry} entry */
function store(path, entry) {
  try {
    localStorage.setItem(STORAGE_PREFIX + path, `${entry.time} ${toCharacters(entry.bytes)}`);
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    const cause = isFull ? "the browser's storage is full" : "the browser refuses storage";
    tell(
      "error",
      `${cause}, so new settings, slots and firmware last only until the page is closed`,
    );
  }
}

/** @param {string} path @param {Entry} entry */
export function finishFile(path, entry) {
  if (!isUsersOwn(path)) download(nameOf(path), entry.bytes);
  else if (nameOf(path) !== "recent") store(path, entry); // the files that it lists do not last
}

/** @param {string | null} key @param {string | null} value */
function recall(key, value) {
  if (!key?.startsWith(`${STORAGE_PREFIX}${HOME}/`) || !value) return;
  const content = fromCharacters(value.slice(value.indexOf(" ") + 1));
  putFile(key.slice(STORAGE_PREFIX.length), content).time = Number.parseInt(value) || 0;
}

/** Now, and whenever another tab stores something. */
export function recallStoredFiles() {
  addEventListener("storage", (event) => recall(event.key, event.newValue));
  try {
    for (const key of Object.keys(localStorage)) recall(key, localStorage.getItem(key));
  } catch {
    // The C then writes new settings, and the user is told that they cannot be stored.
  }
}
