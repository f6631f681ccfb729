// The options that give a request's settings and kept options again.
import { percentEncode } from '../../base/unknowns.js';
import { findOption } from '../../options/lookup.js';
import { isBefore } from '../../options/versions.js';
import { SETTINGS, settingAt } from '../../request/settings.js';
import type { OptionValue, Request } from '../../request/types.js';
import type { Args } from './body.js';

function optionArgs(name: string, value: OptionValue | undefined): Args {
  if (value === undefined || findOption(name) === undefined) return [];
  if (typeof value === 'boolean') return [[`--${value ? '' : 'no-'}${name}`]];
  return [value]
    .flat()
    .map((item) => [
      `--${name}`,
      typeof item === 'number' && Number.isInteger(item) ? BigInt(item).toString() : String(item),
    ]);
}

const escapeCertificate = (path: string | undefined): string | undefined =>
  /^pkcs11:/i.test(path ?? '') ? path : path?.replace(/[\\:]/g, '\\$&');

/** curl percent-decodes the proxy's credentials. */
const escapeLogin = (text: string, special: RegExp): string =>
  text.replace(special, (char) => percentEncode(char, 'percent'));

export function settingArgs(request: Request): Args {
  const { httpVersion, redirects, tls, proxyTls, proxy, connection, output, curlVersion } = request;
  const { head, ...options } = request.options;
  const given = (condition: unknown): true | undefined => (condition ? true : undefined);
  const login =
    proxy?.user === undefined
      ? undefined
      : escapeLogin(proxy.user, /[%:\udc80-\udcff]/gu) +
        (proxy.password === undefined ? '' : `:${escapeLogin(proxy.password, /[%\udc80-\udcff]/gu)}`);
  const all: Record<string, OptionValue | undefined> = {
    [`http${httpVersion}`]: given(httpVersion),
    'location-trusted': given(redirects?.trusted),
    location:
      redirects?.trusted && !redirects.follow
        ? false
        : given(redirects?.follow && !redirects.trusted && redirects.method !== 'obey'),
    follow: given(redirects?.follow && redirects.method === 'obey'),
    cert: escapeCertificate(tls?.certificate),
    [`tlsv${tls?.minVersion}`]: given(tls?.minVersion),
    [proxy?.http10 ? 'proxy1.0' : 'proxy']: proxy?.url,
    'proxy-user': login,
    [`proxy-${proxy?.authScheme === 'any' ? 'anyauth' : proxy?.authScheme}`]: given(proxy?.authScheme),
    'proxy-cert': escapeCertificate(proxyTls?.certificate),
    'proxy-tlsv1': given(proxyTls?.minVersion),
    [`ipv${connection?.ipVersion}`]: given(connection?.ipVersion),
    'remote-name': given(output?.remoteName),
    output: output?.remoteName ? undefined : output?.file,
    'out-null': given(output?.discard),
  };
  for (const [name, path] of Object.entries(SETTINGS))
    all[name === 'show-headers' && isBefore(curlVersion, '8.10.0') ? 'include' : name] = settingAt(request, path) as
      OptionValue | undefined;
  return [...Object.entries(all), ...Object.entries(options)].flatMap(([name, value]) => optionArgs(name, value));
}
