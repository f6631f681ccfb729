import { Reading, type ParseOptions } from '../../src/base/reading.js';
import { interpretScript } from '../../src/expand/interpret.js';
import { parseScript } from '../../src/syntax/parse-script.js';

/**
 * The arguments of each run of curl in a text, with unknowns spelled out. It stops before the option grammar, so
 * that any word can be an argument.
 */
export function argvsOf(text: string, options: ParseOptions = {}): string[][] {
  const reading = new Reading(options);
  const argvs: string[][] = [];
  interpretScript(parseScript(text, reading), text, reading, ({ args }) => {
    argvs.push(args.map(({ value }) => reading.unknowns.show(value)));
  });
  return argvs;
}
