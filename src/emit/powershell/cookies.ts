// A Cookie header is sent as it stands where that works. 5.1 ignores one, and 7 would show it to any host that
// a redirect leads to: there, the cookies go into a web session.
import { percentBytes } from '../../base/bytes.js';
import { hasMarks } from '../../base/unknowns.js';
import type { Call } from './call.js';

/** How many cookies for one host a CookieContainer keeps unless it is told more, and how long each may be. */
const DEFAULT_CAPACITY = 20;
const DEFAULT_SIZE = 4096;

const COOKIE = /^([^\s$=,;][^\s=,;]*)=(.*)$/;

/** Whether a session sends these pairs just as they are. */
function isFaithful(pairs: readonly string[]): boolean {
  const names = pairs.map((pair) => COOKIE.exec(pair)?.[1]?.toLowerCase() ?? pair);
  return (
    new Set(names).size === pairs.length &&
    pairs.every((pair) => isOpen(pair) || (COOKIE.test(pair) && !/[,;]|\s$|=\s/.test(pair)))
  );
}

/** A placeholder that stands for whole cookies. */
function isOpen(pair: string): boolean {
  return hasMarks(pair) && !pair.includes('=');
}

function writeSession(call: Call, pairs: readonly string[]): void {
  const { source, url } = call;
  const jar = `${call.session()}.Cookies`;
  const longest = pairs.reduce((most, { length }) => Math.max(most, length), 0);
  if (pairs.length > DEFAULT_CAPACITY)
    source.statements.push(`${jar}.Capacity += ${pairs.length}`, `${jar}.PerDomainCapacity += ${pairs.length}`);
  if (longest > DEFAULT_SIZE) source.statements.push(`${jar}.MaxCookieSize = ${longest * 3}`);
  const host = url.port ? `${url.host}:${url.port}` : url.host;
  const address = source.text(url.scheme ? `${url.scheme}://${host}` : host);
  const { code: site } = source.assign('site', `[uri]${address}`);
  for (const pair of pairs) {
    const [, name, value = ''] = COOKIE.exec(pair) ?? [];
    if (name) {
      const cookie = `[Net.Cookie]::new(${source.text(name)}, ${source.text(value.replace(/,/g, percentBytes))}, '/')`;
      source.statements.push(`${jar}.Add(${site}, ${cookie})`);
    } else if (isOpen(pair))
      source.statements.push(`${jar}.SetCookies(${site}, ${source.text(pair)}.Replace(';', ','))`);
  }
  call.takeHeader('cookie');
}

export function writeCookies(call: Call): void {
  const header = call.headers.get('cookie');
  if (!header) return;
  const { follow, trusted } = call.request.redirects ?? {};
  const couldLeak = follow && !trusted;
  // A session picks its cookies by the Host header in one version, and by the URL in the other.
  const fitsSession = isFaithful(header.value.split('; ')) && !call.headers.has('host');
  if (call.isLegacy && !call.usesHttpClient) {
    if (call.isData) return call.warnOfData('the web session that cookies need: 5.1 ignores the Cookie header');
    if (!fitsSession) call.warn('5.1 takes cookies only from a web session, which will rewrite or drop some of these');
    writeSession(
      call,
      header.value.split(';').map((pair) => pair.trim()),
    );
  } else if (couldLeak && fitsSession && !call.isData && !call.usesHttpClient)
    writeSession(call, header.value.split('; '));
  else if (couldLeak) call.warn('after a redirect, PowerShell sends the Cookie header to other hosts too');
}
