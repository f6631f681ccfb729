// The headers that a program hands to its client, which takes one value a name and frames the body itself.
import { cite } from '../../base/diagnostic.js';
import { hasMarks } from '../../base/unknowns.js';
import { ALL_ENCODINGS, authorization, impliedHeader } from '../../request/headers.js';
import type { Auth, Header, Request } from '../../request/types.js';
import { knownBytes, type Payload } from './segments.js';
import type { Transfer } from './transfer.js';

export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** By lower-case name, in the order given. */
export type HeaderMap = Map<string, Header>;

/** Tells why a client cannot send a header, if it cannot. */
export type Refusal = (key: string, header: Header) => string | undefined;

/** `length` is the Content-Length that the client will state by itself, if that is known. */
export function sendableHeaders(transfer: Transfer, length: number | undefined, refusal: Refusal): HeaderMap {
  const { request, what } = transfer;
  const headers: HeaderMap = new Map();
  // --compressed offers what the client can decode, and every client makes that offer itself.
  const offer = request.options.compressed && impliedHeader(request, 'accept-encoding');
  for (const header of request.headers) {
    const { name } = header;
    const key = name.toLowerCase();
    if (header === offer && header.value === ALL_ENCODINGS) continue;
    if (key === 'content-length' && length !== undefined && header.value === String(length)) continue;
    const reason = key === 'content-length' ? 'the client counts the body itself' : refusal(key, header);
    const earlier = headers.get(key);
    if (reason) transfer.warn(`${what} leaves out the header ${cite(name)}: ${reason}`);
    else if (!earlier) headers.set(key, header);
    else {
      transfer.warn(`${what} cannot repeat the header ${cite(name)}, and joins its values in one line`);
      headers.set(key, { ...earlier, value: `${earlier.value}${key === 'cookie' ? ';' : ','} ${header.value}` });
    }
  }
  return headers;
}

/** With the Content-Type of a multipart payload in place of the given one. */
export function clientHeaders(transfer: Transfer, payload: Payload | undefined, refusal: Refusal): HeaderMap {
  const type = payload?.multipartType;
  const headers = sendableHeaders(transfer, type ? undefined : knownBytes(payload?.segments ?? [])?.length, refusal);
  if (type && !refusal('content-type', { name: 'Content-Type', value: type }))
    headers.set('content-type', { name: 'Content-Type', value: type });
  return headers;
}

/** The names of `-H 'Name:'` for which no header is given as well. */
export function removedHeaders({ headers, headerLayout }: Request): string[] {
  const given = new Set(headers.map(({ name }) => name.toLowerCase()));
  return (headerLayout?.removed ?? []).filter((name) => !given.has(name.toLowerCase()));
}

export interface Login {
  readonly user: string;
  /** Undefined where `user` is a placeholder that holds both, as in `-u "$LOGIN"`. */
  readonly password: string | undefined;
}

export function loginOf({ user = '', password }: Pick<Auth, 'user' | 'password'>): Login {
  return { user, password: password ?? (hasMarks(user) ? undefined : '') };
}

/** The credentials of `-u`, as long as the Authorization header is still the one that they gave. */
export function basicLogin(request: Request, headers: HeaderMap): Login | undefined {
  const { auth } = request;
  const isImplied = auth?.scheme === 'basic' && impliedHeader(request, 'authorization') !== undefined;
  return isImplied && headers.get('authorization')?.value === authorization(auth) ? loginOf(auth) : undefined;
}

/** Whether a header's value may hold more than ASCII, which fetch and requests would send as Latin-1. */
export function needsUtf8({ name, value }: Header, transfer: Transfer): boolean {
  // The token of these schemes is ASCII by its grammar.
  const isToken = name.toLowerCase() === 'authorization' && /^(bearer|basic) /i.test(value);
  return !transfer.isAscii(isToken ? transfer.literal(value) : value);
}
