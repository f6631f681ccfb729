import { cite } from '../../base/diagnostic.js';
import type { Header } from '../../request/types.js';
import { clientHeaders, needsUtf8, removedHeaders, type HeaderMap } from '../code/headers.js';
import type { Payload } from '../code/segments.js';
import type { Transfer } from '../code/transfer.js';
import type { PythonWriter } from './writer.js';

function refusal(key: string, { name, value }: Header, transfer: Transfer): string | undefined {
  if (!/^[!-9;-~][ -9;-~]*$/.test(transfer.literal(name))) return 'requests refuses such a name';
  if (/^[ \t\v\f\x1c-\x1f]|[\r\n]/.test(value)) return 'requests refuses a line break in a value, or a blank before it';
  if (key !== 'transfer-encoding') return undefined;
  // A chunked body is an iterator, which cannot be sent a second time.
  const { body, redirects, auth } = transfer.request;
  const canChunk = value === 'chunked' && body && !redirects?.follow && auth?.scheme !== 'digest';
  return canChunk ? undefined : 'requests frames the body itself';
}

export function requestsHeaders(transfer: Transfer, payload: Payload | undefined): HeaderMap {
  return clientHeaders(transfer, payload, (key, header) => refusal(key, header, transfer));
}

/** The value of `headers=`, if there is anything to set or to remove. */
export function headersCode(headers: HeaderMap, writer: PythonWriter): string | undefined {
  const { transfer, program } = writer;
  const entries = [...headers.values()].map((header): [string, string] => [
    header.name,
    needsUtf8(header, transfer) ? writer.textOrBytes(header.value) : writer.text(header.value),
  ]);
  for (const name of removedHeaders(transfer.request)) {
    if (/^(accept|connection)$/i.test(name)) entries.push([name, 'None']);
    // With None, urllib3 would add these again.
    if (/^(host|user-agent|accept-encoding)$/i.test(name))
      entries.push([name, program.use('urllib3.util', 'SKIP_HEADER')]);
    if (/^content-length$/i.test(name))
      transfer.warn(`${transfer.what} cannot remove the header ${cite(name)}, which requests adds`);
  }
  return entries.length > 0 ? writer.dict(entries) : undefined;
}
