// The recorded cases of test/fixtures: commands, and the bytes that bash 5.2 with curl 8.21.0 sent for them.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parse, toWire } from '../../src/index.js';

export const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
export const fromLatin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

export function readCases(name) {
  const text = readFileSync(new URL(`../fixtures/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** A `readFile` over an object of contents, one character a byte. */
export const filesOf = (files) => (path) =>
  Object.hasOwn(files, posix.normalize(path)) ? fromLatin1(files[posix.normalize(path)]) : undefined;

export const optionsOf = ({ files = {}, env = {}, stdin = '' }) => ({
  env,
  stdin: fromLatin1(stdin),
  readFile: filesOf(files),
});

export const parseCase = (testCase, options = {}) => parse(testCase.command, { ...optionsOf(testCase), ...options });

/** The content of a chunked body, or undefined if it is not complete. */
export function dechunk(body) {
  let content = '';
  for (let at = 0; at < body.length;) {
    const start = body.indexOf('\r\n', at) + 2;
    const size = parseInt(body.slice(at, start), 16);
    if (start < 2 || !(start + size + 2 <= body.length)) break;
    if (size === 0) return content;
    content += body.slice(start, start + size);
    at = start + size + 2;
  }
  return undefined;
}

/** A message without chunk framing and with its boundaries numbered, as the fixtures have it. */
export function canonical(message) {
  const end = message.indexOf('\r\n\r\n') + 4;
  const [head, body] = [message.slice(0, end), message.slice(end)];
  const boundaries = new Map();
  return (head + (/^transfer-encoding:.*chunked/im.test(head) ? (dechunk(body) ?? body) : body)).replace(
    /(?<=-{24})[0-9A-Za-z]{22}/g,
    (random) => {
      if (!boundaries.has(random)) boundaries.set(random, String(boundaries.size).padStart(22, '0'));
      return boundaries.get(random);
    },
  );
}

export const wireOf = (request) => canonical(latin1(toWire(request)));
