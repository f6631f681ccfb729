// The fuzzer's command line.
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';

export const USAGE =
  'npm run fuzz -- [--seed N] [--time SECONDS] [--curl PATH] [--only NAME] [--failures N] [--case N]';

export interface Settings {
  readonly seed: number;
  readonly seconds: number;
  readonly curl: string | undefined;
  /** The start of the names of the campaigns to run. */
  readonly only: string;
  /** A campaign stops after this many. */
  readonly failures: number;
  readonly caseNumber: number | undefined;
}

function wholeNumber(name: string, value: string | undefined): number | undefined {
  if (value !== undefined && !/^\d{1,9}$/.test(value))
    throw new Error(`--${name} takes a whole number, not '${value}'`);
  return value === undefined ? undefined : Number(value);
}

export function readSettings(args: string[]): Settings {
  const valued = { type: 'string' } as const;
  const { values } = parseArgs({
    args,
    options: { seed: valued, time: valued, curl: valued, only: valued, failures: valued, case: valued },
  });
  if (values.case !== undefined && (values.seed === undefined || values.only === undefined))
    throw new Error('--case needs --seed and --only');
  return {
    seed: wholeNumber('seed', values.seed) ?? randomInt(1e6),
    seconds: wholeNumber('time', values.time) ?? 60,
    curl: values.curl,
    only: values.only ?? '',
    failures: wholeNumber('failures', values.failures) ?? 1,
    caseNumber: wholeNumber('case', values.case),
  };
}
