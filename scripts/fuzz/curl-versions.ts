// decurl follows one curl. This is what is left out, by name, when the real one has another version.
import { NEWEST_CURL } from '../../src/options/versions.js';
import { splitMessage } from './message.js';

export type Difference =
  | 'variables'
  | 'name=value'
  | 'json'
  | 'url-query'
  | 'form-escape'
  | 'refusals'
  | 'url-escapes'
  | 'odd-hosts'
  | 'netrc-quotes'
  | 'date-limits'
  | 'stdin-form'
  | 'header-blanks'
  | 'cookie-order'
  | 'custom-connection'
  | 'upload-stdin';

/** The choices, unless the named behaviour is another in the curl at hand. */
export type Unless = <T extends unknown[]>(difference: Difference, ...choices: T) => T[number][];

export const unlessItDiffers =
  (version: string): Unless =>
  (_difference, ...choices) =>
    version === NEWEST_CURL ? choices : [];

/** Older versions have boundaries with 16 random digits, not 22, and so other lengths. */
export function withLongBoundaries(message: string): string {
  const lengthen = (text: string): string => text.replace(/(?<=-{24}[0-9a-f]{16})(?![0-9A-Za-z])/g, '000000');
  const parts = splitMessage(message);
  if (!parts) return message;
  const body = lengthen(parts.body);
  const growth = body.length - parts.body.length;
  return lengthen(parts.head).replace(/(?<=^Content-Length: )\d+/m, (length) => String(Number(length) + growth)) + body;
}
