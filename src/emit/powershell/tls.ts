import type { Tls, TlsVersion } from '../../request/types.js';
import type { Call } from './call.js';

const CERTIFICATE = '[Security.Cryptography.X509Certificates.X509Certificate2]';
const CALLBACK = '[Net.ServicePointManager]::ServerCertificateValidationCallback';
/** A script block will not do: the check runs on a thread that has no PowerShell. */
const ACCEPT_ANY = `Add-Type 'public static class AnyCertificate {
    public static System.Net.Security.RemoteCertificateValidationCallback Accept = delegate { return true; };
}'`;

const PROTOCOLS: Readonly<Record<TlsVersion, string>> = {
  '1.0': 'Tls',
  '1.1': 'Tls11',
  '1.2': 'Tls12',
  '1.3': 'Tls13',
};

function writeInsecure(call: Call): void {
  if (call.set('SkipCertificateCheck', true, 'tls.insecure') || call.isData) return;
  const { source } = call;
  source.preamble.add(ACCEPT_ANY);
  const saved = source.assign('certificateCheck', CALLBACK);
  call.override.push(`${CALLBACK} = [AnyCertificate]::Accept`);
  call.cleanUp.push(`${CALLBACK} = ${saved.code}`);
  call.carry('tls.insecure');
  call.warn(
    '5.1 has no parameter for --insecure: the code turns certificate checks off for the whole process during the call, which PowerShell 7 ignores',
  );
}

function writeCertificate(call: Call, { certificate, certificateType, key, keyType, keyPassword }: Tls): void {
  if (!certificate || call.isData || /^pkcs11:/i.test(certificate)) return;
  const { source } = call;
  const type = certificateType?.toUpperCase() ?? (/\.(p12|pfx)$/i.test(certificate) ? 'P12' : 'PEM');
  const isPem = type === 'PEM' && (keyType ?? 'PEM').toUpperCase() === 'PEM' && !call.isLegacy;
  if (type !== 'P12' && !isPem) return;
  const given = [source.fullPath(certificate), ...(keyPassword ? [source.text(keyPassword)] : [])];
  if (isPem) {
    if (key) given.push(source.fullPath(key));
    const pem = source.assign(
      'pem',
      `${CERTIFICATE}::CreateFrom${keyPassword ? 'Encrypted' : ''}PemFile(${given.join(', ')})`,
    );
    // Windows cannot use a key that exists only in memory.
    given.splice(0, given.length, `${pem.code}.Export('Pfx')`);
    call.carry('tls.key', 'tls.keyType');
  }
  const loaded = source.assign('certificate', `${CERTIFICATE}::new(${given.join(', ')})`);
  call.set('Certificate', loaded, 'tls.certificate', 'tls.certificateType', 'tls.keyPassword');
}

export function writeTls(call: Call): void {
  const { tls } = call.request;
  if (!tls) return;
  // The system's store is the one that .NET uses.
  call.carry('tls.nativeCa');
  if (tls.insecure) writeInsecure(call);
  writeCertificate(call, tls);
  if (!tls.minVersion && !tls.maxVersion) return;
  const { maxVersion = '1.3', minVersion = maxVersion < '1.2' ? '1.0' : '1.2' } = tls;
  const allowed = Object.entries(PROTOCOLS).filter(([version]) => version >= minVersion && version <= maxVersion);
  call.set('SslProtocol', allowed.map(([, name]) => name).join(', '), 'tls.minVersion', 'tls.maxVersion');
}
