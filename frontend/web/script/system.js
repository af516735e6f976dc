// As much of WASI as the C library calls for, over the page's files.
import {
  CARRIED_FIRMWARE,
  Entry,
  HOME,
  entries,
  finishFile,
  folderOf,
  nameOf,
  wholePath,
} from "./disk.js";
import { bytesAt, textAt, utf8, wordsAt } from "./engine.js";

const errno = { OK: 0, BADF: 8, EXIST: 20, INVAL: 28, ISDIR: 31, NOENT: 44, NOSPC: 51, NOTDIR: 54 };
const openFlag = { CREATE: 1, DIRECTORY: 2, EXCLUSIVE: 4, TRUNCATE: 8 };
const ROOT_DESCRIPTOR = 3;

/** @typedef {{path: string, entry: Entry, position: number}} OpenFile */
/** @type {(OpenFile | undefined)[]} */
const openFiles = [0, 1, 2, ROOT_DESCRIPTOR].map((descriptor) => ({
  path: "/",
  entry: new Entry(descriptor === ROOT_DESCRIPTOR),
  position: 0,
}));

/** @param {number} descriptor */
export const openEntry = (descriptor) => openFiles[descriptor]?.entry;

/** @param {number} at @param {number} value */
function put32(at, value) {
  wordsAt(at, 1)[0] = value;
}

/** @param {number} at @param {number} value */
function put64(at, value) {
  const words = wordsAt(at, 2);
  words[0] = value;
  words[1] = value / 2 ** 32;
}

/** @param {Entry} entry */
const typeOf = (entry) => (entry.isFolder ? 3 : 4);

/** The C library gives each path from the root. @param {number} at @param {number} size */
const pathAt = (at, size) => wholePath(`/${textAt(at, size)}`);

/** A call whose first argument is a descriptor.
 * @template {unknown[]} Rest @param {(file: OpenFile, ...rest: Rest) => number | void} call
 * @returns {(descriptor: number, ...rest: Rest) => number} */
function onFile(call) {
  return (descriptor, ...rest) => {
    const file = openFiles[descriptor];
    return file ? (call(file, ...rest) ?? errno.OK) : errno.BADF;
  };
}

/** @param {number} vectors @param {number} count */
function buffersAt(vectors, count) {
  const words = wordsAt(vectors, 2 * count);
  return Array.from({ length: count }, (_, i) => bytesAt(words[2 * i], words[2 * i + 1]));
}

/** @param {OpenFile} file @param {number} vectors @param {number} count @param {number} result */
function readFile(file, vectors, count, result) {
  if (file.entry.isFolder) return errno.ISDIR;
  const start = file.position;
  for (const buffer of buffersAt(vectors, count)) {
    const part = file.entry.bytes.subarray(file.position, file.position + buffer.length);
    buffer.set(part);
    file.position += part.length;
  }
  put32(result, file.position - start);
  return errno.OK;
}

/** @param {OpenFile} file @param {number} vectors @param {number} count @param {number} result */
function writeFile(file, vectors, count, result) {
  const start = file.position;
  for (const buffer of buffersAt(vectors, count)) {
    try {
      file.entry.resize(Math.max(file.entry.size, file.position + buffer.length));
    } catch {
      return errno.NOSPC;
    }
    file.entry.room.set(buffer, file.position);
    file.position += buffer.length;
  }
  put32(result, file.position - start);
  return errno.OK;
}

/** @param {Entry | undefined} entry @param {number} at */
function describeEntry(entry, at) {
  if (!entry) return errno.NOENT;
  const time = entry.time * 1e6;
  [1, entry.number, typeOf(entry), 1, entry.size, time, time, time].forEach((value, i) =>
    put64(at + 8 * i, value),
  );
  return errno.OK;
}

/**
 * @param {OpenFile} folder
 * @param {number} at
 * @param {number} size
 * @param {bigint} first
 * @param {number} result
 */
function readFolder(folder, at, size, first, result) {
  const inside = [...entries].filter(([path]) => path !== "/" && folderOf(path) === folder.path);
  let used = 0;
  for (let i = Number(first); i < inside.length && used < size; i++) {
    const [path, entry] = inside[i];
    const name = utf8(nameOf(path));
    const head = new Uint32Array([i + 1, 0, entry.number, 0, name.length, typeOf(entry)]);
    const record = [...new Uint8Array(head.buffer), ...name].slice(0, size - used);
    bytesAt(at + used, record.length).set(record);
    used += record.length;
  }
  put32(result, used);
}

/** @param {string} path @param {boolean} isFolder */
function createEntry(path, isFolder) {
  if (entries.has(path)) return errno.EXIST;
  if (!entries.get(folderOf(path))?.isFolder) return errno.NOENT;
  entries.set(path, new Entry(isFolder));
  return errno.OK;
}

/** @param {string} path @param {number} flags @param {number} result */
function openPath(path, flags, result) {
  if (flags & openFlag.CREATE && createEntry(path, false) && flags & openFlag.EXCLUSIVE)
    return errno.EXIST;
  const entry = entries.get(path);
  if (!entry) return errno.NOENT;
  if (flags & openFlag.DIRECTORY && !entry.isFolder) return errno.NOTDIR;
  if (flags & openFlag.TRUNCATE && entry.isFolder) return errno.ISDIR;
  if (flags & openFlag.TRUNCATE) entry.resize(0);
  const unused = openFiles.indexOf(undefined);
  const descriptor = unused < 0 ? openFiles.length : unused;
  openFiles[descriptor] = { path, entry, position: 0 };
  put32(result, descriptor);
  return errno.OK;
}

/** @param {string} from @param {string} to */
function renamePath(from, to) {
  const entry = entries.get(from);
  if (!entry) return errno.NOENT;
  entries.delete(from);
  entries.set(to, entry);
  finishFile(to, entry);
  return errno.OK;
}

const environment = [`HOME=${HOME}`, `COSMAC_FIRMWARE=${CARRIED_FIRMWARE}`].map((line) =>
  utf8(`${line}\0`),
);

/** @type {Record<string, (...numbers: number[]) => number>} */
const pathsAndProcess = {
  path_open: (_root, _follow, at, size, flags, _rights, _inherited, _mode, result) =>
    openPath(pathAt(at, size), flags, result),
  path_filestat_get: (_root, _follow, at, size, result) =>
    describeEntry(entries.get(pathAt(at, size)), result),
  path_create_directory: (_root, at, size) => createEntry(pathAt(at, size), true),
  path_rename: (_root, at, size, _same, to, toSize) =>
    renamePath(pathAt(at, size), pathAt(to, toSize)),
  path_unlink_file: (_root, at, size) =>
    entries.delete(pathAt(at, size)) ? errno.OK : errno.NOENT,
  path_readlink: () => errno.INVAL,
  fd_close(descriptor) {
    openFiles[descriptor] = undefined;
    return errno.OK;
  },
  fd_prestat_get(descriptor, result) {
    wordsAt(result, 2).set([0, "/".length]);
    return descriptor === ROOT_DESCRIPTOR ? errno.OK : errno.BADF;
  },
  fd_prestat_dir_name(_root, at, size) {
    bytesAt(at, size).set(utf8("/"));
    return errno.OK;
  },
  environ_sizes_get(count, size) {
    put32(count, environment.length);
    put32(
      size,
      environment.reduce((sum, line) => sum + line.length, 0),
    );
    return errno.OK;
  },
  environ_get(pointers, at) {
    for (const [i, line] of environment.entries()) {
      put32(pointers + 4 * i, at);
      bytesAt(at, line.length).set(line);
      at += line.length;
    }
    return errno.OK;
  },
  clock_time_get(clock, _precision, result) {
    put64(result, 1e6 * (clock === 0 ? Date.now() : performance.now()));
    return errno.OK;
  },
  proc_exit() {
    throw new Error(new TextDecoder().decode(openEntry(2)?.bytes));
  },
};

const descriptors = {
  fd_read: onFile(readFile),
  fd_write: onFile(writeFile),
  fd_readdir: onFile(readFolder),
  fd_pread: onFile(
    /**
     * @param {OpenFile} file
     * @param {number} vectors
     * @param {number} count
     * @param {bigint} from
     * @param {number} result
     */
    (file, vectors, count, from, result) =>
      readFile({ ...file, position: Number(from) }, vectors, count, result),
  ),
  fd_seek: onFile(
    /**
     * @param {OpenFile} file
     * @param {bigint} offset
     * @param {number} whence
     * @param {number} result
     */
    (file, offset, whence, result) => {
      const position = [0, file.position, file.entry.size][whence] + Number(offset);
      return position < 0 ? errno.INVAL : put64(result, (file.position = position));
    },
  ),
  fd_filestat_get: onFile((file, /** @type {number} */ result) =>
    describeEntry(file.entry, result),
  ),
  fd_filestat_set_size: onFile((file, /** @type {bigint} */ size) =>
    file.entry.resize(Number(size)),
  ),
  fd_fdstat_get: onFile((file, /** @type {number} */ result) => {
    const allRights = 2 ** 30 - 1;
    [typeOf(file.entry), allRights, allRights].forEach((value, i) => put64(result + 8 * i, value));
  }),
  fd_fdstat_set_flags: onFile(() => errno.OK),
  fd_sync: onFile(() => errno.OK),
};

export const systemCalls = { ...pathsAndProcess, ...descriptors };
