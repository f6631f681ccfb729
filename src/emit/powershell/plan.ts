import { cite, DecurlError } from '../../base/diagnostic.js';
import type { Request } from '../../request/types.js';
import { warnOfSecondReading } from '../code/standard-input.js';
import type { Conversion } from '../target.js';
import { writeAuth } from './auth.js';
import { writeBody } from './body.js';
import { Call } from './call.js';
import { writeCookies } from './cookies.js';
import { collectHeaders, writeHeaders } from './headers.js';
import { RELEASES } from './parameters.js';
import { writeProxy } from './proxy.js';
import { writeRedirects, writeStatusHandling } from './redirects.js';
import { writeMethod, writeUri } from './request-line.js';
import { writeTls } from './tls.js';
import { writeConnection, writeOutput, writeRetries, writeTimeouts } from './transfer.js';

/** The steps between `collectHeaders` and `writeHeaders` may take a header for a parameter of their own. */
const STEPS: readonly ((call: Call) => void)[] = [
  writeMethod,
  writeUri,
  collectHeaders,
  writeAuth,
  writeCookies,
  writeProxy,
  writeBody,
  writeOutput,
  writeHeaders,
  writeTls,
  writeConnection,
  writeTimeouts,
  writeRetries,
  writeRedirects,
  writeStatusHandling,
];

function releaseOf({ options: { powershellVersion = '7' } }: Conversion): number {
  if (Object.hasOwn(RELEASES, powershellVersion)) return RELEASES[powershellVersion];
  throw new DecurlError('bad-value', `unknown PowerShell version ${cite(String(powershellVersion))}`, {
    hint: 'Use 5.1 or 7.',
  });
}

/** Works out the call for each request, and warns of all that it lacks. */
export function planCalls(requests: readonly Request[], conversion: Conversion, isData: boolean): Call[] {
  const release = releaseOf(conversion);
  if (!isData) warnOfSecondReading(requests, conversion);
  return requests.map((request) => {
    const call = new Call(request, { release, isData }, conversion);
    for (const step of STEPS) step(call);
    call.warnOfLeftovers();
    return call;
  });
}
