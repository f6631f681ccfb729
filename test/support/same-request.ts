// Whether another client has sent the request that curl sent.
import { canonical } from '../../scripts/fuzz/message.js';

/** Headers that clients add by themselves. They count only where the command gives or removes them. */
const CLIENTS_OWN = /^(host|user-agent|accept|accept-encoding|accept-language|connection|sec-fetch-mode|expect)$/;
const FRAMING = /^(content-length|transfer-encoding)$/;

function split(message) {
  const end = message.indexOf('\r\n\r\n');
  const [line, ...lines] = message.slice(0, end).split('\r\n');
  return { line, headers: headersOf(lines), body: message.slice(end + 4) };
}

/** By lower-case name. A repeated header has its values in order. */
function headersOf(lines) {
  const headers = new Map();
  for (const line of lines.filter(Boolean)) {
    const name = line.slice(0, line.indexOf(':')).toLowerCase();
    headers.set(name, [
      ...(headers.get(name) ?? []),
      line.slice(line.indexOf(':') + 1).replace(/^[ \t]+|[ \t]+$/g, ''),
    ]);
  }
  return headers;
}

/** Headers and body, with what clients are free to choose in a multipart evened out. */
function entity(headers, body) {
  const [type = ''] = headers.get('content-type') ?? [];
  const [parameter, boundary] = /; *boundary="?([^";]+)"?$/.exec(type) ?? [];
  const disposition = headers.get('content-disposition')?.map((value) => value.replace(/(name)=([^";]+)/g, '$1="$2"'));
  const all = {
    ...Object.fromEntries([...headers].sort()),
    ...(disposition && { 'content-disposition': disposition }),
  };
  if (!boundary) return { headers: all, body };
  const parts = `\r\n${body}`.split(`\r\n--${boundary}`).slice(1, -1).map(split);
  return {
    headers: { ...all, 'content-type': [type.replace(parameter, '')] },
    parts: parts.map((part) => entity(part.headers, part.body)),
  };
}

/** What matters of a message, for `toEqual`. `request` tells which headers the command cares about. */
export function essence(message, request) {
  const { line, headers, body } = split(canonical(message));
  const names = [...request.headers.map(({ name }) => name), ...(request.headerLayout?.removed ?? [])].map((name) =>
    name.toLowerCase(),
  );
  // --compressed offers whatever the client can decode.
  const isOffer = request.headerLayout?.implied?.includes('accept-encoding');
  for (const name of [...headers.keys()])
    if (
      FRAMING.test(name) ||
      (CLIENTS_OWN.test(name) && !names.includes(name)) ||
      (isOffer && name === 'accept-encoding')
    )
      headers.delete(name);
  return { line: line.replace(/ HTTP\/\S+$/, ''), ...entity(headers, body) };
}

/** The request with its scheme, host and port replaced by a loopback origin. */
export const towards = (origin, request) => ({ ...request, url: request.url.replace(/^https?:\/\/[^/?#]*/, origin) });
