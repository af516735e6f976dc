// Unpacks gzip and zip through the browser. As on a desktop, a zip archive is like a folder.

/** @typedef {{path: string, content: Blob}} Arrival */

const MOST_UNPACKED_MB = 1024;

/** @param {Blob} packed @param {CompressionFormat} format @param {number} most bytes */
async function inflate(packed, format, most) {
  let size = 0;
  const limiter = new TransformStream({
    transform(/** @type {Uint8Array} */ chunk, next) {
      if ((size += chunk.length) > most) throw new RangeError("it unpacks to too much");
      next.enqueue(chunk);
    },
  });
  return new Response(
    packed.stream().pipeThrough(new DecompressionStream(format)).pipeThrough(limiter),
  ).blob();
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

/** @param {Blob} content */
async function crcOf(content) {
  const bytes = new Uint8Array(await content.arrayBuffer());
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ CRC_TABLE[(crc ^ byte) & 0xff], -1) >>> 0;
}

/** By its central directory. @param {Arrival} archive */
async function unzip({ path, content }) {
  const zip = new DataView(await content.arrayBuffer());
  const short = (/** @type {number} */ at) => zip.getUint16(at, true);
  const long = (/** @type {number} */ at) => zip.getUint32(at, true);
  let end = zip.byteLength - 22;
  while (long(end) !== 0x06054b50) end--;
  const members = [];
  let room = MOST_UNPACKED_MB << 20;
  for (let left = short(end + 10), at = long(end + 16); left > 0; left--) {
    const name = (await content.slice(at + 46, at + 46 + short(at + 28)).text()).replaceAll(
      "\\",
      "/",
    );
    const local = long(at + 42);
    const start = local + 30 + short(local + 26) + short(local + 28);
    const packed = content.slice(start, start + long(at + 20));
    const member = short(at + 10) === 0 ? packed : await inflate(packed, "deflate-raw", room);
    if ((room -= member.size) < 0 || (await crcOf(member)) !== long(at + 16))
      throw new RangeError("it is damaged");
    if (!/(^|\/)(\.[^/]*)?$/.test(name))
      members.push({ path: `${path}/${name.replaceAll("../", "")}`, content: member });
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  return members;
}

/** What cannot be unpacked stays as it is, for the C to refuse. @param {Arrival} file */
export async function unpack(file) {
  const head = String.fromCharCode(...new Uint8Array(await file.content.slice(0, 4).arrayBuffer()));
  try {
    if (head.startsWith("\x1f\x8b\x08"))
      return [
        { path: file.path, content: await inflate(file.content, "gzip", MOST_UNPACKED_MB << 20) },
      ];
    const members = head === "PK\x03\x04" ? await unzip(file) : [];
    return members.length > 0 ? members : [file];
  } catch {
    return [file];
  }
}
