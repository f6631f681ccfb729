// What becomes of a 3xx, a 4xx or a 5xx. The cmdlets follow redirects and throw at errors; curl does neither unasked.
import { findHeader } from '../../request/headers.js';
import type { Call } from './call.js';

const CURLS_LIMIT = 50;
const NO_LIMIT = 2 ** 31 - 1;

const REDIRECT_SETTINGS = ['follow', 'max', 'method', 'trusted'].map((key) => `redirects.${key}`);

export function writeStatusHandling(call: Call): void {
  const { options, redirects } = call.request;
  call.carry('options.fail', 'options.fail-with-body');
  if (options.fail || options['fail-with-body']) {
    if (!redirects?.follow) call.tolerated = 'redirects';
  } else if (!call.set('SkipHttpErrorCheck', true)) call.tolerated = 'all';
}

export function writeRedirects(call: Call): void {
  const { request } = call;
  const { follow, max = CURLS_LIMIT, method, trusted } = request.redirects ?? {};
  call.carry(...REDIRECT_SETTINGS);
  if (!follow) {
    call.set('MaximumRedirection', 0);
    // This hides only the complaint about a redirect that was not followed. Every failure still throws.
    call.set('ErrorAction', { word: 'SilentlyContinue' });
    return;
  }
  call.set('MaximumRedirection', max < 0 ? NO_LIMIT : Math.min(max, NO_LIMIT));

  // With any of the three switches below, the cmdlet follows redirects by itself and leaves the body behind, even at
  // a 307. Not every release then withholds the Authorization header from other hosts.
  const isAuthorized = findHeader(request.headers, 'authorization') !== undefined;
  const canTakeOver = !request.body && (trusted || !isAuthorized);
  if (canTakeOver && call.url.scheme !== 'http') call.set('AllowInsecureRedirect', true);
  if (isAuthorized && !(canTakeOver && call.set('PreserveAuthorizationOnRedirect', true)))
    call.warn(
      `after a redirect, PowerShell drops the Authorization header that curl sends ${trusted ? 'on' : 'to the same host'}`,
    );
  const keepsMethod = method === 'keep' && !/^(GET|HEAD)$/.test(request.method);
  if (keepsMethod && !(canTakeOver && call.set('PreserveHttpMethodOnRedirect', true)))
    call.warn(`after a 301, 302 or 303, curl repeats ${call.cite(request.method)} where PowerShell may change to GET`);
}
