import { listTargets } from '../../index.js';
import type { Answer, Input, Job } from '../protocol.js';
import { outputOf } from './output.js';
import { read, type Reading } from './read.js';
import { requestPage } from './request-page.js';

/** Kept so that another tab or page does not read a large text again. */
let last: Reading | undefined;

const isSame = (a: Input, b: Input): boolean => a.text === b.text && a.shell === b.shell && a.strict === b.strict;

export function answer({ input, page, target, options }: Job): Answer {
  const reading = last && isSame(last.input, input) ? last : (last = read(input));
  return {
    targets: listTargets(),
    shell: reading.shell,
    colours: reading.colours,
    problems: reading.problems,
    requests: requestPage(reading, page),
    output: outputOf(reading, target, options),
  };
}
