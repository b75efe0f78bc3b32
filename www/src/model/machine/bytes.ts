// Bytes as a student types and reads them.

interface Parsed {
  bytes: Uint8Array;
  /** The first thing that could not be read. A backslash that begins no escape stands for itself. */
  unknown?: string;
}

/** Readable text, or the escapes of bytes that are not. */
interface Piece {
  text: string;
  escape: boolean;
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** A byte as one character of a dump. */
export function printable(byte: number): string {
  return byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";
}

/** Text is UTF-8, and `\0`, `\n`, `\r`, `\t`, `\\` and `\xHH` are single bytes. */
export function parseBytes(text: string): Parsed {
  const encoder = new TextEncoder();
  const parts = text.split(/(\\x[\da-f]{2}|\\.?)/isu);
  const unknown = parts.find((part) => part.startsWith("\\") && byteOf(part) === undefined);
  const bytes = Uint8Array.from(parts.flatMap((part) => byteOf(part) ?? [...encoder.encode(part)]));
  return unknown === undefined ? { bytes } : { bytes, unknown };
}

/** Pairs of digits, in words such as `48`, `0x48` or `48690A`, between blanks or commas. */
export function parseHex(text: string): Parsed {
  const words = text.split(/[\s,]+/).filter(Boolean);
  const unknown = words.find((word) => !/^(0x)?([\da-f]{2})+$/i.test(word));
  if (unknown !== undefined) return { bytes: new Uint8Array(), unknown };
  const pairs = words.join("").replace(/0x/gi, "").match(/../g) ?? [];
  return { bytes: Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16)) };
}

/** Text that `parseBytes` turns back into these bytes. */
export function escapeBytes(bytes: Uint8Array): string {
  const isPlain = (byte: number): boolean => byte >= 32 && byte < 127 && byte !== 92;
  return Array.from(bytes, (byte) =>
    isPlain(byte) ? String.fromCharCode(byte) : escapeOf(byte),
  ).join("");
}

/** A typed line gets a new line, unless it ends in a byte's escape, or in `\` to ask for nothing. */
export function completeLine(text: string): string {
  const last = [...text.matchAll(/\\x[\da-f]{2}|\\.?|./gisu)].at(-1)?.[0] ?? "";
  if (last === "\\") return text.slice(0, -1);
  return last.startsWith("\\") && last !== "\\\\" ? text : `${text}\n`;
}

/** New lines and tabs count as readable where there is room for them. */
export function showBytes(bytes: Uint8Array, layout: "lines" | "one line"): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < bytes.length; ) {
    const [character, length] = characterAt(bytes, at);
    const isLayout = layout === "lines" && (character === "\n" || character === "\t");
    const readable = character !== undefined && (isLayout || !/\p{C}/u.test(character));
    const text = readable ? character : escapeOf(bytes[at] ?? 0);
    const last = pieces.at(-1);
    if (last?.escape === !readable) last.text += text;
    else pieces.push({ text, escape: !readable });
    at += readable ? length : 1;
  }
  return pieces;
}

const ESCAPES = new Map([
  ["\\0", 0],
  ["\\t", 9],
  ["\\n", 10],
  ["\\r", 13],
  ["\\\\", 92],
]);

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function byteOf(part: string): number | undefined {
  return /^\\x..$/i.test(part) ? Number.parseInt(part.slice(2), 16) : ESCAPES.get(part);
}

function escapeOf(byte: number): string {
  return [...ESCAPES].find(([, value]) => value === byte)?.[0] ?? `\\x${hex(byte, 2)}`;
}

function characterAt(bytes: Uint8Array, at: number): [string | undefined, number] {
  const first = bytes[at] ?? 0;
  if (first < 0x80) return [String.fromCharCode(first), 1];
  const length = Math.clz32(~first << 24);
  const character = decoder.decode(bytes.subarray(at, at + length));
  return [character.includes("\uFFFD") ? undefined : character, length];
}
