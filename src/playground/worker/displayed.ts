import { SHOWN } from '../protocol.js';

/** Controls, invisible characters, direction marks and raw bytes, which would hide or disguise what is sent. */
const HIDDEN = /[\0-\x08\x0b-\x1f\x7f-\x9f\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\udc80-\udcff]/gu;

export const byteEscape = (byte: number): string => `\\x${byte.toString(16).padStart(2, '0')}`;

function spelledOut(char: string): string {
  const code = char.charCodeAt(0);
  const isRawByte = code >= 0xdc80 && code <= 0xdcff;
  return code <= 0xff || isRawByte ? byteEscape(code & 0xff) : `\\u${code.toString(16)}`;
}

/** A value as the page shows it: of bounded length, and with nothing hidden. */
export function displayed(text: string): string {
  const start = text.slice(0, SHOWN.valueCharacters).replace(/[\ud800-\udbff]$/, '');
  const rest = text.length - start.length;
  return start.replace(HIDDEN, spelledOut) + (rest > 0 ? `… (${rest.toLocaleString('en')} more characters)` : '');
}
