// Arguments are bytes, not text. A byte that is no part of valid UTF-8 is held in a string as one of the
// lone surrogates U+DC80 to U+DCFF, so that every string converts to bytes and back without loss.

const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTES = /[\udc80-\udcff]+/gu;
const CHUNK = 8192;

export function rawByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE_BASE + byte);
}

export function hasRawBytes(text: string): boolean {
  return !text.isWellFormed() && text.search(RAW_BYTES) >= 0;
}

export function toBytes(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  let at = 0;
  for (const { 0: run, index } of text.matchAll(RAW_BYTES)) {
    length += encoder.encodeInto(text.slice(at, index), bytes.subarray(length)).written;
    for (let i = 0; i < run.length; i++) bytes[length++] = run.charCodeAt(i);
    at = index + run.length;
  }
  return bytes.slice(0, length + encoder.encodeInto(text.slice(at), bytes.subarray(length)).written);
}

/** The text that the bytes spell, or undefined if they are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const UTF8_RUN_OR_BYTE =
  /((?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf])|[\x80-\xff]/g;

export function fromBytes(bytes: Uint8Array): string {
  return (
    decodeUtf8(bytes) ??
    toLatin1(bytes).replace(UTF8_RUN_OR_BYTE, (byte, sequence?: string) =>
      sequence ? decodeURIComponent(sequence.replace(/./gs, percentByte)) : rawByte(byte.charCodeAt(0)),
    )
  );
}

/** Joins raw bytes that together are UTF-8, as those of `$'\xc3'$'\xa9'` are. */
export function joinRawBytes(text: string): string {
  return text.isWellFormed() ? text : text.replace(RAW_BYTES, (run) => fromBytes(toBytes(run)));
}

/** One character a byte. */
export function toLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(toLatin1(bytes));
}

export function concatBytes(chunks: readonly (string | Uint8Array)[]): Uint8Array {
  const arrays = chunks.map((chunk) => (typeof chunk === 'string' ? toBytes(chunk) : chunk));
  const all = new Uint8Array(arrays.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const array of arrays) {
    all.set(array, at);
    at += array.length;
  }
  return all;
}

function percentByte(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Every byte of the text as a percent escape. */
export function percentBytes(text: string): string {
  return toLatin1(toBytes(text)).replace(/./gs, percentByte);
}

export function percentDecode(text: string): string {
  return joinRawBytes(text.replace(/%([\da-f]{2})/gi, (_, hex: string) => rawByte(parseInt(hex, 16))));
}
