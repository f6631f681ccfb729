// `npm run fuzz`. docs/fuzzing.md is the manual.
import type { Campaign } from './fuzz/campaign.js';
import { listCampaigns } from './fuzz/campaigns.js';
import { startRecorder, type Recorder } from './fuzz/recorder.js';
import { fuzz, replay, type Campaigns } from './fuzz/run.js';
import { readSettings, USAGE, type Settings } from './fuzz/settings.js';

function chooseCampaigns({ curl, only }: Settings, recorder: Recorder): Campaigns {
  const entries = listCampaigns(curl, recorder);
  const chosen = new Map<string, Campaign>();
  for (const { name, create } of entries.filter(({ name }) => name.startsWith(only))) {
    if (create) chosen.set(name, create());
    else console.log(`Skipping ${name}: the program that it compares with is not installed.`);
  }
  if (chosen.size > 0) return chosen;
  throw new Error(`no campaign to run. The names are ${entries.map(({ name }) => name).join(', ')}`);
}

function prepare(recorder: Recorder): [Settings, Campaigns] {
  try {
    const settings = readSettings(process.argv.slice(2));
    return [settings, chooseCampaigns(settings, recorder)];
  } catch (error) {
    console.error(`fuzz: ${error instanceof Error ? error.message : error}\nUsage: ${USAGE}`);
    process.exit(2);
  }
}

const recorder = await startRecorder();
const [settings, campaigns] = prepare(recorder);
const { caseNumber } = settings;
const holds = await (caseNumber === undefined ? fuzz(campaigns, settings) : replay(campaigns, caseNumber, settings));
recorder.close();
process.exitCode = holds ? 0 : 1;
