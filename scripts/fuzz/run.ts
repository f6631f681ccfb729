// Shares the time between campaigns, and reports on them.
import { describeFailure, type Campaign, type Failure } from './campaign.js';
import { singleQuote } from './quoting.js';
import type { Settings } from './settings.js';

export type Campaigns = ReadonlyMap<string, Campaign>;

interface Progress {
  readonly name: string;
  readonly campaign: Campaign;
  batches: number;
  milliseconds: number;
  agreed: number;
  skipped: number;
  failed: number;
}

const PROGRESS_INTERVAL = 5000;

function report(name: string, failure: Failure, { seed, curl }: Settings): void {
  const replay = `npm run fuzz -- --seed ${seed} --only ${name} --case ${failure.caseNumber}`;
  console.log(
    `\nFAILED ${name}\n${describeFailure(failure)}\nReplay: ${replay}${curl ? ` --curl ${singleQuote(curl)}` : ''}\n`,
  );
}

async function advance(progress: Progress, settings: Settings): Promise<void> {
  const start = performance.now();
  const { agreed, skipped, failed } = await progress.campaign.runBatch(settings.seed, progress.batches++);
  progress.agreed += agreed;
  progress.skipped += skipped;
  for (const caseNumber of failed.slice(0, settings.failures - progress.failed)) {
    const failure = await progress.campaign.examine(settings.seed, caseNumber);
    report(
      progress.name,
      failure ?? { caseNumber, example: '', problem: 'Failed in its batch, but not alone.' },
      settings,
    );
  }
  progress.failed += failed.length;
  progress.milliseconds += performance.now() - start;
}

/** Returns whether every case held. */
export async function fuzz(campaigns: Campaigns, settings: Settings): Promise<boolean> {
  const none = { batches: 0, milliseconds: 0, agreed: 0, skipped: 0, failed: 0 };
  const all: Progress[] = [...campaigns].map(([name, campaign]) => ({ name, campaign, ...none }));
  const total = (field: 'agreed' | 'failed'): number => all.reduce((sum, progress) => sum + progress[field], 0);
  const start = performance.now();
  let shown = start;
  console.log(`Seed ${settings.seed}, ${settings.seconds} s: ${[...campaigns.keys()].join(', ')}`);
  while (performance.now() - start < settings.seconds * 1000) {
    const [next] = all
      .filter(({ failed }) => failed < settings.failures)
      .sort((a, b) => a.milliseconds - b.milliseconds);
    if (!next) break;
    await advance(next, settings);
    if (performance.now() - shown < PROGRESS_INTERVAL) continue;
    shown = performance.now();
    console.log(`${Math.round((shown - start) / 1000)} s: ${total('agreed')} agreed, ${total('failed')} failed`);
  }
  console.table(
    Object.fromEntries(all.map(({ name, agreed, skipped, failed }) => [name, { agreed, skipped, failed }])),
  );
  return total('failed') === 0;
}

/** Returns whether the case held. */
export async function replay(campaigns: Campaigns, caseNumber: number, settings: Settings): Promise<boolean> {
  let holds = true;
  for (const [name, campaign] of campaigns) {
    const failure = await campaign.examine(settings.seed, caseNumber);
    if (failure) report(name, failure, settings);
    else console.log(`Case ${caseNumber} of ${name} holds.`);
    holds &&= !failure;
  }
  return holds;
}
