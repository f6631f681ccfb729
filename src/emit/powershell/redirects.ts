// What becomes of a 3xx, a 4xx or a 5xx. The cmdlets follow redirects and throw at errors; curl does neither unasked.
import { findHeader } from '../../request/headers.js';
import { hasSameMethodAndBody, redirectRules, standardRedirects, type RedirectRules } from '../code/redirects.js';
import type { Call } from './call.js';

const NO_LIMIT = 2 ** 31 - 1;

/** Under -SkipHttpErrorCheck, the redirect that is one too many would pass for the response. */
function failAtLimit(call: Call): void {
  if (call.isData || call.givesResponse)
    return call.warn(
      'at the limit of --max-redirs, PowerShell gives the last redirect as the response and does not fail',
    );
  call.set('StatusCodeVariable', 'status');
  call.checks.push("if ($status -in 301, 302, 303, 307, 308) { throw 'Too many redirects' }");
}

export function writeStatusHandling(call: Call): void {
  const { follow, max = -1 } = call.request.redirects ?? {};
  const { fails, file } = call.response;
  if (!fails && call.set('SkipHttpErrorCheck', true)) {
    // Where the cmdlet follows redirects by itself, it reports the limit.
    if (follow && max > 0 && !call.get('AllowInsecureRedirect')) failAtLimit(call);
    return;
  }
  if (!fails) call.tolerated = follow ? 'errors' : 'all';
  else if (!follow) {
    call.tolerated = 'redirects';
    if (call.isData) call.warnOfData('the catch that keeps a redirect from counting as a failure under --fail');
  }
  if (file && fails !== 'before' && !call.usesHttpClient)
    call.warn(`${call.what} does not save the body of an error response to ${call.cite(file)}`);
}

function warnOfHeaders(call: Call, { keepsType, setsReferer }: RedirectRules): void {
  if (keepsType) call.warn('after a redirect, PowerShell may drop the Content-Type header that the command gives');
  if (setsReferer) call.warn("after a redirect, PowerShell does not set the Referer header as --referer ';auto' does");
  if (call.headers.has('host')) call.warn('after a redirect, PowerShell sends the Host header to other hosts too');
}

export function writeRedirects(call: Call): void {
  const { request } = call;
  const rules = redirectRules(call);
  if (!rules) {
    call.set('MaximumRedirection', 0);
    // This hides only the complaint about a redirect that was not followed. Every failure still throws.
    call.set('ErrorAction', { word: 'SilentlyContinue' });
    return;
  }
  const { max, isTrusted } = rules;
  call.set('MaximumRedirection', max < 0 ? NO_LIMIT : Math.min(max, NO_LIMIT));
  warnOfHeaders(call, rules);

  // With any of the three switches below, the cmdlet follows redirects by itself and leaves the body behind, even at
  // a 307. Not every release then withholds the Authorization header from other hosts, and any host could ask for
  // a credential.
  const isAuthorized = Boolean(
    findHeader(request.headers, 'authorization') ?? call.get('Credential') ?? call.get('UseDefaultCredentials'),
  );
  const canTakeOver = !request.body && (isTrusted || !isAuthorized);
  if (canTakeOver) call.set('AllowInsecureRedirect', true);
  else if (call.url.scheme !== 'http' && !call.isLegacy)
    call.warn('PowerShell 7 does not follow a redirect of this request from HTTPS to HTTP, and curl does');
  if (isAuthorized && !(canTakeOver && call.set('PreserveAuthorizationOnRedirect', true)))
    call.warn(
      `after a redirect, PowerShell drops the Authorization header that curl sends ${isTrusted ? 'on' : 'to the same host'}`,
    );
  if (hasSameMethodAndBody(rules, call, standardRedirects)) return;
  if (request.redirects?.method !== 'keep')
    call.warn(
      "after a 301, 302 or 303, PowerShell keeps or drops method and body by its own rules, not by this command's",
    );
  else if (!(canTakeOver && call.set('PreserveHttpMethodOnRedirect', true)))
    call.warn(`after a 301, 302 or 303, curl repeats ${call.cite(request.method)} where PowerShell may change to GET`);
}
