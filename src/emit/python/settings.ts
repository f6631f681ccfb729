// The arguments of requests for logging in, TLS, the proxy and timeouts.
import { hasMarks } from '../../base/unknowns.js';
import { findHeader } from '../../request/headers.js';
import type { Request } from '../../request/types.js';
import { basicLogin, loginOf, type HeaderMap } from '../code/headers.js';
import { segmentsOfText } from '../code/segments.js';
import type { Transfer } from '../code/transfer.js';
import type { PythonWriter } from './writer.js';

export const NETRC_OFF = `# Keeps requests from taking credentials out of ~/.netrc.
os.environ["NETRC"] = os.devnull`;

function leavesLoginToNetrc({ options, auth, headers }: Request): boolean {
  return Boolean(options.netrc || options['netrc-optional']) && !auth && !findHeader(headers, 'authorization');
}

/**
 * Unasked, requests looks in ~/.netrc, also after each redirect, and an entry there replaces an Authorization header.
 * Only the environment turns that off and leaves the proxy variables on, so it is one choice for the whole program.
 */
export function carryNetrc(transfers: readonly Transfer[]): boolean {
  if (!transfers.every(({ request }) => leavesLoginToNetrc(request))) return false;
  for (const transfer of transfers) transfer.carry('options.netrc', 'options.netrc-optional');
  return true;
}

/** The value of `auth=`. It takes the place of the Authorization header, if there is one. */
export function authCode(headers: HeaderMap, writer: PythonWriter): string | undefined {
  const { transfer, program } = writer;
  const { auth } = transfer.request;
  if (auth?.scheme === 'digest' && !headers.has('authorization')) {
    const { user, password } = loginOf(auth);
    const login =
      password === undefined ? `*${writer.text(user)}.split(":", 1)` : `${writer.text(user)}, ${writer.text(password)}`;
    return `${program.use('requests.auth', 'HTTPDigestAuth')}(${login})`;
  }
  const login = basicLogin(transfer.request, headers);
  if (!login) return undefined;
  if (login.password !== undefined) return `(${writer.textOrBytes(login.user)}, ${writer.textOrBytes(login.password)})`;
  const segments = segmentsOfText(login.user, transfer);
  const pair = writer.bytes(segments);
  return `tuple(${segments.length > 1 ? `(${pair})` : pair}.split(b":", 1))`;
}

export function tlsArguments(writer: PythonWriter): string[] {
  const { transfer } = writer;
  const { insecure, caFile, caPath, certificate, key, certificateType, keyType } = transfer.request.tls ?? {};
  const authorities = caFile ?? caPath;
  const all: string[] = [];
  transfer.carry('tls.insecure', 'tls.caFile', 'tls.certificate');
  if (insecure || caFile === undefined) transfer.carry('tls.caPath');
  if (insecure) all.push('verify=False');
  else if (authorities) all.push(`verify=${writer.text(authorities)}`);
  if (certificateType?.toUpperCase() === 'PEM') transfer.carry('tls.certificateType');
  if (keyType?.toUpperCase() === 'PEM') transfer.carry('tls.keyType');
  if (certificate) {
    transfer.carry('tls.key');
    all.push(`cert=${key ? `(${writer.text(certificate)}, ${writer.text(key)})` : writer.text(certificate)}`);
  }
  return all;
}

export function proxyArguments(writer: PythonWriter): string[] {
  const { transfer } = writer;
  const { url, user, password, noProxy, authScheme } = transfer.request.proxy ?? {};
  if (!url) {
    transfer.carry('proxy.noProxy');
    return noProxy ? [`proxies=${writer.dict([['no_proxy', writer.text(noProxy)]])}`] : [];
  }
  transfer.carry('proxy.url');
  transfer.carryNoProxy();
  if (url.startsWith('socks'))
    transfer.warn('requests reaches a SOCKS proxy only with the package PySocks', 'Install requests[socks].');
  // A client of an HTTPS server always tunnels.
  if (transfer.url.scheme === 'https') transfer.carry('proxy.tunnel');
  let login = '';
  // requests would send other credentials as Latin-1, and would send them as Basic whatever the scheme.
  if (user !== undefined && !authScheme && !/[^\0-\x7f]/.test(transfer.literal(user + password))) {
    const { unknowns } = transfer.conversion;
    const holdsBoth = password === undefined && hasMarks(user);
    login = `${holdsBoth ? user : [user, password ?? ''].map((part) => unknowns.encode(part, 'percent')).join(':')}@`;
    transfer.carry('proxy.user', 'proxy.password');
  }
  const address = writer.text(
    url.replace(/^(\w+:\/\/)?/, (scheme) => (login ? (scheme || 'http://') + login : scheme)),
  );
  // The key "all" would give way to http_proxy and https_proxy in the environment.
  return [`proxies=${writer.dict(['http', 'https'].map((scheme) => [scheme, address]))}`];
}

export function timeoutArguments({ transfer }: PythonWriter): string[] {
  const { total, connect } = transfer.request.timeouts ?? {};
  transfer.carry('timeouts.total', 'timeouts.connect');
  if (connect) return [`timeout=(${connect}, ${total || 'None'})`];
  return total ? [`timeout=${total}`] : [];
}
