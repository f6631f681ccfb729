// Credentials, for the server and for a proxy.
import { hasRawBytes } from '../../base/bytes.js';
import { hasMarks } from '../../base/unknowns.js';
import type { Auth } from '../../request/types.js';
import { basicLogin, loginOf, type Login } from '../code/headers.js';
import type { Call } from './call.js';
import type { Code } from './quote.js';
import { UTF8, type Source } from './source.js';

/** Takes apart, when the code runs, a placeholder that holds both user and password. */
function splitLogin(source: Source, login: string): [string, string] {
  const { code } = source.assign('pair', `${source.text(login)} -split ':', 2`);
  return [source.markFor('user', `${code}[0]`), source.markFor('password', `${code}[1]`)];
}

export function credential({ source }: Call, name: string, login: Login): Code {
  const [user, password] = login.password === undefined ? splitLogin(source, login.user) : [login.user, login.password];
  // ConvertTo-SecureString refuses an empty string, which a placeholder may turn out to be.
  const secret = hasMarks(password)
    ? `[Net.NetworkCredential]::new('', ${source.text(password)}).SecurePassword`
    : password === ''
      ? '[securestring]::new()'
      : `(ConvertTo-SecureString ${source.text(password)} -AsPlainText -Force)`;
  return source.assign(name, `[pscredential]::new(${source.text(user)}, ${secret})`);
}

function allowPlainHttp(call: Call): void {
  if (call.url.scheme !== 'https') call.relax('AllowUnencryptedAuthentication');
}

function writeBasic(call: Call, { user, password }: Login): void {
  const { source } = call;
  const isWhole = password === undefined;
  const pair = isWhole ? user : `${user}:${password}`;
  if (call.supports('Authentication') && user && !isWhole && !hasRawBytes(pair)) {
    call.takeHeader('authorization');
    call.set('Authentication', { word: 'Basic' });
    call.set('Credential', credential(call, 'credential', { user, password }));
    allowPlainHttp(call);
  } else if (hasMarks(pair)) {
    const encoded = source.markFor('login', `[Convert]::ToBase64String(${UTF8}.GetBytes(${source.text(pair)}))`);
    call.headers.set('authorization', { name: 'Authorization', value: `Basic ${encoded}` });
  }
}

/** The schemes for which the client waits to be challenged. */
function writeChallenged(call: Call, auth: Auth): void {
  if (!auth.user) {
    if (auth.scheme !== 'ntlm' && auth.scheme !== 'negotiate') return;
    call.set('UseDefaultCredentials', true);
  } else if (call.isData) return call.warnOfData(`the credential for ${auth.scheme} authentication`);
  else call.set('Credential', credential(call, 'credential', loginOf(auth)));
  allowPlainHttp(call);
  if (auth.scheme !== 'any' || auth.allowed)
    call.warn('PowerShell answers whichever authentication scheme the server asks for, not only the one given');
}

export function writeAuth(call: Call): void {
  const { request } = call;
  const { auth } = request;
  if (!auth || auth.scheme === 'bearer') return;
  if (auth.scheme === 'aws-sigv4') return call.warn(`${call.what} does not sign the request as --aws-sigv4 does`);
  if (auth.scheme !== 'basic') return writeChallenged(call, auth);
  const login = basicLogin(request, call.headers);
  if (login && !call.isData) writeBasic(call, login);
}
