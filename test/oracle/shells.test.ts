import { describe, test } from 'vitest';
import { quotingCampaign, scriptCampaign } from '../../scripts/fuzz/against-shell.js';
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
  });
