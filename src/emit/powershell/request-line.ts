// The method and the URL.
import { percentBytes } from '../../base/bytes.js';
import { formatUrl, pathAndQuery } from '../../request/url.js';
import { DOT_SEGMENT, ESCAPED_UNRESERVED } from '../code/client-url.js';
import { TOKEN } from '../code/headers.js';
import type { Call } from './call.js';
import { NOT_ASCII } from './headers.js';

const METHODS = /^(GET|HEAD|POST|PUT|DELETE|TRACE|OPTIONS|MERGE|PATCH)$/;

/** What System.Uri rewrites in a path or a query. */
const REWRITTEN = [
  // It encodes these characters, and a percent sign that starts no escape.
  /["<>\\^`{|}]|%(?![\dA-Fa-f]{2}|[\udd00-\udfff])/,
  ESCAPED_UNRESERVED,
  // It writes the escapes of UTF-8 in upper case.
  /%([a-f][\dA-Fa-f]|[89A-F][a-f])/,
  DOT_SEGMENT,
];

const KEEP_AS_WRITTEN = '$asWritten = [UriCreationOptions]@{ DangerousDisablePathAndQueryCanonicalization = $true }';

export function writeMethod(call: Call): void {
  const { method } = call.request;
  const upperCase = method.toUpperCase();
  if (!TOKEN.test(call.literal(method))) call.warn(`PowerShell refuses the method ${call.cite(method)}`);
  else if (method !== upperCase) call.warn(`PowerShell may send the method ${call.cite(method)} in upper case`);
  if (upperCase === 'CONNECT') call.warn('PowerShell sends CONNECT only with a Host header, and without a path');

  if (METHODS.test(upperCase)) {
    if (upperCase !== 'GET') call.set('Method', { word: upperCase.charAt(0) + upperCase.slice(1).toLowerCase() });
  } else if (!call.set('CustomMethod', method)) {
    call.set('Method', method);
    if (call.isData) call.warnOfData(`the method ${call.cite(method)}, which the cmdlet refuses`);
    else call.usesHttpClient = true;
  }
}

export function writeUri(call: Call): void {
  const given = pathAndQuery(call.url);
  const target = given.replace(NOT_ASCII, percentBytes);
  if (target !== given) call.warn('PowerShell percent-encodes the characters of the query that are not ASCII');
  const uri = formatUrl({ ...call.url, path: target, query: undefined, fragment: undefined });
  call.set('Uri', uri);

  const found = REWRITTEN.map((pattern) => pattern.exec(target)?.[0]).find(Boolean);
  if (!found) return;
  const change = `${call.cite(found)} in the URL is normalised`;
  if (call.isData) return call.warn(`${change} when PowerShell reads it from JSON`, 'Code for PowerShell 7 keeps it.');
  const { source } = call;
  const exact = (text: string): string => `[uri]::new(${text}, [ref]$asWritten)`;
  if (call.isLegacy) {
    call.warn(`${change} by Windows PowerShell 5.1`, 'PowerShell 7 keeps it.');
    const variable = source.assign('uri', source.text(uri));
    call.onSeven.statements.push(KEEP_AS_WRITTEN, `${variable.code} = ${exact(variable.code)}`);
    call.set('Uri', variable);
  } else {
    source.statements.push('# Without this option, .NET would normalise the URL.', KEEP_AS_WRITTEN);
    call.set('Uri', source.assign('uri', exact(source.text(uri))));
  }
}
