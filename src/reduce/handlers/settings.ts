// Options whose value becomes a typed setting, or is kept as it is.
import { findOption } from '../../options/lookup.js';
import type { OptionSpec } from '../../options/table.js';
import { SETTINGS, settingAt, type SettingPath } from '../../request/settings.js';
import { handler, type Handler, type Handlers } from '../command.js';
import { typedValue } from '../values.js';

export const keepOption: Handler['apply'] = (use, _, curl) =>
  curl.keep(use.name, typedValue(use, findOption(use.name) as OptionSpec));

export const storeSetting: Handler['apply'] = (use, group) => {
  const spec = findOption(use.name) as OptionSpec;
  const path = SETTINGS[use.name] as SettingPath;
  const list = spec.repeats && (settingAt(group.settings, path) as string[] | undefined);
  if (list) list.push(use.value);
  else group.set(path, spec.repeats ? [use.value] : typedValue(use, spec));
};

/** Options that curl acts on outside the request, or for other protocols. A Request has them under `options`. */
const KEPT = `alpn alt-svc append buffer cert-status compressed-ssh create-file-mode crlf curves delegation disable
  disable-eprt disable-epsv disallow-username-in-url dns-interface dns-ipv4-addr dns-ipv6-addr dns-servers
  doh-cert-status doh-insecure doh-url ech egd-file fail-early false-start form-escape ftp-account
  ftp-alternative-to-user ftp-create-dirs ftp-method ftp-pret ftp-skip-pasv-ip ftp-ssl-ccc ftp-ssl-ccc-mode
  ftp-ssl-control happy-eyeballs-timeout-ms haproxy-clientip haproxy-protocol hostpubmd5 hostpubsha256 hsts http0.9
  ignore-content-length ip-tos ipfs-gateway junk-session-cookies keepalive keepalive-cnt keepalive-time krb krb4
  libcurl list-only local-port login-options mail-auth mail-from mail-rcpt mail-rcpt-allowfails metalink mptcp npn
  ntlm-wb parallel parallel-immediate parallel-max parallel-max-host path-as-is progress-bar progress-meter proto
  proto-redir proxy-http2 proxy-http3 proxy-service-name proxy-ssl-allow-beast proxy-ssl-auto-client-cert
  proxy-tlsauthtype proxy-tlspassword proxy-tlsuser pubkey quote random-file rate raw remote-time request-target
  sasl-authzid sasl-ir service-name sessionid show-error sigalgs silent skip-existing socks5-basic socks5-gssapi
  socks5-gssapi-nec socks5-gssapi-service ssl ssl-allow-beast ssl-auto-client-cert ssl-no-revoke ssl-reqd
  ssl-revoke-best-effort ssl-sessions sslv2 sslv3 stderr styled-output suppress-connect-headers tcp-fastopen
  tcp-nodelay telnet-option tftp-blksize tftp-no-options tls-earlydata tlsauthtype tlspassword tlsuser trace
  trace-ascii trace-config trace-ids trace-time upload-flags use-ascii verbose vlan-priority xattr`;

/** The handler of an option that needs none of its own. */
export function plainHandler(name: string): Handler | undefined {
  if (Object.hasOwn(SETTINGS, name)) return handler(SETTINGS[name] as string, storeSetting);
  return KEPT.split(/\s+/).includes(name) ? handler(`options.${name}`, keepOption) : undefined;
}

/** An old name for another option, or for its opposite. */
const alias = (name: string, isOpposite = false): Handler =>
  handler(`options.${name}`, (use, _, curl) => curl.keep(name, use.enabled !== isOpposite));

/** Of these, only the one that was given last holds. */
export const exclusive = (name: string, other: string): Handler =>
  handler(`options.${name}`, (use, group, curl) => {
    Reflect.deleteProperty(group.options, other);
    keepOption(use, group, curl);
  });

export const FTP_HANDLERS: Handlers = {
  eprt: alias('disable-eprt', true),
  epsv: alias('disable-epsv', true),
  'ftp-ssl': alias('ssl'),
  'ftp-ssl-reqd': alias('ssl-reqd'),
  'ftp-pasv': exclusive('ftp-pasv', 'ftp-port'),
  'ftp-port': exclusive('ftp-port', 'ftp-pasv'),
};
