import { describe, expect, test } from 'vitest';
import { quotingCampaign, scriptCampaign } from '../../scripts/fuzz/against-shell.js';
import { askShell } from '../../scripts/fuzz/real-shell.js';
import { findRuntime } from '../support/runtimes.js';
import { expectToHold } from './expect-to-hold.js';

for (const [dialect, batches] of [
  ['bash', 3],
  ['dash', 1],
])
  describe.skipIf(!findRuntime(dialect, [dialect], ['-c', ':']))(`real ${dialect}`, () => {
    test('and decurl read any argv back from any mix of quoting styles', () =>
      expectToHold(quotingCampaign(dialect), 1));

    test('gives curl the arguments that decurl finds in a script', () =>
      expectToHold(scriptCampaign(dialect), batches));

    test('has no answer for a script that passes megabytes, and answers its neighbours', async () => {
      const doubling = `a=x; for i in ${'1 '.repeat(23)}; do a=$a$a; done; curl "$a"`;
      expect(await askShell(dialect, ['curl a', doubling, 'curl b'])).toEqual([[['a']], undefined, [['b']]]);
    });
  });
