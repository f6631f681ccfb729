// Runs of curl behind a program or a variable that decurl knows nothing of.
import { cite } from '../base/diagnostic.js';
import type { Argument } from '../options/nodes.js';
import type { Machine } from './machine.js';

/** The words from curl on, if the command plainly runs it. Warns of a run that it can only suspect. */
export function wrappedCurl(words: readonly Argument[], { reading }: Machine): Argument[] | undefined {
  const [first] = words;
  if (!first) return undefined;
  const program = reading.unknowns.show(first.value);
  const lastUrl = words.findLastIndex(({ value }) => value.includes('://'));
  const isNamed = /^\$\{(\w*curl(_?(bin|cmd|path|exe))?|\w+:-curl)\}$/i.test(program);
  const at = isNamed ? 0 : words.findIndex(({ value }, index) => value === 'curl' && index < lastUrl);
  const word = words[at] ?? words.find(({ value }) => /(^|[\s;&|(])curl\s/.test(value) && value.includes('://'));
  if (!word) return undefined;
  if (at < 0 || !reading.repair) {
    reading.warn('not-interpreted', `${cite(program)} may run curl, which gives no request here`, word);
    return undefined;
  }
  reading.warn('assumed-call', `took ${cite(program)} to run curl with these arguments`, word);
  return [{ ...word, value: 'curl' }, ...words.slice(at + 1)];
}
