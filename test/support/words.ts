import { interpretScript } from '../../src/expand/interpret.js';
import { Reading } from '../../src/base/reading.js';
import { DecurlError, parse } from '../../src/index.js';
import { parseScript } from '../../src/syntax/parse-script.js';

/** The arguments of each run of curl in a text, with unknowns spelled out. */
export function argvsOf(text, options = {}) {
  const reading = new Reading(options);
  const argvs = [];
  interpretScript(parseScript(text, reading), text, reading, ({ args }) =>
    argvs.push(args.map(({ value }) => reading.unknowns.show(value))),
  );
  return argvs;
}

export const requestOf = (input, options = {}) => parse(input, options).requests[0];
export const urlsOf = (input, options = {}) => parse(input, options).requests.map(({ url }) => url);
export const warningsOf = (input, options = {}) => parse(input, options).warnings.map(({ code }) => code);
export const withoutSpans = (requests) => requests.map(({ span, ...rest }) => rest);

export function errorOf(input, options = {}) {
  try {
    parse(input, options);
  } catch (error) {
    if (error instanceof DecurlError) return error;
    throw error;
  }
  throw new Error(`accepted: ${input}`);
}
