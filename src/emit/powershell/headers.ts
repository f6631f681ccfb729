// Which headers .NET can send, and what keeps it from rewriting them.
import { percentBytes } from '../../base/bytes.js';
import { hasMarks } from '../../base/unknowns.js';
import { bytesOf } from '../../request/body.js';
import type { Header } from '../../request/types.js';
import { removedHeaders, sendableHeaders, TOKEN } from '../code/headers.js';
import type { Call } from './call.js';

/** Marks are left out. */
export const NOT_ASCII = /[^\0-\x7f\udd00-\udfff]+/gu;
/** The headers that .NET files under the content, and not under the request. */
export const CONTENT_HEADER =
  /^(allow|expires|last-modified|content-(disposition|encoding|language|length|location|md5|range|type))$/;

/** The headers that PowerShell 7 parses and writes anew, or refuses, unless it is told not to. */
const PARSED =
  /^(accept(-(charset|encoding|language))?|(proxy-)?authorization|cache-control|connection|date|expect|from|host|if-(match|none-match|range|(un)?modified-since)|max-forwards|pragma|range|referer|te|trailer|transfer-encoding|upgrade|user-agent|via|warning)$/;

const WORDS = /^[a-z][a-z-]*(, [a-z][a-z-]*)*$/;
/** Common values that come out of that as they went in. */
const SURVIVING: Readonly<Record<string, RegExp>> = {
  accept: /^[\w.+*-]+\/[\w.+*-]+(, [\w.+*-]+\/[\w.+*-]+)*$/,
  'accept-encoding': WORDS,
  'accept-language': /^[a-z]+(-[a-z]+)?$/i,
  authorization: /^[\w-]+( [\w.~+/=-]+)?$/,
  'cache-control': /^(no-cache|no-store|max-age=0)$/,
  connection: WORDS,
  'content-type': /^[\w.+-]+\/[\w.+-]+(; (charset=(utf|UTF)-8|boundary=[\w-]+))*$/,
  host: /^[a-z][a-z\d-]*(\.[a-z][a-z\d-]*)*(:[1-9]\d{0,3})?$/,
  pragma: WORDS,
  'proxy-authorization': /^Basic [\w+/=]+$/,
  range: /^bytes=(0-([1-9]\d{0,15})?|[1-9]\d{0,15}-)$/,
  referer: /^https?:\/\/[a-z][a-z\d-]*(\.[a-z][a-z\d-]*)*\/[\w/-]*$/,
  te: WORDS,
  'transfer-encoding': WORDS,
  'user-agent': /^[\w.-]+(\/[\w.-]+)?( ([\w.-]+(\/[\w.-]+)?|\([\w .,;:/+-]+\)))*$/,
};

export function protectFromValidation(call: Call, key: string, value: string): void {
  const isParsed = PARSED.test(key) || CONTENT_HEADER.test(key) || hasMarks(key);
  if (isParsed && !SURVIVING[key]?.test(value)) call.relax('SkipHeaderValidation');
}

/** Why a header cannot be sent at all. */
function refusal(key: string, { name, value }: Header, call: Call): string | undefined {
  if (!TOKEN.test(call.literal(name))) return 'its name is not valid';
  if (/[\0\r\n]/.test(value)) return 'its value has a line break';
  if (key === 'transfer-encoding' && (value.toLowerCase() !== 'chunked' || !call.request.body))
    return 'PowerShell can only send a body as chunked';
  return value === '' && CONTENT_HEADER.test(key) ? 'it is empty' : undefined;
}

/** Fills `call.headers` with what a hashtable can hold and .NET can send. */
export function collectHeaders(call: Call): void {
  const { body, method } = call.request;
  const length = body ? bytesOf(body)?.length : /^(POST|PUT|PATCH)$/.test(method) ? 0 : undefined;
  call.headers = sendableHeaders(call, length, (key, header) => refusal(key, header, call));
  for (const [key, { name, value }] of call.headers) {
    const encoded = value.replace(NOT_ASCII, percentBytes);
    if (encoded === value) continue;
    call.warn(`the header ${call.cite(name)} is percent-encoded: PowerShell sends only ASCII there`);
    call.headers.set(key, { name, value: encoded });
  }
}

function warnOfOwnHeaders(call: Call): void {
  const own = call.isLegacy
    ? /^(host|user-agent|accept-encoding|connection)$/i
    : /^(host|user-agent|accept-encoding)$/i;
  for (const name of removedHeaders(call.request))
    if (own.test(name)) call.warn(`PowerShell may send its own ${name} header, which the command removes`);
  const offered = call.headers.get('accept-encoding')?.value.split(', ');
  if (offered && !['gzip', 'deflate', 'br'].every((encoding) => offered.includes(encoding)))
    call.warn('PowerShell 7 adds whichever of gzip, deflate and br the Accept-Encoding header lacks');
}

/** Takes out the headers at which the cmdlets of 5.1 throw. */
function takeRestricted(call: Call): Header[] {
  return [...call.headers].flatMap(([key, header]) => {
    const line = `${key}: ${header.value.toLowerCase()}`;
    if (
      !/^(range:|proxy-connection:|transfer-encoding:|connection:.*(keep-alive|close)|expect:.*100-continue)/.test(line)
    )
      return [];
    call.takeHeader(key);
    if (line === 'connection: close' && call.set('DisableKeepAlive', true)) return [];
    // Keep-alive is what 5.1 asks for by itself.
    if (line !== 'connection: keep-alive' || call.isData)
      call.warn(`Windows PowerShell 5.1 refuses the header ${call.cite(header.name)}, so it is left out there`);
    return header;
  });
}

/** Writes the headers that are left. */
export function writeHeaders(call: Call): void {
  warnOfOwnHeaders(call);
  const { headers, source } = call;
  for (const [key, { value }] of headers) protectFromValidation(call, key, value);
  // A GET has no content to hang these on, unless -ContentType is given.
  if (call.get('ContentType') === undefined && [...headers.keys()].some((key) => CONTENT_HEADER.test(key)))
    call.set('ContentType', '');
  const userAgent = headers.get('user-agent')?.value;
  if (userAgent && call.set('UserAgent', userAgent)) call.takeHeader('user-agent');

  const restricted = call.isLegacy && !call.usesHttpClient ? takeRestricted(call) : [];
  const table = { entries: [...headers.values()].map(({ name, value }) => [name, value] as const) };
  if (restricted.length > 0 && !call.isData) {
    const variable = source.assign('headers', source.value(table));
    for (const { name, value } of restricted)
      call.onSeven.statements.push(`${variable.code}[${source.text(name)}] = ${source.text(value)}`);
    call.set('Headers', variable);
  } else if (headers.size > 0) call.set('Headers', table);
}
