import { onTestFinished, test } from 'vitest';
import { wireCampaign } from '../../scripts/fuzz/against-curl.js';
import { findCurl } from '../../scripts/fuzz/real-curl.js';
import { startRecorder } from '../../scripts/fuzz/recorder.js';
import { findRuntime } from '../support/runtimes.js';
import { expectToHold } from './expect-to-hold.js';

const program = findRuntime('curl', [process.env.CURL ?? 'curl'], ['-q', '--version']);

test.skipIf(!program)('a real curl sends what toWire gives for a random mix of options', async () => {
  const recorder = await startRecorder();
  onTestFinished(recorder.close);
  await expectToHold(wireCampaign(findCurl(program), recorder), 8);
});
