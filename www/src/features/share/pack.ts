// Any text as a part of a link, as docs/formats.md describes it: VERSION.DATA.CHECKSUM.

import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { CUT_OFF, DAMAGED, LinkError, NEWER } from "./LinkError";

const VERSION = "1";
/** The engine's limit on a source. */
const MOST_MIB = 8;
const MOST_BYTES = MOST_MIB * 2 ** 20;
/** Deflate grows at most 1032 times, so a bite overshoots the limit by a megabyte at worst. */
const BITE_BYTES = 1024;
const CHECKSUM_DIGITS = 8;

/** Throws a `LinkError` for a text that `unpack` would refuse. */
export function pack(text: string): string {
  const bytes = strToU8(text);
  if (bytes.length > MOST_BYTES) {
    throw new LinkError(`A link holds at most ${MOST_MIB} MiB. Send this as a file instead.`);
  }
  const data = deflateSync(bytes, { level: 9 });
  return [VERSION, toBase64Url(data), checksum(data)].join(".");
}

/** Throws only a `LinkError`. What follows the checksum, such as a full stop, is ignored. */
export function unpack(packed: string): string {
  const [version = "", digits, rest = ""] = packed.split(".", 3);
  if (!/^\d*$/.test(version)) throw new LinkError(DAMAGED);
  if (digits === undefined) throw new LinkError(CUT_OFF);
  if (version !== VERSION) throw new LinkError(version ? NEWER : DAMAGED);
  if (rest.length < CHECKSUM_DIGITS) throw new LinkError(CUT_OFF);
  try {
    const data = fromBase64Url(digits);
    if (!rest.startsWith(checksum(data))) throw new LinkError(DAMAGED);
    return inflateWithinLimit(data);
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED, { cause: error });
  }
}

function inflateWithinLimit(data: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let [text, size] = ["", 0];
  const inflater = new Inflate((bytes, isLast) => {
    size += bytes.length;
    if (size > MOST_BYTES) {
      throw new LinkError(
        `This link unpacks to more than the limit of ${MOST_MIB} MiB. Ask for a smaller program.`,
      );
    }
    text += decoder.decode(bytes, { stream: !isLast });
  });
  for (let start = 0; start < data.length; start += BITE_BYTES) {
    const end = start + BITE_BYTES;
    inflater.push(data.subarray(start, end), end >= data.length);
  }
  return text;
}

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(digits: string): Uint8Array {
  return strToU8(atob(digits.replaceAll("-", "+").replaceAll("_", "/")), true);
}

/** CRC-32, which fflate keeps to itself. */
export function checksum(bytes: Uint8Array): string {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit += 1) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(CHECKSUM_DIGITS, "0");
}
