// What backslash escapes stand for, in `$'...'`, printf and `echo -e`.
import { rawByte } from './bytes.js';

const LETTERS = 'abeEfnrtv';
const CONTROLS = '\x07\b\x1b\x1b\f\n\r\t\v';

export function letterEscape(letter: string): string {
  return CONTROLS[LETTERS.indexOf(letter)] ?? letter;
}

export function byteEscape(digits: string, radix: number): string {
  return rawByte(parseInt(digits, radix) & 0xff);
}

/** bash writes surrogates and values past U+10FFFF in UTF-8's pattern all the same, in up to six bytes. */
export function unicodeEscape(hex: string): string {
  let code = parseInt(hex, 16);
  if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return String.fromCodePoint(code);
  if (code > 0x7fffffff) return '';
  let tail = '';
  for (; code >= 0x40 >> tail.length; code >>= 6) tail = rawByte(0x80 | (code & 0x3f)) + tail;
  return rawByte(((0xff80 >> tail.length) & 0xff) | code) + tail;
}
