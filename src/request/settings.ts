import type { Settings } from './types.js';

export type SettingGroup = Exclude<keyof Settings, 'httpVersion'>;

export type SettingPath = { [G in SettingGroup]: `${G}.${keyof NonNullable<Settings[G]> & string}` }[SettingGroup];

const TLS_KEYS = {
  insecure: 'insecure',
  cacert: 'caFile',
  capath: 'caPath',
  'ca-native': 'nativeCa',
  crlfile: 'crlFile',
  pinnedpubkey: 'pinnedPublicKey',
  'cert-type': 'certificateType',
  key: 'key',
  'key-type': 'keyType',
  pass: 'keyPassword',
  ciphers: 'ciphers',
  'tls13-ciphers': 'tls13Ciphers',
} as const;

/** The options whose value is simply a setting. Reading a command and writing one both go by this table. */
export const SETTINGS: Readonly<Record<string, SettingPath>> = {
  ...Object.fromEntries(
    Object.entries(TLS_KEYS).flatMap(([name, key]): [string, SettingPath][] => [
      [name, `tls.${key}`],
      [`proxy-${name}`, `proxyTls.${key}`],
    ]),
  ),
  'tls-max': 'tls.maxVersion',
  'max-redirs': 'redirects.max',
  post301: 'redirects.keepPost301',
  post302: 'redirects.keepPost302',
  post303: 'redirects.keepPost303',
  noproxy: 'proxy.noProxy',
  preproxy: 'proxy.preproxy',
  proxytunnel: 'proxy.tunnel',
  'proxy-header': 'proxy.headers',
  'max-time': 'timeouts.total',
  'connect-timeout': 'timeouts.connect',
  'expect100-timeout': 'timeouts.expect100',
  'speed-time': 'timeouts.lowSpeedTime',
  'speed-limit': 'timeouts.lowSpeedLimit',
  retry: 'retry.count',
  'retry-delay': 'retry.delay',
  'retry-max-time': 'retry.maxTime',
  'retry-all-errors': 'retry.allErrors',
  'retry-connrefused': 'retry.connectionRefused',
  resolve: 'connection.resolve',
  'connect-to': 'connection.connectTo',
  'unix-socket': 'connection.unixSocket',
  'abstract-unix-socket': 'connection.abstractUnixSocket',
  interface: 'connection.interface',
  'limit-rate': 'connection.limitRate',
  'remote-header-name': 'output.remoteHeaderName',
  'output-dir': 'output.directory',
  'create-dirs': 'output.createDirectories',
  'show-headers': 'output.showHeaders',
  'dump-header': 'output.headerFile',
  'cookie-jar': 'output.cookieJar',
  'max-filesize': 'output.maxFileSize',
};

export function splitPath(path: SettingPath): [SettingGroup, string] {
  return path.split('.') as [SettingGroup, string];
}

export function settingAt(settings: Settings, path: SettingPath): unknown {
  const [group, key] = splitPath(path);
  return (settings[group] as Record<string, unknown> | undefined)?.[key];
}
