import fc from 'fast-check';
import { expect } from 'vitest';
import { describeFailure } from '../../scripts/fuzz/campaign.js';

/** Runs batches of a fuzzing campaign with the suite's seed, and fails with the smallest form of the first failure. */
export async function expectToHold(campaign, batches) {
  const { seed } = fc.readConfigureGlobal();
  let [agreed, skipped] = [0, 0];
  for (let batch = 0; batch < batches; batch++) {
    const tally = await campaign.runBatch(seed, batch);
    for (const caseNumber of tally.failed) {
      const failure = await campaign.examine(seed, caseNumber);
      expect.fail(
        `Case ${caseNumber} of seed ${seed}:\n${failure ? describeFailure(failure) : 'fails only in its batch'}`,
      );
    }
    agreed += tally.agreed;
    skipped += tally.skipped;
  }
  // A campaign that skips its cases shows nothing.
  expect(agreed).toBeGreaterThan(skipped);
}
