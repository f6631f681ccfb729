// The recorded cases of test/fixtures: commands, and the bytes that bash 5.2 with curl 8.21.0 sent for them.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { canonical } from '../../scripts/fuzz/message.js';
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

export const wireOf = (request) => canonical(latin1(toWire(request)));
