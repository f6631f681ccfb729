import { hasMarks } from '../../base/unknowns.js';
import { basicCredentials } from '../../request/headers.js';
import type { Proxy } from '../../request/types.js';
import { loginOf } from '../code/headers.js';
import { credential } from './auth.js';
import type { Call } from './call.js';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;
const LOGIN = ['proxy.user', 'proxy.password', 'proxy.authScheme'];

function writeLogin(call: Call, proxy: Proxy): void {
  const { url = '', authScheme } = proxy;
  const { user, password } = loginOf(proxy);
  // -ProxyCredential waits for a 407, where curl does not. A header is safe only if the proxy is sure to be the
  // one that reads it: in a tunnel, it would reach the server.
  const isReadByProxy = url.startsWith('http') && call.url.scheme === 'http' && !call.request.redirects?.follow;
  if (user && !authScheme && isReadByProxy && !hasMarks(user + password) && !call.isLegacy) {
    if (!call.headers.has('proxy-authorization'))
      call.headers.set('proxy-authorization', { name: 'Proxy-Authorization', value: basicCredentials(user, password) });
    call.carry(...LOGIN);
  } else if (user && !call.isData) {
    call.set('ProxyCredential', credential(call, 'proxyCredential', { user, password }), ...LOGIN);
    if (url.startsWith('http') && authScheme !== 'any')
      call.warn('PowerShell logs in to the proxy only once that has asked, and by whichever scheme it asks for');
  } else if (!user && (authScheme === 'ntlm' || authScheme === 'negotiate'))
    call.set('ProxyUseDefaultCredentials', true, ...LOGIN);
}

/** -Proxy is not used for a loopback address or a name without a dot. The proxy of a session is. */
function moveIntoSession(call: Call): void {
  const { source } = call;
  const proxy = `${call.session()}.Proxy`;
  const [url = '', login, isDefault] = (['Proxy', 'ProxyCredential', 'ProxyUseDefaultCredentials'] as const).map(
    (name) => call.take(name),
  );
  source.statements.push(`${proxy} = [Net.WebProxy]::new(${source.value(url)})`);
  if (login) source.statements.push(`${proxy}.Credentials = ${source.value(login)}.GetNetworkCredential()`);
  if (isDefault) source.statements.push(`${proxy}.UseDefaultCredentials = $true`);
}

function isListed(host: string, list: string): boolean {
  const names = list.toLowerCase().split(',');
  return list === '*' || names.some((name) => `.${host.toLowerCase()}`.endsWith(`.${name.trim().replace(/^\./, '')}`));
}

export function writeProxy(call: Call): void {
  const { proxy } = call.request;
  if (!proxy?.url) {
    if (proxy?.noProxy && isListed(call.url.host, proxy.noProxy)) call.set('NoProxy', true, 'proxy.noProxy', ...LOGIN);
    return;
  }
  // .NET leaves names to a SOCKS5 proxy anyway, and does not know the h.
  const url = proxy.url.replace(/^socks5h:/, 'socks5:').replace(/^socks:/, 'socks4:');
  call.set('Proxy', url, 'proxy.url');
  call.carryNoProxy();
  if (call.url.scheme === 'https') call.carry('proxy.tunnel');
  if (call.isLegacy && /^(socks|https:)/.test(url))
    call.warn(`Windows PowerShell 5.1 refuses the proxy ${call.cite(url)}: it knows only http:// proxies`);
  writeLogin(call, proxy);
  const isLoopback = LOOPBACK.test(call.url.host);
  if (call.isLegacy && isLoopback) call.warn('Windows PowerShell 5.1 never reaches this machine through a proxy');
  if (call.usesHttpClient || !(isLoopback || /^[\w-]+$/.test(call.url.host))) return;
  if (call.isData) call.warnOfData('a proxy for a local host, which -Proxy passes by');
  else moveIntoSession(call);
}
