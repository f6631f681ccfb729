import { DecurlError, parse } from '../../src/index.js';

export { argvsOf } from '../../scripts/fuzz/argvs.js';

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
