// The campaigns that compare the arguments which decurl finds with those that a real shell passes.
import { toBytes, toLatin1 } from '../../src/base/bytes.js';
import { Reading } from '../../src/base/reading.js';
import { interpretScript } from '../../src/expand/interpret.js';
import { parseScript } from '../../src/syntax/parse-script.js';
import { campaign, compare, type Campaign } from './campaign.js';
import { quotedCommand, type Dialect } from './quoting.js';
import { askShell, type Calls } from './real-shell.js';
import { shellScript } from './shell-scripts.js';

const asBytes = (value: string): string => toLatin1(toBytes(value));

/** Stops before the option grammar, so that any word can be an argument. */
function askDecurl(source: string): Calls | string {
  const reading = new Reading({ shell: 'posix', strict: true, env: {} });
  const calls: Calls = [];
  try {
    interpretScript(parseScript(source, reading), source, reading, ({ args }) => {
      calls.push(args.map(({ value }) => asBytes(reading.unknowns.show(value))));
    });
  } catch (error) {
    return String(error);
  }
  return calls;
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

export function scriptCampaign(dialect: Dialect): Campaign {
  return campaign({
    cases: shellScript(dialect),
    batchSize: 100,
    show: (script) => script,
    async check(scripts) {
      const answers = await askShell(dialect, scripts);
      return scripts.map((script, index) =>
        answers[index] ? compare({ [dialect]: answers[index], decurl: askDecurl(script) }) : 'skipped',
      );
    },
  });
}
