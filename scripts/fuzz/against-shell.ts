// The campaigns that compare the arguments which decurl finds with those that a real shell passes.
import { toBytes, toLatin1 } from '../../src/base/bytes.js';
import { argvsOf } from './argvs.js';
import { campaign, compare, type Campaign } from './campaign.js';
import { quotedCommand, type Dialect } from './quoting.js';
import { askShell, type Calls } from './real-shell.js';
import { shellScript } from './shell-scripts.js';

const asBytes = (value: string): string => toLatin1(toBytes(value));

function askDecurl(source: string): Calls | string {
  try {
    return argvsOf(source, { shell: 'posix', strict: true, env: {} }).map((argv) => argv.map(asBytes));
  } catch (error) {
    return String(error);
  }
}

export function quotingCampaign(dialect: Dialect): Campaign {
  return campaign({
    cases: quotedCommand(dialect),
    batchSize: 200,
    show: ({ source }) => source,
    async check(commands) {
      const answers = await askShell(
        dialect,
        commands.map(({ source }) => source),
      );
      return commands.map(({ argv, source }, index) =>
        compare({ meant: [argv.map(asBytes)], [dialect]: answers[index], decurl: askDecurl(source) }),
      );
    },
  });
}

/** With an empty IFS, bash 5.2 may pass on the byte 1 with which it marks quoted characters. No script holds one. */
const leaksMarker = (calls: Calls): boolean => calls.flat().some((arg) => arg.includes('\x01'));

export function scriptCampaign(dialect: Dialect): Campaign {
  return campaign({
    cases: shellScript(dialect),
    batchSize: 100,
    show: (script) => script,
    async check(scripts) {
      const answers = await askShell(dialect, scripts);
      return scripts.map((script, index) => {
        const answer = answers[index];
        return answer && !leaksMarker(answer) ? compare({ [dialect]: answer, decurl: askDecurl(script) }) : 'skipped';
      });
    },
  });
}
